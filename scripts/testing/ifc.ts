import type { Characterisation } from "../../shared/formats/inspection";
import { newIfcLog } from "../../shared/ifc/findings";
import { inspectModel } from "../../shared/ifc/inspect-model";
import type { ReadOptions } from "../../shared/ifc/read-step";
import type { Finding } from "../../shared/inspection/finding";
import type { IdsDocument } from "../../shared/inspection/options";
import { syncMemorySource } from "../../shared/io/byte-source";
import { unattendedJob } from "../../shared/io/job";

export interface StepParts {
  schema?: string;
  description?: string;
  fileName?: string;
}

/** A STEP file around some instances, with a faultless header unless parts of it are given. */
export function stepFile(data: string, parts: StepParts = {}): string {
  const {
    schema = "IFC4",
    description = "('ViewDefinition [ReferenceView]'),'2;1'",
    fileName = "'mill.ifc','2024-05-06T07:08:09',('Mill Survey'),('Mill Trust'),'Writer 1','Modeller 2',''",
  } = parts;
  const header = `FILE_DESCRIPTION(${description});\nFILE_NAME(${fileName});\nFILE_SCHEMA(('${schema}'));`;
  return `ISO-10303-21;\nHEADER;\n${header}\nENDSEC;\nDATA;\n${data}\nENDSEC;\nEND-ISO-10303-21;\n`;
}

/** A well-formed GlobalId in apostrophes, different for each number. */
export const guid = (number: number): string => `'${String(number).padStart(22, "0")}'`;

/** Each character of a text stands for one byte. */
export function inspectStep(
  text: string | Uint8Array,
  options: ReadOptions & { ids?: IdsDocument[]; encoding?: "step" | "xml" } = {},
): Promise<Omit<Characterisation, "sha256">> {
  const source = syncMemorySource(typeof text === "string" ? Buffer.from(text, "latin1") : text);
  const bytes = { source, encoding: options.encoding ?? "step", container: null };
  return inspectModel(bytes, options.ids ?? [], newIfcLog(), unattendedJob(), options);
}

/** The findings that are more than information, each as `code`, `code:group` or `code:group×count`. */
export function faultsOf({ findings }: { findings: Finding[] }): string[] {
  return findings
    .filter(({ severity }) => severity !== "info")
    .map(({ code, group, count }) => `${code}${group ? `:${group}` : ""}${count > 1 ? `×${count}` : ""}`)
    .sort();
}
