import { rotationMatrix } from "../geometry";
import {
  firstAttributeColumn,
  rowWidth,
  scanColumn,
  type PointSample,
  type PropertyValue,
  type PropertyValues,
  type SignificantProperties,
} from "./properties";

/** A colour or an intensity: a number that means nothing without the limits of its scan. */
export const isChannel = (field: string): boolean => /^(intensity|color(Red|Green|Blue))$/.test(field);

const isNormal = (field: string): boolean => /normal_?[XYZ]$/i.test(field);

/** The flag by which a scan says that a point has no true value in a field. */
const invalidFlags: Record<string, string[]> = {
  isColorInvalid: ["colorRed", "colorGreen", "colorBlue"],
  isIntensityInvalid: ["intensity"],
  isTimeStampInvalid: ["timeStamp"],
};

/** The share of a number that storing it as a 32-bit float may change, but never more than `largestRounding`. */
const floatError = 2e-7;
const largestRounding = 1e-3;
/** A time is large by its epoch alone, so its size says nothing of the precision that it needs. */
const timeErrorSeconds = 1e-6;
/** Of a channel's scale. */
const channelError = 1e-6;
const normalError = 1e-5;

type Limits = [min: number, max: number];

/** How one scan stores one field. */
interface Scale {
  /** 0 for a Float. */
  step: number;
  /** unknown: an early record gives a range without saying whether it was declared or measured. */
  basis: "declared" | "measured" | "unknown";
  /** A channel's declared limits, or else those that a program would take it to have. */
  limits: Limits[];
}

/** A sample as its file means it: normals are in the file's frame, and a value that is flagged as invalid is NaN. */
export class PointValues {
  readonly sample: PointSample;
  readonly #scanColumn: number;
  /** Whether it is known of each point which scan it belongs to. */
  readonly #knowsScans: boolean;

