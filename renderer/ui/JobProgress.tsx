import Box from "@mui/material/Box";
import Button from "@mui/material/Button";
import LinearProgress from "@mui/material/LinearProgress";
import Typography from "@mui/material/Typography";
import type { ReactElement } from "react";
import { format, t } from "../i18n";
import type { RunningJob } from "../stores/jobs";

function pace({ progress, perSecond }: RunningJob): string {
  if (!progress) return "";
  const { done, total, unit } = progress;
  if (total <= 0) return format().number(done);
  const parts = [format().percent(Math.floor((100 * done) / total) / 100)];
  if (perSecond && unit === "bytes") parts.push(`${format().bytes(perSecond)}/s`);
  if (perSecond && unit === "points")
    parts.push(t("{count} M points/s", { count: format().number(perSecond / 1e6, 1) }));
  if (perSecond) parts.push(t("{time} left", { time: format().duration((total - done) / perSecond) }));
  return parts.join(" · ");
}

/** A running job: what it is doing, how far it is, its speed, the time left, and Cancel. */
export function JobProgress({ job }: { job: RunningJob }): ReactElement {
  const { progress, label } = job;
  const known = progress && progress.total > 0;
  return (
    <Box role="group" aria-label={label} sx={{ display: "flex", alignItems: "center", gap: 1, minWidth: 0, flex: 1 }}>
      <Box sx={{ flex: 1, minWidth: 0 }}>
        <Box sx={{ display: "flex", gap: 1, mb: 0.25, whiteSpace: "nowrap" }}>
          <Typography variant="caption" noWrap sx={{ flex: 1 }}>
            {progress ? t(progress.stage) : label}
            {progress?.subject && ` · ${progress.subject}`}
          </Typography>
          <Typography variant="caption" color="textSecondary" sx={{ fontVariantNumeric: "tabular-nums" }}>
            {pace(job)}
          </Typography>
        </Box>
        <LinearProgress
          aria-label={label}
          variant={known ? "determinate" : "indeterminate"}
          value={known ? Math.min(100, (100 * progress.done) / progress.total) : undefined}
        />
      </Box>
      <Button size="small" onClick={job.cancel}>
        {t("Cancel")}
      </Button>
    </Box>
  );
}
