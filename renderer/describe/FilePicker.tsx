import Autocomplete, { createFilterOptions } from "@mui/material/Autocomplete";
import Chip from "@mui/material/Chip";
import TextField from "@mui/material/TextField";
import { useMemo, type ReactElement } from "react";
import { t } from "../i18n";
import { usePaths } from "./origin-text";

const chipsShown = 6;
const filterOptions = createFilterOptions<string>({ limit: 100 });

interface FilePickerProps {
  label: string;
  ids: string[];
  /** A new choice replaces the old one. */
  single?: boolean;
  onChange(ids: string[]): void;
}

export function FilePicker({ label, ids, single, onChange }: FilePickerProps): ReactElement {
  const paths = usePaths();
  const options = useMemo(() => [...paths.keys()], [paths]);
  return (
    <Autocomplete
      multiple
      fullWidth
      autoHighlight
      options={options}
      filterOptions={filterOptions}
      getOptionLabel={(id) => paths.get(id) ?? ""}
      value={ids.filter((id) => paths.has(id))}
      onChange={(_, chosen) => onChange(single ? chosen.slice(-1) : chosen)}
      noOptionsText={t("No file fits the filter.")}
      openText={t("Show the choices")}
      closeText={t("Hide the choices")}
      clearText={t("Clear")}
      renderValue={(chosen, propsOf) => {
        const first = Math.max(0, chosen.length - chipsShown);
        const chips = chosen
          .slice(first)
          .map((id, at) => <Chip {...propsOf({ index: first + at })} key={id} label={paths.get(id)} />);
        return first > 0 ? [<Chip key="more" variant="outlined" label={`+${first}`} />, ...chips] : chips;
      }}
      renderInput={(field) => <TextField {...field} label={label} />}
    />
  );
}
