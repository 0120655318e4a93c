import Alert from "@mui/material/Alert";
import AlertTitle from "@mui/material/AlertTitle";
import Box from "@mui/material/Box";
import Button from "@mui/material/Button";
import type { ReactElement } from "react";
import { noPreviewNotice } from "../../shared/preview";
import type { ExportedPackage } from "../../shared/sip";
import { callShell } from "../engine/shell";
import { format, t, tm, tn } from "../i18n";
import { showScreen } from "../stores/navigation";
import { notifyFailure } from "../stores/notices";
import { FailureAlert } from "../ui/FailureAlert";
import { readAgain } from "../workspace/reading";
import { discardUnfinished, exportTo, type ExportRun } from "./export-store";

const buttons = { display: "flex", flexWrap: "wrap", gap: 1, mt: 1 } as const;

interface ExportOutcomeProps {
  run: Exclude<ExportRun, { state: "running" }>;
  /** Whether something stands between the deposit and another export. */
  closed: boolean;
}

export function ExportOutcome({ run, closed }: ExportOutcomeProps): ReactElement {
  if (run.state === "done") return <Success exported={run.exported} />;
  const { failure, resumable, out, changedIds } = run;
  const inspectAgain = changedIds.length > 0 && (
    <Button size="small" color="inherit" onClick={() => readAgain(changedIds)}>
      {t("Inspect again")}
    </Button>
  );
  return (
    <>
      {failure.kind !== "cancelled" && <FailureAlert failure={failure} action={inspectAgain} />}
      {(resumable || failure.kind === "cancelled") && (
        <Alert severity="info">
          <AlertTitle>{t("No package was made")}</AlertTitle>
          {resumable
            ? t("The files that were copied are kept, so the export can go on from there.")
            : t("The export was cancelled.")}
          {resumable && (
            <Box sx={buttons}>
              <Button size="small" variant="contained" disabled={closed} onClick={() => void exportTo(out)}>
                {t("Resume")}
              </Button>
              <Button size="small" color="inherit" onClick={() => void discardUnfinished(out).catch(notifyFailure)}>
                {t("Delete the unfinished copy")}
              </Button>
            </Box>
          )}
        </Alert>
      )}
    </>
  );
}

function Success({ exported }: { exported: ExportedPackage }): ReactElement {
  const { path, files, bytes, warnings, withoutPreview } = exported;
  const size = { size: format().bytes(bytes) };
  return (
    <>
      <Alert severity="success">
        <AlertTitle>{t("Package written and verified")}</AlertTitle>
        <div>{path}</div>
        <div>
          {tn(
            files,
            "{count} file, {size}, read back and checked.",
            "{count} files, {size}, all read back and checked.",
            size,
          )}
        </div>
        <Box sx={buttons}>
          <Button
            size="small"
            variant="contained"
            onClick={() => void callShell("showInFolder", { path }).catch(notifyFailure)}
          >
            {t("Show in folder")}
          </Button>
          <Button size="small" color="inherit" onClick={() => showScreen({ name: "package", path })}>
            {t("Open package")}
          </Button>
        </Box>
      </Alert>
      {warnings.map((warning, index) => (
        <Alert key={index} severity="warning">
          {tm(warning)}
        </Alert>
      ))}
      {withoutPreview.length > 0 && (
        <Alert severity="info" sx={{ maxHeight: 160 }}>
          {withoutPreview.map((file) => (
            <div key={file.path}>{tm(noPreviewNotice(file))}</div>
          ))}
        </Alert>
      )}
    </>
  );
}
