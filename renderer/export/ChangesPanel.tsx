import Box from "@mui/material/Box";
import Checkbox from "@mui/material/Checkbox";
import FormControlLabel from "@mui/material/FormControlLabel";
import Typography from "@mui/material/Typography";
import { useMemo, useState, type ReactElement } from "react";
import { changedFiles, changeLabels, explainChanges, type ExplainedChange } from "../../shared/deposit";
import { t, tn } from "../i18n";
import { DecisionForm } from "../review/DecisionForm";
import { newId, now, replaceDeposit, useDeposit } from "../stores/deposit";
import { useSettings } from "../stores/settings";
import { Panel } from "../ui/Panel";
import { LongList } from "./LongList";

function explain(changes: ExplainedChange[], reason: string): void {
  const agent = useSettings.getState().settings.reviewer;
  if (agent) replaceDeposit((deposit) => explainChanges(deposit, changes, { agent, reason, time: now() }, newId));
}

/** The files that differ from the version before, each of which needs a reason. */
export function ChangesPanel(): ReactElement | null {
  const deposit = useDeposit((whole) => whole);
  const changes = useMemo(() => changedFiles(deposit) ?? [], [deposit]);
  // Those without a reason are ticked until the user says otherwise.
  const [ticks, setTicks] = useState<ReadonlyMap<string, boolean>>(new Map());
  if (!deposit.previousPackage || changes.length === 0) return null;
  const isTicked = ({ path, record }: ExplainedChange): boolean => ticks.get(path) ?? !record;
  const ticked = changes.filter(isTicked);
  const title = t("Changes since version {version}", { version: deposit.previousPackage.version });
  const choice = {
    label: tn(ticked.length, "Record the reason for {count} file", "Record the reason for {count} files"),
    needsNote: true,
    make(reason: string): void {
      explain(ticked, reason);
      setTicks(new Map());
    },
  };
  return (
    <Panel title={title} hint={t("The new version records each of these, with who made the change and why.")}>
      <LongList label={title} items={changes} step={6}>
        {(change) => (
          <FormControlLabel
            control={
              <Checkbox
                checked={isTicked(change)}
                onChange={(_, on) => setTicks(new Map(ticks).set(change.path, on))}
              />
            }
            label={<ChangeText change={change} />}
          />
        )}
      </LongList>
      {ticked.length > 0 && (
        <Box sx={{ mx: -2, mb: -2 }}>
          <DecisionForm choices={[choice]} />
        </Box>
      )}
    </Panel>
  );
}

function ChangeText({ change: { kind, path, record } }: { change: ExplainedChange }): ReactElement {
  return (
    <>
      <Typography variant="body2" component="div">
        <b>{t(changeLabels[kind])}</b> {path}
      </Typography>
      <Typography variant="caption" component="div" color="textSecondary">
        {record ? `${record.agent.name}: ${record.reason}` : t("No reason has been given yet.")}
      </Typography>
    </>
  );
}
