import Autocomplete from "@mui/material/Autocomplete";
import TextField from "@mui/material/TextField";
import { useState, type ReactElement } from "react";
import { countryName, type GazetteerPlace } from "../../../shared/geo";
import { callEngine } from "../../engine/client";
import { useLoad } from "../../engine/use-load";
import { locale, t, tm } from "../../i18n";
import { TwoLines } from "../../ui/TwoLines";

export function PlaceSearch({ onChoose }: { onChoose(place: GazetteerPlace): void }): ReactElement {
  const [query, setQuery] = useState("");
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
    <Autocomplete
      autoHighlight
      forcePopupIcon={false}
      options={found.value ?? []}
      filterOptions={(all) => all}
      getOptionLabel={({ name }) => name}
      getOptionKey={({ geonamesId }) => geonamesId}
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
      onChange={(_, place) => place && onChoose(place)}
      renderOption={({ key, ...option }, place) => (
        <li key={key} {...option}>
          <TwoLines first={place.name} second={detail(place)} />
        </li>
      )}
      renderInput={(field) => <TextField {...field} label={t("Find a place")} />}
    />
  );
}
