import Box from "@mui/material/Box";
import Typography from "@mui/material/Typography";
import type { ReactElement } from "react";
import type { Deviation } from "../../../shared/deposit";
import { format, t } from "../../i18n";
import { Hint } from "../parts";
import { distanceRamp, notModelled, withinToleranceColour } from "../scene/palettes";

const [width, height] = [230, 44];

export function DeviationFigures({ deviation }: { deviation: Deviation }): ReactElement {
  const { toleranceMetres, shareWithinTolerance, medianMetres, points, histogram } = deviation;
  const { length, percent, number } = format();
  const { counts, binMetres } = histogram;
  const bar = width / counts.length;
  const highest = Math.max(1, ...counts);
  const within = Math.round(toleranceMetres / binMetres);
  const colourOf = (bin: number): string => {
    if (bin === counts.length - 1) return notModelled;
    return bin < within
      ? withinToleranceColour
      : distanceRamp[Math.floor((distanceRamp.length * (bin - within)) / (counts.length - within))];
  };
  return (
    <div role="group" aria-label={t("Deviation")}>
      <Typography variant="body2" sx={{ fontWeight: 600 }}>
        {t("{share} of the points are within {length}", {
          share: percent(shareWithinTolerance),
          length: length(toleranceMetres),
        })}
      </Typography>
      <Hint>{t("Median {length}, from {count} points", { length: length(medianMetres), count: number(points) })}</Hint>
      <Box
        component="svg"
        role="img"
        aria-label={t("Histogram of the distances, on a square-root scale")}
        viewBox={`0 0 ${width} ${height + 15}`}
        sx={{ display: "block", mt: 0.5, fontSize: 11, color: "text.secondary", fill: "currentColor" }}
      >
        {counts.map((count, bin) => {
          // On a plain scale, the good points would flatten the few that matter.
          const tall = 1 + (height - 1) * Math.sqrt(count / highest);
          return (
            <rect key={bin} x={bin * bar} y={height - tall} width={bar - 1} height={tall} fill={colourOf(bin)}>
              <title>{`${length(bin * binMetres)}: ${percent(count / points)}`}</title>
            </rect>
          );
        })}
        <path d={`M${within * bar - 0.5} 0V${height + 3}`} stroke="currentColor" strokeDasharray="2 2" />
        <text y={height + 13}>0</text>
        <text x={within * bar} y={height + 13} textAnchor="middle">
          {length(toleranceMetres)}
        </text>
        <text x={width} y={height + 13} textAnchor="end">
          ≥ {length((counts.length - 1) * binMetres)}
        </text>
      </Box>
    </div>
  );
}
