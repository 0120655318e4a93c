import { phrase, type Message } from "../../i18n";
import type { PositionFields } from "../binary/positions";
import { fieldIndex, type Field } from "../document/prototype";
import type { E57Code } from "../findings";
import type { DeclaredLimits } from "../summary";

/** The range in which a field's values must lie. */
export interface ValueRule {
  code: E57Code;
  field: number;
  low: number;
  high: number;
  /** Who sets the range (a string names an element), and to what. Null for the rule that values be finite. */
  limit: { source: Message | string; min: number | null; max: number | null } | null;
  /** Flag fields. Where one is not 0, the value means nothing. */
  unless: number[];
}

type Limit = [code: E57Code, source: Message | string, min: number | null | undefined, max: number | null | undefined];

const thePrototype = phrase("the prototype");
const theStandard = phrase("the standard");

/** The flag that speaks for a field. */
const flags = new Map([
  ["intensity", "isIntensityInvalid"],
  ["timeStamp", "isTimeStampInvalid"],
  ...["Red", "Green", "Blue"].map((part) => [`color${part}`, "isColorInvalid"] as const),
  ...["Range", "Azimuth", "Elevation"].map((part) => [`spherical${part}`, "sphericalInvalidState"] as const),
]);

/** The rules last made for a prototype. The next scan mostly has the very same limits. */
const lastRules = new WeakMap<Field[], { declared: DeclaredLimits; rules: ValueRule[] }>();

export function valueRules(fields: Field[], declared: DeclaredLimits, position: PositionFields | null): ValueRule[] {
  const last = lastRules.get(fields);
  const limits = ["indexBounds", "intensityLimits", "colorLimits"] as const;
  if (last && limits.every((name) => last.declared[name] === declared[name])) return last.rules;
  const rules = makeRules(fields, declared, position);
  lastRules.set(fields, { declared, rules });
  return rules;
}

function makeRules(fields: Field[], declared: DeclaredLimits, position: PositionFields | null): ValueRule[] {
  const rules: ValueRule[] = [];
  fields.forEach((field, index) => {
    const { name, type, minimum, maximum } = field;
    if (type === "String") return;
    const isFloat = type === "Float32" || type === "Float64";
    const flag = flags.get(name);
    const unless = [position?.state ?? -1, flag ? fieldIndex(fields, flag) : -1].filter(
      (at) => at >= 0 && at !== index,
    );
    const add = ([code, source, min = null, max = null]: Limit, slack: number, unless: number[]): void => {
      const [low, high] = [min ?? -Infinity, max ?? Infinity];
      if (low > high || (min === null && max === null)) return;
      const margin = (limit: number): number => (isFloat ? slackOfFloat(limit) : slack);
      rules.push({
        code,
        field: index,
        low: low - margin(low),
        high: high + margin(high),
        limit: { source, min, max },
        unless,
      });
    };
    if (isFloat) {
      rules.push({ code: "e57-not-finite", field: index, low: -Infinity, high: Infinity, limit: null, unless });
      add(["e57-value-outside-limits", thePrototype, minimum, maximum], 0, unless);
    } else add(["e57-integer-outside-limits", thePrototype, minimum, maximum], 0, []);
    const limit = furtherLimit(name, declared);
    const [code] = limit ?? [];
    const everyPoint = code === "e57-bad-state" || code === "e57-outside-index-bounds";
    if (limit) add(limit, type === "ScaledInteger" ? Math.abs(field.scale) : 0, everyPoint ? [] : unless);
  });
  return rules;
}

/** Limits are printed with seven or eight digits, or were computed in the other precision. */
function slackOfFloat(limit: number): number {
  return Math.abs(limit) * 1e-6;
}

function furtherLimit(name: string, { indexBounds: grid, intensityLimits, colorLimits }: DeclaredLimits): Limit | null {
  const colour = (part: "red" | "green" | "blue"): Limit => [
    "e57-value-outside-limits",
    "colorLimits",
    colorLimits?.[part].min,
    colorLimits?.[part].max,
  ];
  switch (name) {
    case "cartesianInvalidState":
    case "sphericalInvalidState":
      return ["e57-bad-state", theStandard, 0, 2];
    case "isIntensityInvalid":
    case "isColorInvalid":
    case "isTimeStampInvalid":
      return ["e57-bad-state", theStandard, 0, 1];
    case "sphericalRange":
      return ["e57-angle-range", theStandard, 0, null];
    case "sphericalAzimuth":
      return ["e57-angle-range", theStandard, -Math.PI, Math.PI];
    case "sphericalElevation":
      return ["e57-angle-range", theStandard, -Math.PI / 2, Math.PI / 2];
    case "rowIndex":
      return ["e57-outside-index-bounds", "indexBounds", grid?.rowMinimum, grid?.rowMaximum];
    case "columnIndex":
      return ["e57-outside-index-bounds", "indexBounds", grid?.columnMinimum, grid?.columnMaximum];
    case "returnIndex":
      return ["e57-outside-index-bounds", "indexBounds", grid?.returnMinimum, grid?.returnMaximum];
    case "intensity":
      return ["e57-value-outside-limits", "intensityLimits", intensityLimits?.min, intensityLimits?.max];
    case "colorRed":
      return colour("red");
    case "colorGreen":
      return colour("green");
    case "colorBlue":
      return colour("blue");
    default:
      return null;
  }
}
