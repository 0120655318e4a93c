import Box from "@mui/material/Box";
import type { ReactElement } from "react";
import { useObstacles } from "../workspace/obstacles";
import { ChangesPanel } from "./ChangesPanel";
import { ContentsPanel } from "./ContentsPanel";
import { CrosswalksPanel } from "./CrosswalksPanel";
import { EarlierExports } from "./EarlierExports";
import { ExportPanel } from "./ExportPanel";
import { PackagePanel } from "./PackagePanel";
import { PersonalDetailsPanel } from "./PersonalDetailsPanel";

const column = { display: "flex", flexDirection: "column", gap: 2, minWidth: 0 } as const;

export function ExportStep(): ReactElement {
  const obstacles = useObstacles();
  return (
    <Box sx={{ height: "100%", flex: 1, overflowY: "auto" }}>
      <Box
        sx={{
          maxWidth: 1280,
          mx: "auto",
          p: 2,
          display: "grid",
          gridTemplateColumns: "minmax(0, 3fr) minmax(0, 2fr)",
          gap: 2,
          alignItems: "start",
        }}
      >
        <Box sx={column}>
          <ChangesPanel />
          <PackagePanel />
          <CrosswalksPanel
            described={obstacles.every(({ kind }) =>
              ["faults", "missing-source", "changes", "submitter", "finding"].includes(kind),
            )}
          />
        </Box>
        <Box sx={column}>
          <ExportPanel obstacles={obstacles} />
          <PersonalDetailsPanel />
          <ContentsPanel />
          <EarlierExports />
        </Box>
      </Box>
    </Box>
  );
}
