import type { Position } from "./position";
import { liesIn, overlap, type Area } from "./reference-system-area";

/** Written by scripts/generate-reference-systems.ts. Rows are texts, which load faster than objects. */
export interface ReferenceSystemTable {
  credit: string;
  /** `ellipsoid and meridian|shift|shift…`. A shift is `area;accuracy;offshore;Helmert parameters`. */
  datums: string[];
  /** PROJ strings without a datum. The first is empty, for the systems that proj4 cannot convert. */
  projections: string[];
  /** `code|name|datum|projection|area|approximate`, with the datum and the projection as indices. */
  systems: string[];
}

/** From a datum to WGS 84. */
export interface DatumShift {
  area: Area;
  accuracyMetres: number;
  isOffshore: boolean;
  /** As `+towgs84` takes them. */
  parameters: string;
}

export interface ListedSystem {
  name: string;
  /** A PROJ string without a datum shift. */
  definition: string | null;
  area: Area;
  /** Those that reach into its area, the one that covers most of it first. */
  shifts: DatumShift[];
  /** Whether it was found to differ from PROJ by more than 10 m. */
  isApproximate: boolean;
}

const toArea = (text: string): Area => text.split(",").map(Number) as Area;

export function listedSystem(table: ReferenceSystemTable, code: number): ListedSystem | null {
  const row = rowOf(table.systems, code);
  if (!row) return null;
  const [, name, datum, projectionIndex, bounds, mark] = row.split("|");
  const [ellipsoid, ...shiftTexts] = table.datums[Number(datum)].split("|");
  const [projection, area] = [table.projections[Number(projectionIndex)], toArea(bounds)];
  const covered = (shift: DatumShift): number => overlap(area, shift.area);
  const shifts = shiftTexts
    .map(toShift)
    .filter((shift) => covered(shift) > 0)
    .sort((a, b) => covered(b) - covered(a));
  return { name, definition: projection ? `${projection} ${ellipsoid}` : null, area, shifts, isApproximate: !!mark };
}

/** The rows are in the order of their codes. */
function rowOf(rows: string[], code: number): string | null {
  for (let [low, high] = [0, rows.length]; low < high;) {
    const middle = (low + high) >> 1;
    const found = parseInt(rows[middle]);
    if (found === code) return rows[middle];
    if (found < code) low = middle + 1;
    else high = middle;
  }
  return null;
}

function toShift(text: string): DatumShift {
  const [area, accuracy, offshore, parameters] = text.split(";");
  return { area: toArea(area), accuracyMetres: Number(accuracy || Infinity), isOffshore: !!offshore, parameters };
}

/** Chooses as PROJ does: the most accurate shift that is made for the place, or else one made for the whole system. */
export function shiftAt({ shifts, area }: ListedSystem, position: Position): DatumShift | null {
  const fitting = shifts.filter((shift) => liesIn(shift.area, position));
  if (fitting.length === 0)
    return shifts.find((shift) => overlap(area, shift.area) > 0.999 * overlap(area, area)) ?? null;
  return fitting.reduce((best, next) => (next.accuracyMetres < best.accuracyMetres && !next.isOffshore ? next : best));
}
