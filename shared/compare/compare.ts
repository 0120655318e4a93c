import { msg, phrase, type Message } from "../i18n";
import { Failure, type Job } from "../io";
import { compareScanFiles } from "./compare-scans";
import type { ComparedPart, Comparison, PropertyComparison } from "./comparison";
import { compareModels } from "./models/compare-models";
import { scanColumn, type SignificantProperties } from "./properties";

export function requireSameKind(a: Pick<SignificantProperties, "kind" | "fileName">, b: typeof a): void {
  if (a.kind === b.kind) return;
  const names = { first: a.fileName, second: b.fileName };
  const message =
    a.kind === "e57"
      ? phrase("{first} is a scan (E57), but {second} is a model (IFC).", names)
      : phrase("{first} is a model (IFC), but {second} is a scan (E57).", names);
  throw new Failure("invalid", message, "Compare two scans or two models.");
}

/** What `b`, the derivative, has kept of `a`, the original. */
export async function compareProperties(
  a: SignificantProperties,
  b: SignificantProperties,
  toleranceMetres: number,
  job: Job,
): Promise<Comparison> {
  requireSameKind(a, b);
  for (const { file, fileName } of [a, b]) {
    if (file.encoding !== "xml") continue;
    const message = phrase("{fileName} is ifcXML, whose elements cannot be compared.", { fileName });
    throw new Failure("unsupported", message, "Export the model as a plain IFC file.");
  }
  const content =
    a.kind === "e57" ? await compareScanFiles(a, b, toleranceMetres, job) : compareModels(a, b, toleranceMetres);
  const isCopy = a.sha256 !== "" && a.sha256 === b.sha256;
  content.notCompared.push(...[a, b].filter(isEarlyRecord).map(earlyRecordNote));
  const { properties: own, notCompared } = isCopy ? asCopy(content) : content;
  const properties = [...own, integrity(a, b)];
  const counted = properties.filter(({ compared }) => compared !== false);
  const main = counted.filter(({ name }) => name === "geometry" || name === "products");
  const others = counted.filter((property) => !main.includes(property));
  const groups = [main, others].filter((group) => group.length > 0);
  return {
    kind: a.kind,
    a: { fileName: a.fileName, sha256: a.sha256 },
    b: { fileName: b.fileName, sha256: b.sha256 },
    toleranceMetres,
    similarity: mean(groups.map((group) => mean(group.map(({ similarity }) => similarity)))),
    properties,
    notCompared,
  };
}

/** The first release's records hold neither the scan of a point or image, nor what they leave out. */
function isEarlyRecord({ kind, content, samples, damaged }: SignificantProperties): boolean {
  if (kind === "ifc") return !damaged && !content;
  return samples.some(({ attributes }) => !attributes.includes(scanColumn));
}

function earlyRecordNote({ fileName }: SignificantProperties): Message {
  return phrase("The record of {fileName} was written by an earlier version, and holds less than is compared today.", {
    fileName,
  });
}

/** Files with the same bytes are the same in all that could not be compared otherwise. */
function asCopy({ properties }: ComparedPart): ComparedPart {
  return {
    properties: properties.map(({ compared, ...property }) =>
      compared === false ? { ...property, similarity: 1 } : property,
    ),
    notCompared: [],
  };
}

const mean = (values: number[]): number => values.reduce((sum, value) => sum + value, 0) / values.length;

/** What cannot be read cannot be shown to be the same. */
function integrity(a: SignificantProperties, b: SignificantProperties): PropertyComparison {
  const text = msg("{name} is damaged or could not be read whole.");
  const differences = [a, b]
    .filter(({ damaged }) => damaged)
    .map(({ fileName }) => ({ lost: true, text, values: { name: fileName } }));
  return {
    name: "integrity",
    label: msg("Integrity"),
    similarity: differences.length > 0 ? 0 : 1,
    a: null,
    b: null,
    differences,
  };
}
