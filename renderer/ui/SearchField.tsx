import Search from "@mui/icons-material/Search";
import InputAdornment from "@mui/material/InputAdornment";
import TextField from "@mui/material/TextField";
import type { ReactElement } from "react";

export function SearchField({
  label,
  value,
  onChange,
  width,
}: {
  label: string;
  value: string;
  onChange(value: string): void;
  width?: number;
}): ReactElement {
  const startAdornment = (
    <InputAdornment position="start">
      <Search fontSize="small" />
    </InputAdornment>
  );
  return (
    <TextField
      type="search"
      placeholder={label}
      value={value}
      onChange={({ target }) => onChange(target.value)}
      slotProps={{ input: { startAdornment }, htmlInput: { "aria-label": label } }}
      sx={{ width, flex: width ? undefined : 1 }}
    />
  );
}
