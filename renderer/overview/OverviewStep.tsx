import Box from "@mui/material/Box";
import LinearProgress from "@mui/material/LinearProgress";
import Typography from "@mui/material/Typography";
import { useMemo, type ReactElement } from "react";
import { needsReading } from "../../shared/deposit";
import { needsOf } from "../../shared/review";
import { FilesStep } from "../files/FilesStep";
import { SourceAlerts } from "../files/SourceAlerts";
import { format, t, tn } from "../i18n";
import { useWorkspace } from "../stores/workspace";
import { Panel } from "../ui/Panel";
import { useStanding } from "../workspace/obstacles";
import { useSurroundings } from "../workspace/surroundings";
import { BuildingPicture } from "./BuildingPicture";
import { NeedList } from "./NeedList";
import { WholenessPanel } from "./WholenessPanel";

const column = { display: "flex", flexDirection: "column", gap: 1.5, minWidth: 0 } as const;

/** The first page: the building, whether its files are whole, and what needs a person. */
export function OverviewStep(): ReactElement {
  const { deposit, findings, obstacles, wholeness } = useStanding();
  const { files } = deposit;
  const isReading = useWorkspace(
    ({ paused, missing, unreadable }) =>
      !paused && files.some((file) => needsReading(file) && !missing.has(file.id) && !unreadable.has(file.id)),
  );
  const isChecking = useSurroundings((state) => state.pending);
  // The files that are still to be read may answer what would be asked now.
  const needs = useMemo(
    () => (isReading ? null : needsOf(deposit, findings, obstacles)),
    [isReading, deposit, findings, obstacles],
  );
  if (files.length === 0) return <FilesStep />;

  const bytes = files.reduce((sum, file) => sum + file.bytes, 0);
  return (
    <Box sx={{ height: "100%", overflowY: "auto" }}>
      <Box
        sx={{
          maxWidth: 1340,
          mx: "auto",
          p: 2,
          display: "grid",
          gridTemplateColumns: "minmax(0, 2fr) minmax(0, 3fr)",
          gap: 2,
          alignItems: "start",
        }}
      >
        <Box sx={column}>
          <div>
            <Typography variant="h1" sx={{ overflowWrap: "anywhere" }}>
              {deposit.asset.name?.[0]?.text || t("Unnamed building")}
            </Typography>
            <Typography color="textSecondary">
              {tn(files.length, "{count} file", "{count} files")} · {format().bytes(bytes)}
            </Typography>
          </div>
          <BuildingPicture isReading={isReading} />
          <WholenessPanel answers={wholeness} />
        </Box>
        <Box sx={column}>
          <SourceAlerts />
          {needs ? (
            <NeedList needs={needs} isChecking={isChecking} />
          ) : (
            <Panel title={t("Reading the files")} hint={t("What needs a person will stand here.")}>
              <LinearProgress aria-label={t("Reading the files")} />
            </Panel>
          )}
        </Box>
      </Box>
    </Box>
  );
}
