import HomeWorkOutlined from "@mui/icons-material/HomeWorkOutlined";
import Box from "@mui/material/Box";
import Typography from "@mui/material/Typography";
import type { ReactElement } from "react";
import { useCover } from "../files/use-cover";
import { t, tm } from "../i18n";

const frame = { width: "100%", aspectRatio: "3 / 2", borderRadius: 1, bgcolor: "action.hover" } as const;

/** It is drawn once the files have been read, since each of them would start it anew. */
export function BuildingPicture({ isReading }: { isReading: boolean }): ReactElement {
  return isReading ? <Blank /> : <Cover />;
}

function Cover(): ReactElement {
  const { url, caption, loading } = useCover();
  if (!url) return <Blank text={loading ? t("Drawing the building…") : t("There is no scan or model to draw.")} />;
  return (
    <Box component="figure" sx={{ m: 0 }}>
      <Box
        component="img"
        src={url}
        alt={t("The building")}
        sx={{ ...frame, display: "block", objectFit: "contain" }}
      />
      <Typography component="figcaption" variant="caption" color="textSecondary">
        {caption && tm(caption)}
      </Typography>
    </Box>
  );
}

function Blank({ text }: { text?: string }): ReactElement {
  return (
    <Box sx={{ ...frame, display: "grid", placeContent: "center", justifyItems: "center", gap: 1 }}>
      <HomeWorkOutlined color="action" sx={{ fontSize: 44 }} />
      <Typography variant="body2" color="textSecondary">
        {text}
      </Typography>
    </Box>
  );
}
