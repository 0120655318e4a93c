import Alert from "@mui/material/Alert";
import Box from "@mui/material/Box";
import Button from "@mui/material/Button";
import Typography from "@mui/material/Typography";
import type { ReactElement } from "react";
import { readCoordinate } from "../../../shared/describe";
import {
  countryName,
  distanceMetres,
  geonamesUri,
  isOnEarth,
  type GazetteerPlace,
  type NearPlace,
  type Position,
  type PositionCheck,
} from "../../../shared/geo";
import { msg } from "../../../shared/i18n";
import { callEngine } from "../../engine/client";
import { useLoad } from "../../engine/use-load";
import { locale, t, tm } from "../../i18n";
import { useDeposit } from "../../stores/deposit";
import { FailureAlert } from "../../ui/FailureAlert";
import { Panel } from "../../ui/Panel";
import { changeBuilding } from "../change";
import { OfflineMap } from "../map/OfflineMap";
import { PlaceSearch } from "./PlaceSearch";
import { addressValues, positionValues, takeTown } from "./take-place";

/** Half a coordinate is another place, and no reason for a warning. */
const typingPauseMs = 300;
const sameTownMetres = 20_000;

/** Five places are about a metre, which is finer than the map. */
const rounded = ({ latitude, longitude }: Position): Position => ({
  latitude: Number(latitude.toFixed(5)),
  longitude: Number(longitude.toFixed(5)),
});

/** Out of range is let through, because it is the plainest sign of a swap. */
const degreesIn = (text: string): number =>
  Number(readCoordinate(text, "latitude").text ?? readCoordinate(text, "longitude").text ?? NaN);

export function PlacePanel(): ReactElement {
  const asset = useDeposit((deposit) => deposit.asset);
  const [north, east, town, country] = ["latitude", "longitude", "postalLocality", "addressCountry"].map(
    (name) => asset[name]?.[0]?.text.slice(0, 200) ?? "",
  );
  const position = { latitude: degreesIn(north), longitude: degreesIn(east) };
  const known = Number.isFinite(position.latitude + position.longitude);
  const check = useLoad(
    async (signal): Promise<PositionCheck | null> => {
      if (!known) return null;
      await new Promise((resolve) => setTimeout(resolve, typingPauseMs));
      return callEngine(
        "describe",
        "checkPosition",
        { position, address: { town, country }, language: locale().slice(0, 2) },
        { signal },
      );
    },
    [north, east, town, country],
  );
  const { nearest, doubt } = check.value ?? {};
  const meant = doubt?.meant;
  const markers = [{ ...position, id: "building", label: t("The building") }];
  // With a second marker the map draws back far enough to show what is amiss.
  if (doubt && nearest) markers.push({ ...(meant ?? nearest.place), id: "other", label: tm(doubt.message) });

  function chooseTown(place: GazetteerPlace): void {
    // Coordinates that already lie in the town say more than its middle does.
    if (distanceMetres(position, place) < sameTownMetres) changeBuilding(addressValues(place));
    else takeTown(place);
  }
  return (
    <Panel
      title={t("Place")}
      hint={t("Search for the town and click on the map, or paste coordinates or a map link into Latitude.")}
    >
      <Box sx={{ display: "grid", gridTemplateColumns: "minmax(0, 1fr)", gap: 1 }}>
        <PlaceSearch label={t("Find a place")} onChoose={chooseTown} />
        <OfflineMap
          label={t("Map of the building's position")}
          height={250}
          markers={markers.filter(isOnEarth)}
          selectedId="building"
          onPick={(picked) => changeBuilding(positionValues(rounded(picked), msg("Picked on the map")))}
        />
        {check.failure && <FailureAlert failure={check.failure} />}
        {doubt && (
          <Alert
            severity="warning"
            action={
              meant && (
                <Button
                  size="small"
                  color="inherit"
                  onClick={() => changeBuilding(positionValues(meant, msg("Corrected as the gazetteer suggested")))}
                >
                  {t("Correct")}
                </Button>
              )
            }
          >
            {tm(doubt.message)}
          </Alert>
        )}
        {nearest && !doubt && (
          <Nearest {...nearest} linked={asset.postalLocality?.[0]?.uri === geonamesUri(nearest.place)} />
        )}
      </Box>
    </Panel>
  );
}

function Nearest({ place, metres, linked }: NearPlace & { linked: boolean }): ReactElement {
  const distance = (metres / 1000).toLocaleString(locale(), { maximumFractionDigits: 1 });
  return (
    <Box sx={{ display: "flex", alignItems: "center", gap: 1 }}>
      <Typography variant="body2" sx={{ flex: 1 }}>
        {t("Nearest place: {place}, {country} ({distance} km)", {
          place: place.name,
          country: countryName(place.country, locale()),
          distance,
        })}
      </Typography>
      {!linked && (
        <Button size="small" variant="outlined" onClick={() => changeBuilding(addressValues(place))}>
          {t("Use as town")}
        </Button>
      )}
    </Box>
  );
}
