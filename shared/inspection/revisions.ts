import { firstRelease, product } from "../product";
import type { FormatFamily, Inspection, Reader } from "./inspection";

// Raise a number with every change that can alter what an inspection says. Deposits then read those files again.

/** Of what every file goes through: identification and the digest. */
const identificationRevision = 1;

const readerRevisions: Record<FormatFamily, number> = { e57: 1, ifc: 1, ifcxml: 1, ifczip: 1, other: 0 };

export function currentReader(family: FormatFamily): Reader {
  return { release: product.version, revision: identificationRevision + readerRevisions[family] };
}

/** The first release did not sign its inspections. */
export function readerOf({ reader }: Inspection): Reader {
  return reader ?? { release: firstRelease, revision: 0 };
}

/** Whether the reader has improved since. What a later release has read is never outdated. */
export function isOutdated(inspection: Inspection): boolean {
  return readerOf(inspection).revision < currentReader(inspection.format.family).revision;
}
