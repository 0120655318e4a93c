import { useMemo, type ReactElement } from "react";
import Box from "@mui/material/Box";
import { assetSuggestions } from "../../../shared/describe";
import { KnownBuildingOffer } from "../../catalogue/KnownBuildingOffer";
import { t } from "../../i18n";
import { useDeposit } from "../../stores/deposit";
import { Panel } from "../../ui/Panel";
import { useSubmitter } from "../../workspace/use-submitter";
import { Column } from "../Column";
import { AgentInputs } from "../fields/AgentInputs";
import { ElementGroups } from "../fields/ElementGroups";
import { BuildingField } from "./BuildingField";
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

function DepositorPanel(): ReactElement {
  const [submitter, change] = useSubmitter();
  return (
    <Panel title={t("Depositor")} hint={t("Who hands the package in. Datestone remembers this for your next deposit.")}>
      <AgentInputs nameLabel={t("Handed in by")} agent={submitter} onChange={change} />
    </Panel>
  );
}
