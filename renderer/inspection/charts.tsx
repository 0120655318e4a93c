import Box from "@mui/material/Box";
import { useTheme } from "@mui/material/styles";
import type { ReactElement } from "react";
import type { Histogram } from "../../shared/cloud";
import { format } from "../i18n";

const width = 320;
const height = 44;

/** `mark` draws a line at that length, such as the median. */
export function HistogramChart({
  histogram: { counts, binMetres },
  mark,
  label,
}: {
  histogram: Histogram;
  mark: number;
  label: string;
}): ReactElement {
  const { primary, secondary, text } = useTheme().palette;
  const bar = width / counts.length;
  const highest = Math.max(1, ...counts);
  const range = counts.length * binMetres;
  const markAt = Math.min(width - 1, (width * mark) / range || 0);
  return (
    <svg
      role="img"
      aria-label={label}
      viewBox={`0 0 ${width} ${height + 16}`}
      style={{ display: "block", marginTop: 8 }}
      fontSize={11}
      fill={text.secondary}
    >
      {counts.map((count, i) => (
        <rect
          key={i}
          x={i * bar}
          y={height - (height * count) / highest}
          width={bar - 1}
          height={(height * count) / highest + 1}
          fill={primary.main}
          opacity={0.75}
        />
      ))}
      <line x1={markAt} x2={markAt} y2={height} stroke={secondary.main} strokeWidth={2} />
      <text y={height + 14}>0</text>
      <text x={width} y={height + 14} textAnchor="end">
        ≥ {format().length(range - binMetres)}
      </text>
    </svg>
  );
}

export interface Bar {
  label: string;
  value: number | null;
  /** The value as it is read out. */
  text: string;
}

/** One bar a row. The longest fills the room unless `full` says what would. */
export function BarChart({ bars, full }: { bars: Bar[]; full?: number }): ReactElement {
  const longest = full ?? Math.max(...bars.map(({ value }) => value ?? 0));
  return (
    <Box
      sx={{
        display: "grid",
        gridTemplateColumns: "fit-content(45%) minmax(0, 1fr) auto",
        gap: "4px 8px",
        alignItems: "center",
        typography: "body2",
      }}
    >
      {bars.map(({ label, value, text }, i) => (
        <div key={i} style={{ display: "contents" }}>
          <span style={{ overflowWrap: "anywhere" }}>{label}</span>
          <Box
            sx={{ height: 9, borderRadius: 0.5, bgcolor: "primary.main", opacity: 0.75 }}
            style={{ width: `${(100 * (value ?? 0)) / longest || 0}%` }}
          />
          <span style={{ textAlign: "right" }}>{text}</span>
        </div>
      ))}
    </Box>
  );
}
