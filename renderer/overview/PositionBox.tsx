import Box from "@mui/material/Box";
import type { ReactElement } from "react";
import { PlaceSearch } from "../describe/building/PlaceSearch";
import { takePair, takeTown } from "../describe/building/take-place";
import { t } from "../i18n";

export function PositionBox(): ReactElement {
  return (
    <Box sx={{ flex: 1, mt: 0.25 }}>
      <PlaceSearch label={t("Town, coordinates or map link")} onChoose={takeTown} onPair={takePair} />
    </Box>
  );
}
