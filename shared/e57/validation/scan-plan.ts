import type { Bounds } from "../../geometry";
import { poseRows, positionFields, type PositionFields } from "../binary/positions";
import { fieldIndex, type Field } from "../document/prototype";
import type { DeclaredLimits, ScanSummary } from "../summary";
import { valueRules, type ValueRule } from "./value-rules";

/** How to measure and check a scan's points. It is plain data, so that another thread can take it. */
export interface ScanPlan {
  fields: Field[];
  recordCount: number;
  rules: ValueRule[];
  position: PositionFields | null;
  pose: number[] | null;
  /** The declared Cartesian bounds, widened by what rounding explains. Null also if they are reversed. */
  box: Bounds | null;
  boxSlackMetres: number;
  sector: Sector | null;
  /** How far rounding to the fields' steps can move a point. */
  slackMetres: number;
  /** How many points to sample for the quality estimate. */
  sampleSize: number;
}

export interface Sector {
  /** As `countOutsideSector` takes them. */
  numbers: number[];
  /** The declared limits of the spherical fields, if the scan has them. Values within them need no further check. */
  fieldLimits: { field: number; low: number; high: number }[] | null;
}

const singleStep = 2 ** -23;
/** Bounds are often printed with six decimals. */
const printedStep = 1e-6;

export function planScan(scan: ScanSummary, fields: Field[], sampleSize: number): ScanPlan {
  const position = positionFields(scan.coordinates, fields);
  const { cartesianBounds, sphericalBounds } = scan.declared;
  const rounding = position && roundingOf(position, fields);
  const boxSlackMetres = rounding && cartesianBounds ? slackOf(cartesianBounds, rounding) : 0;
  const usable = cartesianBounds?.min.every((low, axis) => low <= cartesianBounds.max[axis]);
  return {
    fields,
    recordCount: scan.points,
    rules: valueRules(fields, scan.declared, position),
    position,
    pose: scan.pose && poseRows(scan.pose),
    box: usable && cartesianBounds ? widened(cartesianBounds, boxSlackMetres) : null,
    boxSlackMetres,
    sector: rounding && sphericalBounds && sectorOf(sphericalBounds, rounding, fields),
    slackMetres: 2 * (rounding?.metres ?? 0),
    sampleSize: position ? Math.min(sampleSize, scan.points) : 0,
  };
}

/** How far storing a position may have moved it. */
interface Rounding {
  metres: number;
  perMetre: number;
  /** A single-precision step on a map is half a metre, which excuses only coordinates that are stored so. */
  mostByDistance: number;
}

function roundingOf({ spherical, coordinates }: PositionFields, fields: Field[]): Rounding {
  const used = coordinates.map((index) => fields[index]);
  const steps = used.map(({ type, scale }) => (type.startsWith("Float") ? 0 : Math.abs(scale)));
  const mostByDistance = spherical || used.some(({ type }) => type === "Float32") ? Infinity : 0.001;
  return spherical
    ? { metres: steps[0] + printedStep, perMetre: steps[1] + steps[2] + 4 * singleStep, mostByDistance }
    : { metres: Math.max(...steps) + printedStep, perMetre: singleStep, mostByDistance };
}

function slackOf({ min, max }: Bounds, { metres, perMetre, mostByDistance }: Rounding): number {
  const reach = Math.max(...min.map(Math.abs), ...max.map(Math.abs));
  return metres + Math.min(mostByDistance, 2 * reach * perMetre);
}

function widened({ min, max }: Bounds, slack: number): Bounds {
  return {
    min: [min[0] - slack, min[1] - slack, min[2] - slack],
    max: [max[0] + slack, max[1] + slack, max[2] + slack],
  };
}

function sectorOf(
  bounds: NonNullable<DeclaredLimits["sphericalBounds"]>,
  rounding: Rounding,
  fields: Field[],
): Sector | null {
  const { range, elevation, azimuthStart, azimuthEnd } = bounds;
  if (range.min > range.max || elevation.min > elevation.max) return null;
  const slackMetres = 2 * rounding.metres;
  const perMetre = 2 * rounding.perMetre + printedStep;
  const nearest = Math.max(0, range.min * (1 - perMetre) - slackMetres);
  const furthest = range.max * (1 + perMetre) + slackMetres;
  // Beyond the poles an elevation cannot be told from the position.
  const upright = Math.max(-elevation.min, elevation.max) < Math.PI / 2 + 1e-5;
  const [low, high] = upright ? [elevation.min, elevation.max] : [-Math.PI / 2, Math.PI / 2];
  // Writers disagree on what a start above the end means, so that is not checked.
  const sweep = azimuthStart === null || azimuthEnd === null ? 0 : azimuthEnd - azimuthStart;
  const partial = upright && sweep > 0 && sweep < 2 * Math.PI;
  const start = azimuthStart ?? 0;
  const directions = [low, high, start + sweep / 2].flatMap((angle) => [Math.cos(angle), Math.sin(angle)]);
  const fieldLimits = [
    { field: fieldIndex(fields, "sphericalRange"), low: nearest, high: furthest },
    { field: fieldIndex(fields, "sphericalElevation"), low: elevation.min - perMetre, high: elevation.max + perMetre },
    {
      field: fieldIndex(fields, "sphericalAzimuth"),
      low: partial ? start - perMetre : -Infinity,
      high: partial ? start + sweep + perMetre : Infinity,
    },
  ];
  return {
    numbers: [nearest ** 2, furthest ** 2, ...directions, partial ? Math.cos(sweep / 2) : -2, perMetre],
    fieldLimits: fieldLimits.every(({ field }) => field >= 0) ? fieldLimits : null,
  };
}
