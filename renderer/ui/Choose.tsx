import MenuItem from "@mui/material/MenuItem";
import TextField from "@mui/material/TextField";
import type { ReactElement } from "react";

interface ChooseProps<Value extends string> {
  label: string;
  value: Value;
  /** Labels by value. */
  options: Record<Value, string>;
  onChange(value: NoInfer<Value>): void;
  width?: number;
  /** For a narrow panel. */
  dense?: boolean;
}

export function Choose<Value extends string>({
  label,
  value,
  options,
  onChange,
  width,
  dense,
}: ChooseProps<Value>): ReactElement {
  return (
    <TextField
      select
      label={label}
      value={value}
      onChange={({ target }) => onChange(target.value as Value)}
      slotProps={dense ? { select: { sx: { fontSize: 13 } } } : undefined}
      sx={{ width, flexShrink: 0, mt: dense ? 0.5 : undefined }}
    >
      {Object.entries<string>(options).map(([option, text]) => (
        <MenuItem key={option} value={option} dense>
          {text}
        </MenuItem>
      ))}
    </TextField>
  );
}
