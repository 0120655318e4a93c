import Autocomplete from "@mui/material/Autocomplete";
import TextField from "@mui/material/TextField";
import { useState, type ReactElement } from "react";
import { readPosition } from "../../../shared/describe";
import { countryName, type GazetteerPlace } from "../../../shared/geo";
import { callEngine } from "../../engine/client";
import { useLoad } from "../../engine/use-load";
import { locale, t, tm } from "../../i18n";
import { TwoLines } from "../../ui/TwoLines";

interface PlaceSearchProps {
  label: string;
  onChoose(place: GazetteerPlace): void;
  /** If given, the box also takes a pair of coordinates or a link to a map. */
  onPair?(written: string): void;
}

export function PlaceSearch({ label, onChoose, onPair }: PlaceSearchProps): ReactElement {
  const [query, setQuery] = useState("");
  const pair = onPair && readPosition(query);
  const found = useLoad(
    async () => (query.trim() ? callEngine("describe", "searchPlaces", { query: query.slice(0, 200) }) : []),
    [query],
  );
  const detail = ({ country, population, latitude, longitude }: GazetteerPlace): string =>
    t("{country} · {population} people · {latitude}, {longitude}", {
      country: countryName(country, locale()),
      population: population.toLocaleString(locale()),
      latitude: latitude.toFixed(2),
      longitude: longitude.toFixed(2),
    });
  return (
    <Autocomplete<GazetteerPlace | string>
      autoHighlight
      forcePopupIcon={false}
      options={pair ? [`${pair.latitude}, ${pair.longitude}`] : (found.value ?? [])}
      filterOptions={(all) => all}
      getOptionLabel={(option) => (typeof option === "string" ? option : option.name)}
      getOptionKey={(option) => (typeof option === "string" ? option : option.geonamesId)}
      loading={found.loading}
      loadingText={t("Searching…")}
      noOptionsText={
        (found.failure && tm(found.failure.wording)) ??
        (query ? t("No such town is known. Try a larger one nearby.") : t("Type a name, such as Paris or Paris, USA."))
      }
      clearText={t("Clear")}
      value={null}
      inputValue={query}
      onInputChange={(_, text, reason) => setQuery(reason === "input" ? text : "")}
      onChange={(_, option) => (typeof option === "string" ? onPair?.(query) : option && onChoose(option))}
      renderOption={({ key, ...option }, place) => (
        <li key={key} {...option}>
          {typeof place === "string" ? (
            <TwoLines first={place} second={t("Latitude and longitude")} />
          ) : (
            <TwoLines first={place.name} second={detail(place)} />
          )}
        </li>
      )}
      renderInput={(field) => <TextField {...field} label={label} />}
    />
  );
}