  constructor(
    private readonly file: SignificantProperties,
    stored: PointSample,
  ) {
    this.sample = { ...stored, rows: stored.rows.slice() };
    this.#scanColumn = this.column(scanColumn);
    this.#knowsScans = this.#scanColumn >= 0 || file.scans.length === 1;
    this.#dropFlagged();
    if (this.#knowsScans) this.#turnNormals();
  }

  /** -1 if the sample lacks the field. */
  column(field: string): number {
    const index = this.sample.attributes.indexOf(field);
    return index < 0 ? -1 : firstAttributeColumn + index;
  }

  scanAt(row: number): number {
    return this.#scanColumn < 0 ? 0 : this.sample.rows[row + this.#scanColumn];
  }

  /** Text is not sampled, and an early record of several scans does not say which limits or pose a point lies under. */
  canJudge(field: string): boolean {
    if (this.column(field) < 0) return false;
    if (this.#knowsScans) return true;
    return isNormal(field) ? this.file.scans.every(({ rotation }) => !rotation) : !isChannel(field);
  }

  /** By scan. */
  scalesOf(field: string): Scale[] {
    if (this.#scanColumn >= 0) return this.file.scans.map((scan) => scaleIn(scan, field));
    // An early record has one range for the whole file.
    const [min, max, step = 0] = numbersOf(this.file.file[`range:${field}`]);
    const basis = min < max && step > 0 ? "declared" : "unknown";
    return [{ step, basis, limits: min < max ? [[min, max]] : [] }];
  }

  #dropFlagged(): void {
    const { rows } = this.sample;
    const width = rowWidth(this.sample);
    for (const [flag, fields] of Object.entries(invalidFlags)) {
      const flagColumn = this.column(flag);
      const columns = fields.map((field) => this.column(field)).filter((column) => column >= 0);
      for (let row = 0; flagColumn >= 0 && row < rows.length; row += width) {
        if (rows[row + flagColumn] > 0) for (const column of columns) rows[row + column] = NaN;
      }
    }
  }

  #turnNormals(): void {
    const { rows, attributes } = this.sample;
    const width = rowWidth(this.sample);
    const matrices = this.file.scans.map(({ rotation }) => {
      const [w, x, y, z] = numbersOf(rotation);
      return z === undefined ? undefined : rotationMatrix({ w, x, y, z });
    });
    for (const field of attributes.filter((name) => isNormal(name) && /x$/i.test(name))) {
      const axes = field.endsWith("X") ? "XYZ" : "xyz";
      const columns = [...axes].map((axis) => this.column(field.slice(0, -1) + axis));
      for (let row = 0; !columns.includes(-1) && row < rows.length; row += width) {
        const matrix = matrices[this.scanAt(row)];
        if (!matrix) continue;
        const [x, y, z] = columns.map((column) => rows[row + column]);
        columns.forEach((column, axis) => {
          const [byX, byY, byZ] = matrix.slice(3 * axis);
          rows[row + column] = byX * x + byY * y + byZ * z;
        });
      }
    }
  }
}

const numbersOf = (value: PropertyValue | undefined): number[] => (Array.isArray(value) ? value : []);

const unknownScale: Scale = { step: 0, basis: "unknown", limits: [] };

function scaleIn(scan: PropertyValues, field: string): Scale {
  const step = Number(scan[`step:${field}`] ?? 0);
  const [min, max] = numbersOf(scan[`limits:${field}`]);
  if (min < max) return { step, basis: "declared", limits: [[min, max]] };
  // Without limits, programs take the first customary scale that holds the values, or the values' own range.
  const [lowest, highest] = numbersOf(scan[`measured:${field}`]);
  const top = lowest >= 0 ? [1, 255, 65_535].find((customary) => highest <= customary) : undefined;
  const limits: Limits[] = top ? [[0, top]] : [];
  if (lowest < highest) limits.push([lowest, highest]);
  return { step, basis: "measured", limits };
}

/** Says whether the point that begins at a row of the second sample still tells the value of one in the first. */
export type ValueTest = (rowA: number, rowB: number) => boolean;

export function valueTest(field: string, a: PointValues, b: PointValues): ValueTest {
  const [columnA, columnB] = [a.column(field), b.column(field)];
  const [scalesA, scalesB] = [a.scalesOf(field), b.scalesOf(field)];
  const isKept = ruleFor(field);
  return (rowA, rowB) => {
    const scaleA = scalesA[a.scanAt(rowA)] ?? unknownScale;
    const scaleB = scalesB[b.scanAt(rowB)] ?? unknownScale;
    return isKept(a.sample.rows[rowA + columnA], b.sample.rows[rowB + columnB], scaleA, scaleB);
  };
}

type ValueRule = (a: number, b: number, scaleA: Scale, scaleB: Scale) => boolean;

function ruleFor(field: string): ValueRule {
  if (isChannel(field)) return keepsChannel;
  // Half a step along each of the scan's axes may all fall along one axis of the file.
  if (isNormal(field)) return (a, b, { step }) => isNear(a, b, Math.max(normalError, (step * Math.sqrt(3)) / 2));
  if (/time/i.test(field)) return (a, b, { step }) => isNear(a, b, step / 2 || timeErrorSeconds);
  return (a, b, { step }) => keepsNumber(a, b, step);
}

const isNear = (a: number, b: number, allowed: number): boolean => a === b || Math.abs(a - b) <= allowed;

function keepsNumber(a: number, b: number, step: number): boolean {
  return isNear(a, b, step / 2 || Math.min(floatError * Math.abs(a), largestRounding));
}

function keepsChannel(a: number, b: number, scaleA: Scale, scaleB: Scale): boolean {
  if (!Number.isFinite(a)) return a === b;
  const haveNoLimits = scaleA.basis === "measured" && scaleB.basis === "measured";
  const mayShareLimits = scaleA.basis === "unknown" || scaleB.basis === "unknown";
  if ((haveNoLimits || mayShareLimits) && keepsNumber(a, b, scaleA.step)) return true;
  const areIntegers = scaleA.step === 1 && scaleB.step === 1;
  return scaleA.limits.some(([minA, maxA]) =>
    scaleB.limits.some(([minB, maxB]) => {
      const [spanA, spanB] = [maxA - minA, maxB - minB];
      // LAS widens a colour by shifting its bits, so that 255 becomes 65280 and not 65535.
      if (areIntegers && (a - minA) * (spanB + 1) === (b - minB) * (spanA + 1)) return true;
      return isNear(a - minA, ((b - minB) * spanA) / spanB, scaleA.step / 2 || channelError * spanA);
    }),
  );
}
