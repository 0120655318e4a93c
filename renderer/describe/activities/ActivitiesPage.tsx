import Add from "@mui/icons-material/Add";
import Close from "@mui/icons-material/Close";
import Button from "@mui/material/Button";
import Typography from "@mui/material/Typography";
import { useMemo, useState, type ReactElement } from "react";
import type { Activity } from "../../../shared/deposit";
import { blankActivity, proposedActivities, type ActivityDraft } from "../../../shared/describe";
import { t, tn } from "../../i18n";
import { newId, replaceDeposit, useDeposit } from "../../stores/deposit";
import { Panel } from "../../ui/Panel";
import { ToolButton } from "../../ui/ToolButton";
import { Column } from "../Column";
import { Entries } from "../Entries";
import { Note } from "../fields/FieldFrame";
import { originInWords, usePaths } from "../origin-text";
import { ActivityDialog } from "./ActivityDialog";

function changeActivities(change: (activities: Activity[]) => Activity[]): void {
  replaceDeposit((deposit) => ({ ...deposit, activities: change(deposit.activities) }));
}

const confirmActivities = (drafts: ActivityDraft[]): void =>
  changeActivities((all) => [...all, ...drafts.map((draft) => ({ ...draft, id: newId() }))]);

function saveActivity(saved: Activity): void {
  changeActivities((all) =>
    all.some(({ id }) => id === saved.id)
      ? all.map((other) => (other.id === saved.id ? saved : other))
      : [...all, saved],
  );
}

const titleOf = ({ name, type }: ActivityDraft): string => (name ? `${name} (${t(type)})` : t(type));

export function ActivitiesPage(): ReactElement {
  const files = useDeposit((deposit) => deposit.files);
  const activities = useDeposit((deposit) => deposit.activities);
  const proposed = useMemo(() => proposedActivities({ files, activities }), [files, activities]);
  const [edited, setEdited] = useState<Activity | null>(null);
  const paths = usePaths();
  return (
    <Column>
      <Panel
        title={t("Activities")}
        hint={t(
          "How the files came about: who did what, when, with which tools and why. With this a later reader can judge how far to trust them.",
        )}
        actions={
          <Button variant="outlined" startIcon={<Add />} onClick={() => setEdited({ ...blankActivity(), id: newId() })}>
            {t("Add activity")}
          </Button>
        }
      >
        {activities.length > 0 && (
          <Entries items={activities}>
            {(activity) => (
              <>
                <Summary activity={activity} paths={paths} />
                <Button
                  size="small"
                  aria-label={t("Edit: {entry}", { entry: titleOf(activity) })}
                  onClick={() => setEdited(activity)}
                >
                  {t("Edit")}
                </Button>
                <ToolButton
                  label={t("Remove: {entry}", { entry: titleOf(activity) })}
                  icon={<Close fontSize="small" />}
                  onClick={() => changeActivities((all) => all.filter((other) => other !== activity))}
                />
              </>
            )}
          </Entries>
        )}
      </Panel>
      {proposed.length > 0 && (
        <Panel
          title={t("Proposed activities")}
          hint={t("The files tell of these. They go into the package once you confirm them.")}
          actions={
            <Button variant="contained" onClick={() => confirmActivities(proposed)}>
              {t("Confirm all")}
            </Button>
          }
        >
          <Entries items={proposed}>
            {(draft) => (
              <>
                <Summary activity={draft} paths={paths} />
                <Button size="small" onClick={() => confirmActivities([draft])}>
                  {t("Confirm")}
                </Button>
              </>
            )}
          </Entries>
        </Panel>
      )}
      {edited && <ActivityDialog activity={edited} onSave={saveActivity} onClose={() => setEdited(null)} />}
    </Column>
  );
}

function Summary({ activity, paths }: { activity: ActivityDraft; paths: Map<string, string> }): ReactElement {
  const { start, end, device, software, actors, inputs, outputs, origin } = activity;
  const days = [...new Set([start, end].flatMap((time) => time?.replace(/T\d\d:.*/, "") ?? []))].join(" – ");
  const named = (ids: string[]): string =>
    ids.length > 2 ? tn(ids.length, "{count} file", "{count} files") : ids.map((id) => paths.get(id)).join(", ");
  const facts = [days, device, software, actors.map(({ name }) => name).join(", ")];
  const flow = [
    inputs.length > 0 && t("Used: {files}", { files: named(inputs) }),
    outputs.length > 0 && t("Made: {files}", { files: named(outputs) }),
    originInWords(origin),
  ];
  return (
    <div>
      <Typography variant="subtitle2" component="div">
        {titleOf(activity)}
      </Typography>
      {facts.filter(Boolean).join(" · ")}
      <Note>{flow.filter(Boolean).join(" · ")}</Note>
    </div>
  );
}
