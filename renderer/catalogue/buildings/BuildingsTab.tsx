import TravelExplore from "@mui/icons-material/TravelExplore";
import Box from "@mui/material/Box";
import LinearProgress from "@mui/material/LinearProgress";
import Paper from "@mui/material/Paper";
import Typography from "@mui/material/Typography";
import type { ReactElement } from "react";
import type { SearchPage } from "../../../shared/catalogue";
import { OfflineMap } from "../../describe/map/OfflineMap";
import { callEngine } from "../../engine/client";
import { format, t, tn } from "../../i18n";
import { EmptyState } from "../../ui/EmptyState";
import { FailureAlert } from "../../ui/FailureAlert";
import { TwoLines } from "../../ui/TwoLines";
import { VirtualList } from "../../ui/VirtualList";
import { Preview } from "../Preview";
import { DamagedRecords } from "../parts";
import { placeAndAge, sizeAndFormats } from "../value-texts";
import { showBuilding, useCatalogue, useCatalogueLoad } from "../store";
import { BuildingDetails } from "./BuildingDetails";
import { Filters } from "./Filters";

const listed = 1_000;

export function BuildingsTab(): ReactElement {
  const search = useCatalogue((state) => state.search);
  const buildingId = useCatalogue((state) => state.buildingId);
  const { value: page, failure } = useCatalogueLoad(
    (signal) => callEngine("catalogue", "searchCatalogue", { search, limit: listed }, { signal }),
    [search],
  );
  if (failure) return <FailureAlert failure={failure} />;
  if (!page) return <LinearProgress aria-label={t("Reading the catalogue")} />;
  if (page.held === 0 && page.damaged.length === 0) {
    const text = t(
      "Every package that you export is entered here. You can also add packages that were made elsewhere, or restore a snapshot.",
    );
    return <EmptyState icon={<TravelExplore />} title={t("No buildings yet")} text={text} />;
  }
  return (
    <>
      <DamagedRecords paths={page.damaged} />
      <Filters styles={page.styles} formats={page.formats} />
      <Box sx={{ flex: 1, minHeight: 0, display: "flex", gap: 1.5 }}>
        <Results page={page} buildingId={buildingId} />
        <Box sx={{ flex: 1, minWidth: 0 }}>
          <OfflineMap
            label={t("Map of the buildings found")}
            markers={page.markers}
            selectedId={buildingId}
            onMarkerClick={showBuilding}
            height="100%"
          />
        </Box>
        {buildingId !== null && <BuildingDetails key={buildingId} id={buildingId} />}
      </Box>
    </>
  );
}

function Results({
  page: { buildings, total, held },
  buildingId,
}: {
  page: SearchPage;
  buildingId: string | null;
}): ReactElement {
  const values = { found: format().number(total), listed: format().number(buildings.length) };
  return (
    <Paper
      variant="outlined"
      sx={{ width: "clamp(280px, 28%, 460px)", display: "flex", flexDirection: "column", overflow: "hidden" }}
    >
      <Typography
        role="status"
        variant="caption"
        color="textSecondary"
        sx={{ px: 1.5, py: 0.75, borderBottom: 1, borderColor: "divider" }}
      >
        {total > buildings.length
          ? t("{found} buildings. The first {listed} are listed.", values)
          : tn(held, "{found} of {count} building", "{found} of {count} buildings", values)}
      </Typography>
      {total === 0 ? (
        <EmptyState
          title={t("Nothing matches")}
          text={t("A building whose year or size is unknown does not match a range.")}
        />
      ) : (
        <VirtualList
          label={t("Buildings")}
          items={buildings}
          rowHeight={72}
          keyOf={({ id }) => id}
          current={buildings.findIndex(({ id }) => id === buildingId)}
          onMove={(index) => showBuilding(buildings[index].id)}
        >
          {(building) => (
            <>
              <Preview digest={building.preview} width={76} height={57} />
              <TwoLines
                strong
                first={building.name}
                second={
                  <>
                    {placeAndAge(building)}
                    {placeAndAge(building) && <br />}
                    {sizeAndFormats(building)}
                  </>
                }
              />
            </>
          )}
        </VirtualList>
      )}
    </Paper>
  );
}
