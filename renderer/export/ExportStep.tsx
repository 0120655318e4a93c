import Box from "@mui/material/Box";
import type { ReactElement } from "react";
import { useObstacles } from "../workspace/obstacles";
import { ContentsPanel } from "./ContentsPanel";
import { CrosswalksPanel } from "./CrosswalksPanel";
import { EarlierExports } from "./EarlierExports";
import { ExportPanel } from "./ExportPanel";
import { PackagePanel } from "./PackagePanel";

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
          <PackagePanel />
          <CrosswalksPanel described={obstacles.every(({ kind }) => kind === "faults" || kind === "missing-source")} />
        </Box>
        <Box sx={column}>
          <ExportPanel obstacles={obstacles} />
          <ContentsPanel />
          <EarlierExports />
        </Box>
      </Box>
    </Box>
  );
}
