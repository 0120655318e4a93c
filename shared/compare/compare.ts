import { msg } from "../i18n/message";
import { Failure } from "../io/failure";
import type { Job } from "../io/job";
import { compareModels } from "./compare-models";
import { compareScanFiles } from "./compare-scans";
import type { Comparison, PropertyComparison } from "./comparison";
import type { SignificantProperties } from "./properties";

const kindNames = { e57: "a scan (E57)", ifc: "a model (IFC)" };

export function requireSameKind(a: Pick<SignificantProperties, "kind" | "fileName">, b: typeof a): void {
  if (a.kind === b.kind) return;
  const message = `${a.fileName} is ${kindNames[a.kind]}, but ${b.fileName} is ${kindNames[b.kind]}.`;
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
    const message = `${fileName} is ifcXML, whose elements cannot be compared.`;
    throw new Failure("unsupported", message, "Export the model as a plain IFC file.");
  }
  const content =
    a.kind === "e57" ? await compareScanFiles(a, b, toleranceMetres, job) : compareModels(a, b, toleranceMetres);
  const properties = [...content, integrity(a, b)];
  const main = properties.filter(({ name }) => name === "geometry" || name === "products");
  const groups = [main, properties.filter((property) => !main.includes(property))].filter((group) => group.length > 0);
  return {
    kind: a.kind,
    a: { fileName: a.fileName, sha256: a.sha256 },
    b: { fileName: b.fileName, sha256: b.sha256 },
    toleranceMetres,
    similarity: mean(groups.map((group) => mean(group.map(({ similarity }) => similarity)))),
    properties,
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
