import Autocomplete from "@mui/material/Autocomplete";
import Box from "@mui/material/Box";
import Button from "@mui/material/Button";
import TextField from "@mui/material/TextField";
import Typography from "@mui/material/Typography";
import { useState, type ReactElement } from "react";
import type { NumberRange, Search } from "../../../shared/catalogue";
import { t } from "../../i18n";
import { SearchField } from "../../ui/SearchField";
import { useCatalogue } from "../store";

function refine(change: Search): void {
  useCatalogue.setState(({ search }) => ({ search: { ...search, ...change } }));
}

export function Filters({ styles, formats }: { styles: string[]; formats: string[] }): ReactElement {
  const search = useCatalogue((state) => state.search);
  // The fields of a range keep their own text while one types, so clearing draws them anew.
  const [cleared, setCleared] = useState(0);
  const clear = (): void => {
    useCatalogue.setState({ search: {} });
    setCleared(cleared + 1);
  };
  const ranges = { year: t("Year"), storeys: t("Storeys"), rooms: t("Rooms"), area: t("Area in m²") };
  return (
    <Box role="search" sx={{ display: "grid", gap: 1 }}>
      <Box sx={{ display: "flex", gap: 1 }}>
        <SearchField
          label={t("Search names, descriptions and files")}
          value={search.text ?? ""}
          onChange={(text) => refine({ text })}
        />
        <TextField
          label={t("Place")}
          value={search.place ?? ""}
          onChange={({ target }) => refine({ place: target.value })}
        />
        <Choice label={t("Style")} options={styles} value={search.style} onChange={(style) => refine({ style })} />
        <Choice
          label={t("File format")}
          options={formats}
          value={search.format}
          onChange={(format) => refine({ format })}
        />
      </Box>
      <Box sx={{ display: "flex", flexWrap: "wrap", alignItems: "center", gap: "8px 24px" }}>
        {(Object.keys(ranges) as (keyof typeof ranges)[]).map((name) => (
          <RangeFields
            key={name + cleared}
            label={ranges[name]}
            range={search[name]}
            onChange={(range) => refine({ [name]: range })}
          />
        ))}
        <Button size="small" onClick={clear} sx={{ ml: "auto" }}>
          {t("Clear the search")}
        </Button>
      </Box>
    </Box>
  );
}

interface ChoiceProps {
  label: string;
  options: string[];
  value: string | undefined;
  onChange(value: string): void;
}

function Choice({ label, options, value = "", onChange }: ChoiceProps): ReactElement {
  return (
    <Autocomplete
      freeSolo
      forcePopupIcon
      options={options}
      value={value || null}
      inputValue={value}
      onInputChange={(_, text) => onChange(text)}
      clearText={t("Clear")}
      openText={t("Show the choices")}
      closeText={t("Close")}
      renderInput={(props) => <TextField {...props} label={label} />}
      sx={{ width: 200 }}
    />
  );
}

interface RangeFieldsProps {
  label: string;
  range: NumberRange | undefined;
  onChange(range: NumberRange): void;
}

function RangeFields({ label, range, onChange }: RangeFieldsProps): ReactElement {
  const isReversed = (range?.from ?? -Infinity) > (range?.to ?? Infinity);
  const field = (end: keyof NumberRange, placeholder: string, name: string): ReactElement => (
    <TextField
      type="number"
      placeholder={placeholder}
      defaultValue={range?.[end]}
      error={isReversed}
      onChange={({ target }) => onChange({ ...range, [end]: target.value === "" ? undefined : Number(target.value) })}
      slotProps={{ htmlInput: { "aria-label": name } }}
      sx={{ width: 76, "& input": { px: 1, py: 0.5 }, "& input::-webkit-inner-spin-button": { display: "none" } }}
    />
  );
  return (
    <Box sx={{ display: "flex", alignItems: "center", gap: 0.75 }}>
      <Typography variant="body2" color="textSecondary" sx={{ mr: 0.25 }}>
        {label}
      </Typography>
      {field("from", t("from"), t("{quantity}, from", { quantity: label }))}
      {field("to", t("to"), t("{quantity}, to", { quantity: label }))}
    </Box>
  );
}
