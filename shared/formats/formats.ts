// The registry of the formats that Datestone reads. Their readers are listed in electron/engine/formats.
import type { CloudView } from "../cloud";
import { e57Format, type E57Summary } from "../e57";
import type { FormatFamily } from "../identify";
import { ifcFormat, type IfcSummary } from "../ifc";
import type { FileFormat } from "../inspection";
import type { ModelView } from "../model";

/** Each format's own field in an inspection's JSON. */
export interface Summaries {
  e57?: E57Summary;
  ifc?: IfcSummary;
}

export type FileView = CloudView | ModelView;

export const formats: { [Field in keyof Summaries]-?: FileFormat<NonNullable<Summaries[Field]>, FileView> } = {
  e57: e57Format,
  ifc: ifcFormat,
};

/** A family's name is also the extension of its files. */
export const families = {
  e57: { kind: "cloud", summary: "e57", buildmClass: "E57File" },
  ifc: { kind: "model", summary: "ifc", buildmClass: "IFCSPFFile" },
  ifcxml: { kind: "model", summary: "ifc" },
  ifczip: { kind: "model", summary: "ifc", isContainer: true },
} as const satisfies Record<ReadableFamily, Family>;

export type ReadableFamily = Exclude<FormatFamily, "other">;

export interface Family {
  kind: FileView["kind"];
  summary: keyof Summaries;
  /** The subclass of DigitalObject that buildm has for it. */
  buildmClass?: string;
  /** The content must be unpacked before it can be read. */
  isContainer?: boolean;
}

/** Null for "other", and for a family that only a later release knows. */
export function familyNamed(name: string): Family | null {
  return Object.hasOwn(families, name) ? families[name as ReadableFamily] : null;
}

/** An inspection's summary with the format that understands it; null if the file has no reader or could not be read. */
export function summaryOf(inspection: Summaries): { format: FileFormat<object, FileView>; summary: object } | null {
  for (const field of Object.keys(formats) as (keyof Summaries)[]) {
    const summary = inspection[field];
    if (summary) return { format: formats[field], summary };
  }
  return null;
}
