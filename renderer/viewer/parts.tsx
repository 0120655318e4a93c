// The small pieces that the view's panels share.
import Box from "@mui/material/Box";
import FormControlLabel from "@mui/material/FormControlLabel";
import Paper, { type PaperProps } from "@mui/material/Paper";
import Slider, { type SliderProps } from "@mui/material/Slider";
import Switch from "@mui/material/Switch";
import Typography from "@mui/material/Typography";
import type { ReactElement, ReactNode } from "react";

/** A card that floats over the picture. */
export function Floating({ sx, ...props }: PaperProps): ReactElement {
  return <Paper variant="outlined" {...props} sx={{ position: "absolute", boxShadow: "0 2px 10px #0002", ...sx }} />;
}

export function Hint({ children }: { children: ReactNode }): ReactElement {
  return (
    <Typography variant="caption" component="p" color="textSecondary">
      {children}
    </Typography>
  );
}

export function Row({ children }: { children: ReactNode }): ReactElement {
  return <Box sx={{ display: "flex", alignItems: "center", gap: 0.75, minWidth: 0 }}>{children}</Box>;
}

/** One line that gives way to its neighbours. */
export function Name({ text, strong }: { text: string; strong?: boolean }): ReactElement {
  return (
    <Typography
      variant="body2"
      component="span"
      noWrap
      title={text}
      sx={{ flex: 1, minWidth: 0, fontWeight: strong ? 600 : undefined }}
    >
      {text}
    </Typography>
  );
}

function Swatch({ colour }: { colour: string }): ReactElement {
  return <span style={{ width: 10, height: 10, borderRadius: 3, flexShrink: 0, background: colour }} />;
}

/** A colour and what it stands for. */
export function Key({ colour, label, value }: { colour: string; label: string; value?: string }): ReactElement {
  return (
    <Box sx={{ display: "flex", alignItems: "center", gap: 0.75, typography: "caption" }}>
      <Swatch colour={colour} />
      <span style={{ flex: 1, overflow: "hidden", textOverflow: "ellipsis", whiteSpace: "nowrap" }}>{label}</span>{" "}
      {value}
    </Box>
  );
}

export function Toggle({
  label,
  on,
  onChange,
}: {
  label: string;
  on: boolean;
  onChange(on: boolean): void;
}): ReactElement {
  return (
    <FormControlLabel
      label={label}
      labelPlacement="start"
      control={<Switch size="small" checked={on} onChange={(_, checked) => onChange(checked)} />}
      slotProps={{ typography: { variant: "body2" } }}
      sx={{ m: 0, justifyContent: "space-between" }}
    />
  );
}

type RangeProps<Value extends number | number[]> = SliderProps<"span", object, Value> & {
  label: string;
  reading: string;
};

/** A slider under its name and its present value. */
export function Range<Value extends number | number[]>({ label, reading, ...slider }: RangeProps<Value>): ReactElement {
  return (
    <div>
      <Box sx={{ display: "flex", justifyContent: "space-between", gap: 1, typography: "body2" }}>
        {label}
        <Typography variant="caption" color="textSecondary" noWrap>
          {reading}
        </Typography>
      </Box>
      <Box sx={{ px: 0.75, display: "flex" }}>
        <Slider size="small" getAriaLabel={() => label} sx={{ py: 1 }} {...(slider as SliderProps)} />
      </Box>
    </div>
  );
}
