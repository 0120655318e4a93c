import Box from "@mui/material/Box";
import { useMemo, type ReactElement } from "react";
import { assetSuggestions } from "../../../shared/describe/suggestions";
import { KnownBuildingOffer } from "../../catalogue/KnownBuildingOffer";
import { useDeposit } from "../../stores/deposit";
import { Column } from "../Column";
import { ElementGroups } from "../fields/ElementGroups";
import { BuildingField } from "./BuildingField";
import { DepositorPanel } from "./DepositorPanel";
import { PlacePanel } from "./PlacePanel";

export function BuildingPage(): ReactElement {
  const files = useDeposit((deposit) => deposit.files);
  const suggestions = useMemo(() => assetSuggestions(files), [files]);
  return (
    <Box
      sx={{
        height: "100%",
        display: "grid",
        gridTemplateRows: "minmax(0, 1fr)",
        gridTemplateColumns: "minmax(0, 1fr) clamp(340px, 34%, 620px)",
      }}
    >
      <Column sx={{ pr: 1 }}>
        <KnownBuildingOffer />
        <ElementGroups scope="asset">
          {(element, required) => <BuildingField {...{ element, required, suggestions }} />}
        </ElementGroups>
      </Column>
      <Column sx={{ pl: 1 }}>
        <PlacePanel />
        <DepositorPanel />
      </Column>
    </Box>
  );
}
