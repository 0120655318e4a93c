import Box from "@mui/material/Box";
import { useMemo, type ReactElement } from "react";
import { assetSuggestions } from "../../shared/describe";
import { PlaceSearch } from "../describe/building/PlaceSearch";
import { takePair, takeTown } from "../describe/building/take-place";
import { changeBuilding } from "../describe/change";
import { Offers, type Offer } from "../describe/fields/Offers";
import { originInWords } from "../describe/origin-text";
import { t } from "../i18n";
import { useDeposit } from "../stores/deposit";

/** Takes a town or coordinates. While the building has no position, it offers those that may well be right. */
export function PositionBox({ isMissing }: { isMissing: boolean }): ReactElement {
  const files = useDeposit((deposit) => deposit.files);
  const given = useMemo(() => (isMissing && assetSuggestions(files).get("latitude")) || [], [files, isMissing]);
  const offers = given
    .filter(({ isWorthless }) => !isWorthless)
    .map(({ values: [north, east] }): Offer => ({
      text: `${north.text}, ${east.text}`,
      source: originInWords(north.origin),
      onUse: () => changeBuilding({ latitude: [north], longitude: [east] }),
    }));
  return (
    <Box sx={{ flex: 1, mt: 0.25, display: "grid", gap: 1 }}>
      <PlaceSearch label={t("Town, coordinates or map link")} onChoose={takeTown} onPair={takePair} />
      <Offers offers={offers} folded={false} />
    </Box>
  );
}
