import { seededRandom } from "../geometry";

/** A value that is already in STEP's notation, such as `#12` or `.ELEMENT.`. */
export interface Token {
  step: string;
}

/** A number is written as a real; use `integer` for the others. Null is an unset attribute. */
export type Value = Token | string | number | boolean | null | readonly Value[];

export const derived: Token = { step: "*" };

export function integer(value: number): Token {
  return { step: `${value}` };
}

export function enumeration(name: string): Token {
  return { step: `.${name}.` };
}

export function typedValue(type: string, ...values: Value[]): Token {
  return { step: `${type.toUpperCase()}${notation(values)}` };
}

/** The sample's texts are plain ASCII, so doubling is the only escape that they need. */
function notation(value: Value): string {
  if (value === null) return "$";
  if (typeof value === "string") return `'${value.replace(/['\\]/g, "$&$&")}'`;
  if (typeof value === "boolean") return value ? ".T." : ".F.";
  if (typeof value === "number")
    return value
      .toFixed(9)
      .replace(/0+$/, "")
      .replace(/^-0\.$/, "0.");
  return "step" in value ? value.step : `(${value.map(notation).join(",")})`;
}

const guidDigits = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz_$";

/** Collects the instances of an ISO 10303-21 file. */
export class StepWriter {
  private readonly lines: string[] = [];
  private readonly sharedInstances = new Map<string, Token>();
  private readonly random = seededRandom(10_303);

  add(entity: string, ...attributes: Value[]): Token {
    const name = `#${this.lines.length + 1}`;
    this.lines.push(`${name}=${typedValue(entity, ...attributes).step};`);
    return { step: name };
  }

  /** Like `add`, but an equal instance is written only once. */
  shared(entity: string, ...attributes: Value[]): Token {
    const key = typedValue(entity, ...attributes).step;
    const instance = this.sharedInstances.get(key) ?? this.add(entity, ...attributes);
    this.sharedInstances.set(key, instance);
    return instance;
  }

  /** 128 bits in IFC's 22 digits, the same on every run. */
  guid(): string {
    return Array.from({ length: 22 }, (_, i) => guidDigits[Math.floor(this.random() * (i === 0 ? 4 : 64))]).join("");
  }

  text(header: Token[]): string {
    const head = header.map(({ step }) => `${step};`);
    const sections = ["HEADER;", ...head, "ENDSEC;", "DATA;", ...this.lines, "ENDSEC;"];
    return ["ISO-10303-21;", ...sections, "END-ISO-10303-21;", ""].join("\n");
  }
}
