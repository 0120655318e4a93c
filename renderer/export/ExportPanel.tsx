import ChevronRight from "@mui/icons-material/ChevronRight";
import Inventory2Outlined from "@mui/icons-material/Inventory2Outlined";
import Box from "@mui/material/Box";
import Button from "@mui/material/Button";
import ListItemButton from "@mui/material/ListItemButton";
import Typography from "@mui/material/Typography";
import type { ReactElement } from "react";
import type { Obstacle } from "../../shared/review";
import { estimatedBytes } from "../../shared/sip";
import { format, t, tn } from "../i18n";
import { useDeposit } from "../stores/deposit";
import { useJobs } from "../stores/jobs";
import { notifyFailure } from "../stores/notices";
import { JobProgress } from "../ui/JobProgress";
import { Panel } from "../ui/Panel";
import { SeverityIcon } from "../ui/SeverityIcon";
import { goToObstacle, obstacleText } from "../workspace/obstacles";
import { ExportOutcome } from "./ExportOutcome";
import { chooseAndExport, useExportRun } from "./export-store";

export function ExportPanel({ obstacles }: { obstacles: Obstacle[] }): ReactElement {
  const run = useExportRun();
  const job = useJobs(({ jobs }) => jobs.find(({ label }) => label === t("Exporting")));
  const files = useDeposit((deposit) => deposit.files);
  const previous = useDeposit((deposit) => deposit.previousPackage);
  const closed = obstacles.length > 0;
  const size = { size: format().bytes(estimatedBytes(files)) };
  const hint = closed
    ? t("Export opens when these are done.")
    : tn(
        files.length,
        "{count} file, about {size} with its metadata.",
        "{count} files, about {size} with their metadata.",
        size,
      );
  return (
    <Panel
      title={previous ? t("Export version {version}", { version: previous.version + 1 }) : t("Export")}
      hint={hint}
    >
      <Box sx={{ display: "grid", gridTemplateColumns: "minmax(0, 1fr)", gap: 1.5 }}>
        {closed && (
          <Box sx={{ maxHeight: 260, overflowY: "auto", mx: -1 }}>
            {obstacles.map((obstacle, index) => (
              <Todo key={index} text={obstacleText(obstacle)} onClick={() => goToObstacle(obstacle)} />
            ))}
          </Box>
        )}
        <Button
          variant={run?.state === "done" || (run?.state === "stopped" && run.resumable) ? "outlined" : "contained"}
          size="large"
          startIcon={<Inventory2Outlined />}
          disabled={closed || run?.state === "running"}
          onClick={() => void chooseAndExport().catch(notifyFailure)}
        >
          {t("Export package…")}
        </Button>
        {job && <JobProgress job={job} />}
        {run && run.state !== "running" ? (
          <ExportOutcome run={run} closed={closed} />
        ) : (
          <Typography variant="caption" color="textSecondary">
            {t(
              "Your files are copied, never changed. The package gets its name only after it was read back and checked.",
            )}
          </Typography>
        )}
      </Box>
    </Panel>
  );
}

function Todo({ text, onClick }: { text: string; onClick(): void }): ReactElement {
  return (
    <ListItemButton dense onClick={onClick} sx={{ gap: 1, px: 1, borderRadius: 1 }}>
      <SeverityIcon severity="warning" />
      <Typography variant="body2" sx={{ flex: 1, overflowWrap: "anywhere" }}>
        {text}
      </Typography>
      <ChevronRight fontSize="small" color="action" />
    </ListItemButton>
  );
}
