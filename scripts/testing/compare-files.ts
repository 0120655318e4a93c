import { cartesianFields, integerField, type FieldDraft, type ScanDraft } from "../../shared/e57/writer/draft";

export interface WallScan {
  name: string;
  points: number;
  /** Moves the wall, which is 2 m by 2 m, along y. */
  offsetMetres?: number;
  stepMetres?: number;
  /** 0 for a scan without colour. */
  colourBits?: 0 | 8 | 16;
  /** Changes or drops a point, given as x, y, z and red. */
  edit?(point: number[], index: number): number[] | null;
  reversed?: boolean;
}

/** The same uneven points on a wall each time, however they are stored. */
export function wallScan({
  name,
  points,
  offsetMetres = 0,
  stepMetres,
  colourBits = 8,
  edit,
  reversed,
}: WallScan): ScanDraft {
  const all = Array.from({ length: points }, (_, index) => {
    const point = [2 * ((index * 0.7548776662) % 1), offsetMetres, 2 * ((index * 0.569840291) % 1), (index * 37) % 256];
    return edit ? edit(point, index) : point;
  }).filter((point) => point !== null);
  if (reversed) all.reverse();
  const column = (at: number, factor = 1): Float64Array => Float64Array.from(all, (point) => factor * point[at]);
  const brightest = 2 ** colourBits - 1;
  const colours = colourBits > 0 ? ["colorRed", "colorGreen", "colorBlue"] : [];
  const positions = cartesianFields(20, stepMetres ?? 1).map((field): FieldDraft =>
    stepMetres ? field : { name: field.name, type: "Float64" },
  );
  const batch = { cartesianX: column(0), cartesianY: column(1), cartesianZ: column(2) };
  return {
    name,
    fields: [...positions, ...colours.map((colour) => integerField(colour, 0, brightest))],
    batches: [{ ...batch, ...Object.fromEntries(colours.map((colour) => [colour, column(3, brightest / 255)])) }],
  };
}

/** The same model with other instance names, and its instances in the opposite order. */
export function renumbered(step: string): string {
  const statements = step.match(/(?:'[^']*'|\/\*[^]*?\*\/|[^';])*;/g) ?? [];
  const isInstance = (statement: string): boolean => /^(\s|\/\*[^]*?\*\/)*#/.test(statement);
  const instances = statements
    .filter(isInstance)
    .map((statement) =>
      statement.replace(/'[^']*'|\/\*[^]*?\*\/|#(\d+)/g, (whole, name?: string) =>
        name ? `#${90_000_000 - Number(name)}` : whole,
      ),
    );
  return statements.map((statement) => (isInstance(statement) ? instances.pop() : statement)).join("");
}
