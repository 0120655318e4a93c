import CheckCircle from "@mui/icons-material/CheckCircle";
import Box from "@mui/material/Box";
import Button from "@mui/material/Button";
import Chip from "@mui/material/Chip";
import Menu from "@mui/material/Menu";
import MenuItem from "@mui/material/MenuItem";
import Typography from "@mui/material/Typography";
import { useDeferredValue, useMemo, useState, type ReactElement } from "react";
import { needsReading } from "../../shared/deposit";
import { decisionsToRevisit, needsOf, wholeField, type Obstacle } from "../../shared/review";
import { useExportRun } from "../export/export-store";
import { t, tm, tn } from "../i18n";
import { useDeposit, useDepositStore } from "../stores/deposit";
import { useJobs } from "../stores/jobs";
import { goTo, useNavigation } from "../stores/navigation";
import { JobProgress } from "../ui/JobProgress";
import { goToObstacle, obstacleText, useStanding, type Standing } from "../workspace/obstacles";

/** Always in view: what still stands between the deposit and export, and the work that is running. */
export function Strip(): ReactElement | null {
  const open = useDepositStore((state) => state.open);
  const busy = useJobs((state) => state.jobs.length > 0);
  if (!open && !busy) return null;
  return (
    <Box
      component="footer"
      sx={{
        height: 44,
        px: 2,
        display: "flex",
        alignItems: "center",
        gap: 2,
        bgcolor: "background.paper",
        borderTop: 1,
        borderColor: "divider",
      }}
    >
      {open ? <Readiness /> : <Box sx={{ flex: 1 }} />}
      {busy && <Jobs />}
    </Box>
  );
}

function Jobs(): ReactElement {
  const jobs = useJobs((state) => state.jobs);
  return (
    <Box sx={{ display: "flex", gap: 2, width: jobs.length > 1 ? "62%" : "40%", flexShrink: 0 }}>
      {jobs.slice(0, 3).map((job) => (
        <JobProgress key={job.id} job={job} />
      ))}
    </Box>
  );
}

function Readiness(): ReactElement {
  const standing = useStanding();
  const { obstacles } = standing;
  const allRead = useDeposit(({ files }) => files.length > 0 && !files.some(needsReading));
  return (
    <Box
      role="region"
      aria-label={t("Before export")}
      data-files-read={allRead ? "all" : "some"}
      sx={{ flex: 1, minWidth: 0, display: "flex", alignItems: "center", gap: 1 }}
    >
      {obstacles.length === 0 ? <Ready /> : <ObstacleChips obstacles={obstacles} />}
      {allRead && <Doubts standing={standing} />}
      <Revisit />
    </Box>
  );
}

/** What needs a person, and does not keep the deposit from export. */
function Doubts({ standing: { deposit, findings, obstacles } }: { standing: Standing }): ReactElement | null {
  const doubts = useMemo(() => {
    const asked = new Set(obstacles.map(({ field }) => field && wholeField(field).key));
    return needsOf(deposit, findings, []).filter(({ key, blocks }) => !blocks && !asked.has(key));
  }, [deposit, findings, obstacles]);
  if (doubts.length === 0) return null;
  const first = tm(doubts[0].title);
  const label = doubts.length === 1 ? first : t("{first}, and {count} more", { first, count: doubts.length - 1 });
  return (
    <Chip variant="outlined" color="warning" label={label} onClick={() => goTo("overview")} sx={{ minWidth: 40 }} />
  );
}

function Revisit(): ReactElement | null {
  const deposit = useDeferredValue(useDeposit((whole) => whole));
  const { length } = useMemo(() => decisionsToRevisit(deposit), [deposit]);
  if (length === 0) return null;
  const label = tn(length, "{count} decision needs another look", "{count} decisions need another look");
  return <Chip variant="outlined" color="warning" label={label} onClick={() => goTo("review")} sx={{ minWidth: 40 }} />;
}

function Ready(): ReactElement {
  const there = useNavigation(({ screen, step }) => screen.name === "deposit" && step === "export");
  const isRunning = useExportRun()?.state === "running";
  return (
    <>
      <CheckCircle color="success" fontSize="small" />
      <Typography variant="subtitle2" component="p" role="status" noWrap>
        {isRunning ? t("Exporting") : t("Ready to export")}
      </Typography>
      {!there && (
        <Button size="small" onClick={() => goTo("export")}>
          {t("Go to Export")}
        </Button>
      )}
    </>
  );
}

function ObstacleChips({ obstacles }: { obstacles: Obstacle[] }): ReactElement {
  const [anchor, setAnchor] = useState<HTMLElement | null>(null);
  const busy = useJobs((state) => state.jobs.length > 0);
  const lead = (obstacle: Obstacle): void => {
    setAnchor(null);
    goToObstacle(obstacle);
  };
  return (
    <>
      <Button
        size="small"
        color="inherit"
        aria-haspopup="menu"
        onClick={(event) => setAnchor(event.currentTarget)}
        sx={{ fontWeight: 600, ml: -0.5 }}
      >
        {tn(obstacles.length, "{count} thing to do before export", "{count} things to do before export")}
      </Button>
      {obstacles.slice(0, busy ? 2 : 6).map((obstacle) => (
        <Chip
          // A chip keeps the focus when one before it is done.
          key={`${obstacle.field?.key} ${obstacle.message.text}`}
          variant="outlined"
          color={
            obstacle.kind === "faults" || obstacle.kind === "missing-source"
              ? "error"
              : obstacle.field
                ? "warning"
                : "default"
          }
          label={obstacle.field ? t(obstacle.field.label) : obstacleText(obstacle)}
          title={obstacleText(obstacle)}
          onClick={() => lead(obstacle)}
          sx={{ minWidth: 40, maxWidth: 320 }}
        />
      ))}
      <Menu
        open={anchor !== null}
        anchorEl={anchor}
        onClose={() => setAnchor(null)}
        disableRestoreFocus={anchor === null}
        anchorOrigin={{ vertical: "top", horizontal: "left" }}
        transformOrigin={{ vertical: "bottom", horizontal: "left" }}
      >
        {obstacles.map((obstacle, i) => (
          <MenuItem key={i} dense onClick={() => lead(obstacle)}>
            {obstacleText(obstacle)}
          </MenuItem>
        ))}
      </Menu>
    </>
  );
}
