import type { IfcModel } from "../instances/ifc-model";
import type { Instance } from "../instances/instance";
import type { IfcUnit } from "../summary";

// prettier-ignore
const prefixExponents: Record<string, number> = {
  EXA: 18, PETA: 15, TERA: 12, GIGA: 9, MEGA: 6, KILO: 3, HECTO: 2, DECA: 1,
  DECI: -1, CENTI: -2, MILLI: -3, MICRO: -6, NANO: -9, PICO: -12, FEMTO: -15, ATTO: -18,
};
const powers: Record<string, number> = { SQUARE_METRE: 2, CUBIC_METRE: 3 };
const deepestDefinition = 4;

/** The units that a project assigns. */
export class Units {
  readonly #assigned: Instance[];
  readonly #byType = new Map<string | null, Instance>();

  constructor(private readonly model: IfcModel) {
    const assignment = model.first("IfcProject")?.ref("UnitsInContext") ?? model.first("IfcUnitAssignment");
    this.#assigned = assignment?.refs("Units") ?? [];
    for (const unit of [...this.#assigned].reverse()) this.#byType.set(unit.text("UnitType"), unit);
  }

  /** By its type, such as `LENGTHUNIT`. */
  assigned(type: string): Instance | null {
    return this.#byType.get(type) ?? null;
  }

  get metresPerUnit(): number | null {
    return siFactor(this.assigned("LENGTHUNIT"));
  }

  list(): IfcUnit[] {
    const units = new Map<string, IfcUnit>();
    const add = (unit: Instance, assigned: boolean): void => {
      const type = unit.is("IfcMonetaryUnit") ? "MONETARYUNIT" : unit.text("UnitType");
      const name = unitName(unit);
      const key = `${type} ${name}`;
      if (name && !units.has(key)) units.set(key, { type, name, si: unit.is("IfcSIUnit"), assigned });
    };
    for (const unit of this.#assigned) add(unit, true);
    for (const unit of this.model.all("IfcSIUnit")) add(unit, false);
    return [...units.values()];
  }
}

export function unitName(unit: Instance | null): string | null {
  if (!unit?.is("IfcDerivedUnit")) return unit && ownName(unit);
  const elements = unit.refs("Elements").map((element) => {
    const [part, exponent] = [element.ref("Unit"), element.number("Exponent") ?? 1];
    return `${(part && ownName(part)) ?? "?"}${exponent === 1 ? "" : `^${exponent}`}`;
  });
  return elements.join(" ") || null;
}

function ownName(unit: Instance): string | null {
  const name = unit.text("Name") ?? unit.text("Currency");
  return name && (unit.text("Prefix") ?? "") + name;
}

/** How many of the coherent SI unit one of this unit is; null if the file does not say. */
export function siFactor(unit: Instance | null, depth = 0): number | null {
  if (!unit || depth > deepestDefinition) return null;
  let factor = NaN;
  if (unit.is("IfcSIUnit")) {
    const name = unit.text("Name") ?? "";
    // A prefix belongs to the metre, so a square millimetre is 1e-6 m². The coherent unit of mass is the kilogram.
    const prefixExponent = prefixExponents[unit.text("Prefix") ?? ""] ?? 0;
    const exponent = prefixExponent * (powers[name] ?? 1) - (name === "GRAM" ? 3 : 0);
    factor = Number(`1e${exponent}`);
  } else if (unit.is("IfcConversionBasedUnit")) {
    const measure = unit.ref("ConversionFactor");
    factor =
      (measure?.number("ValueComponent") ?? NaN) * (siFactor(measure?.ref("UnitComponent") ?? null, depth + 1) ?? NaN);
  } else if (unit.is("IfcDerivedUnit") && depth < 2) {
    const factors = unit
      .refs("Elements")
      .map((part) => (siFactor(part.ref("Unit"), 2) ?? NaN) ** (part.number("Exponent") ?? 1));
    factor = factors.reduce((product, next) => product * next, 1);
  }
  return factor > 0 && Number.isFinite(factor) ? factor : null;
}
