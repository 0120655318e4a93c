import type { Field } from "../document/prototype";
import { colourNames } from "../format";
import type { DeclaredLimits, ValueRange } from "../summary";

/** The fields that say how a point looks: red, green, blue, intensity. */
export const channelNames = [...colourNames, "intensity"];
export const intensityChannel: number = colourNames.length;

/** What a channel is normalised by: the sensor's limits, failing that the prototype's. Null if neither will do. */
export function declaredChannelRange(
  field: Field,
  { colorLimits, intensityLimits }: DeclaredLimits,
): ValueRange | null {
  const sensor = [colorLimits?.red, colorLimits?.green, colorLimits?.blue, intensityLimits][
    channelNames.indexOf(field.name)
  ];
  const own = field.minimum === null || field.maximum === null ? null : { min: field.minimum, max: field.maximum };
  return [sensor, own].find((range) => range && range.min < range.max) ?? null;
}

/** Data that stays within a customary scale is taken to use it, so that a dim scan stays dim. */
export function measuredChannelRange(name: string, { min, max }: ValueRange): ValueRange {
  const tops = name === "intensity" ? [1] : [1, 255, 65_535];
  const top = min >= 0 ? tops.find((customary) => max <= customary) : undefined;
  if (top !== undefined) return { min: 0, max: top };
  return min < max ? { min, max } : { min: min - 1, max: max + 1 };
}
