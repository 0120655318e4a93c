import Alert from "@mui/material/Alert";
import Button from "@mui/material/Button";
import type { ReactElement } from "react";
import { needsReading } from "../../shared/deposit";
import { t, tn } from "../i18n";
import { useDeposit } from "../stores/deposit";
import { notifyFailure } from "../stores/notices";
import { useWorkspace } from "../stores/workspace";
import { FailureAlert } from "../ui/FailureAlert";
import { resumeReading } from "../workspace/reading";
import { checkSources, relinkMissing } from "../workspace/sources";

function action(label: string, onClick: () => unknown): ReactElement {
  return (
    <Button color="inherit" size="small" onClick={onClick}>
      {label}
    </Button>
  );
}

/** What keeps files from being read, each with the way out. */
export function SourceAlerts(): ReactElement {
  const files = useDeposit((deposit) => deposit.files);
  const { missing, unreadable, paused } = useWorkspace();
  const lost = missing.size > 0 ? files.filter(({ id }) => missing.has(id)).length : 0;
  const failure = unreadable.size > 0 && unreadable.get(files.find(({ id }) => unreadable.has(id))?.id ?? "");
  const ways = (
    <>
      {action(t("Look again"), () => checkSources().catch(notifyFailure))}
      {action(t("Find the files…"), () => relinkMissing().catch(notifyFailure))}
    </>
  );
  return (
    <>
      {lost > 0 && (
        <Alert severity="error" action={ways}>
          {tn(
            lost,
            "{count} file is not where it was. Connect its drive, or show where it is now.",
            "{count} files are not where they were. Connect their drive, or show where they are now.",
          )}
        </Alert>
      )}
      {failure && <FailureAlert failure={failure} action={action(t("Try again"), resumeReading)} />}
      {paused && files.some(needsReading) && (
        <Alert severity="info" action={action(t("Continue"), resumeReading)}>
          {t("Reading was cancelled. The files must be read before they can be exported.")}
        </Alert>
      )}
    </>
  );
}
