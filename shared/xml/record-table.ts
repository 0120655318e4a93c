import { element, type XmlNode } from "./write";
import type { ElementShape } from "./xsd";

export type ElementValue = string | number | boolean;
type Found<T> = T | null | undefined | false;

/** One element of a record, with all that is known of it, whether or not its XSD can hold that. */
export interface RecordElement {
  shape: ElementShape;
  value?: ElementValue;
  children?: RecordElement[];
}

/** One row of a metadata table: an element's shape, and how its values come from a source. */
export interface RecordRow<Source> extends ElementShape {
  /** With `gapsOnly`, only the elements that can leave a gap are read, which is far quicker. */
  read(source: Source, gapsOnly?: boolean): RecordElement[];
}

type Options = Pick<ElementShape, "required" | "repeats" | "help">;
export type XsdType = "string" | "integer" | "float" | "boolean" | "dateTime";

export function leaf<Source>(
  name: string,
  type: XsdType,
  get: (source: Source) => ElementValue | null | undefined | (ElementValue | null)[],
  options: Options = {},
): RecordRow<Source> {
  const shape = { name, type, ...options };
  const read = (source: Source): RecordElement[] =>
    [get(source)]
      .flat()
      .flatMap((value) => (value === null || value === undefined || value === "" ? [] : { shape, value }));
  return { ...shape, read };
}

/** `get` yields the part or parts of the source that the children are read from. */
export function group<Source, Part extends object>(
  name: string,
  get: (source: Source) => Found<Part> | Part[],
  children: RecordRow<Part>[],
  options: Options = {},
): RecordRow<Source> {
  const shape = { name, children, ...options };
  const gapRows = children.filter((row) => row.required ?? row.children?.some(isRequiredText));
  const read = (source: Source, gapsOnly = false): RecordElement[] => {
    const rows = gapsOnly ? gapRows : children;
    const found = get(source);
    const parts = Array.isArray(found) ? found : found ? [found] : [];
    return parts.map((part) => ({ shape, children: rows.flatMap((row) => row.read(part, gapsOnly)) }));
  };
  return { ...shape, read };
}

const isRequiredText = ({ required, type }: ElementShape): boolean => required === true && type === "string";

export const itself = <T>(source: T): T => source;

const largestFloat = 3.4028235e38;

export function fitsType(value: ElementValue, type: string | undefined): boolean {
  if (type === "integer") return Number.isSafeInteger(value);
  if (type === "float") return typeof value === "number" && Math.abs(value) <= largestFloat;
  return type !== "dateTime" || /^(?!0000)\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(\.\d+)?(Z|[+-]\d\d:\d\d)?$/.test(`${value}`);
}

/** The XSD can hold it without anything made up. A required text can at least be left empty. */
function fits({ shape, value, children = [] }: RecordElement): boolean {
  if (value !== undefined) return fitsType(value, shape.type);
  const isMet = (child: ElementShape): boolean =>
    !child.required ||
    child.type === "string" ||
    children.some((entry) => entry.shape.name === child.name && fits(entry));
  return (shape.children ?? []).every(isMet);
}

export interface RecordXml {
  xml: XmlNode;
  /** The paths of required elements that have no value, such as `header/name`, one for each place. */
  gaps: string[];
}

/**
 * An optional element that the XSD cannot hold is left out. A required one without a value is written empty, or
 * with its stand-in where its type forbids that, and is reported as a gap.
 */
export function recordXml(record: RecordElement, standIns: Record<string, ElementValue>): RecordXml {
  const gaps: string[] = [];
  const blank = ({ name, children }: ElementShape): XmlNode =>
    element(name, {}, children ? children.filter((child) => child.required).map(blank) : `${standIns[name] ?? ""}`);

  const write = ({ shape, value, children = [] }: RecordElement, path: string): XmlNode => {
    if (value !== undefined) return element(shape.name, {}, String(value));
    const content = (shape.children ?? []).map((child) => {
      const isKept = (entry: RecordElement): boolean => (child.required && entry.children ? true : fits(entry));
      const kept = children.filter((entry) => entry.shape.name === child.name && isKept(entry));
      if (kept.length > 0 || !child.required) return kept.map((entry) => write(entry, `${path}${child.name}/`));
      gaps.push(path + child.name);
      return blank(child);
    });
    return element(shape.name, {}, content);
  };
  return { xml: write(record, ""), gaps };
}
