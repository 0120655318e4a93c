import Box from "@mui/material/Box";
import Checkbox from "@mui/material/Checkbox";
import FormControlLabel from "@mui/material/FormControlLabel";
import Typography from "@mui/material/Typography";
import { useMemo, type ReactElement } from "react";
import { omissionText } from "../../shared/deposit";
import { firstOfEachReason, renameReasons, type Rename } from "../../shared/paths";
import { planNames } from "../../shared/sip";
import { t, tm, tn } from "../i18n";
import { useDeposit } from "../stores/deposit";
import { Panel } from "../ui/Panel";
import { LongList } from "./LongList";
import { choose, useExportChoices } from "./export-store";

/** How the package will differ from the folders that it is made of. It is shown before anything is written. */
export function ContentsPanel(): ReactElement | null {
  const { profile, safeNames } = useExportChoices();
  const files = useDeposit((deposit) => deposit.files);
  const omissions = useDeposit((deposit) => deposit.omissions);
  const usual = useMemo(() => planNames(files, { profile, safeNames: false }), [files, profile]);
  const { renames } = useMemo(
    () => (safeNames ? planNames(files, { profile, safeNames }) : usual),
    [files, profile, safeNames, usual],
  );
  const { risky } = usual;
  if (renames.length + risky.length + omissions.length === 0) return null;
  return (
    <Panel title={t("What will differ from your folders")} hint={t("The package records each of these.")}>
      <Box sx={{ display: "grid", gridTemplateColumns: "minmax(0, 1fr)", gap: 1.5 }}>
        {risky.length > 0 && (
          <div>
            <FormControlLabel
              control={
                <Checkbox checked={safeNames} onChange={(_, on) => choose({ safeNames: on })} sx={{ py: 0.5 }} />
              }
              label={tn(risky.length, "Rename {count} file to be safe", "Rename {count} files to be safe")}
            />
            {firstOfEachReason(risky).map(({ reason, from }) => (
              <Typography
                key={reason}
                variant="caption"
                color="textSecondary"
                component="p"
                sx={{ overflowWrap: "anywhere" }}
              >
                {t(renameReasons[reason])} {t("For example: {file}", { file: from })}
              </Typography>
            ))}
          </div>
        )}
        <Section title={t("Renamed in the package")} rows={renames.map(renameRow)} />
        <Section
          title={t("Left out")}
          rows={omissions.map((omission) => [omission.path, tm(omissionText(omission))])}
        />
      </Box>
    </Panel>
  );
}

type Row = [text: string, note: string];

function renameRow({ from, to, reason }: Rename): Row {
  return [`${from} → ${to}`, t(renameReasons[reason])];
}

function Section({ title, rows }: { title: string; rows: Row[] }): ReactElement | null {
  if (rows.length === 0) return null;
  return (
    <div>
      <Typography variant="h3" sx={{ mb: 0.5 }}>
        {title}
      </Typography>
      <LongList label={title} items={rows} step={5}>
        {([text, note]) => (
          <div>
            <Typography variant="body2">{text}</Typography>
            <Typography variant="caption" color="textSecondary" component="p">
              {note}
            </Typography>
          </div>
        )}
      </LongList>
    </div>
  );
}
