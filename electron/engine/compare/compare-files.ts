import {
  compareProperties,
  looksLikeXcdl,
  plansForComparison,
  readXcdl,
  requireSameKind,
  type Comparison,
  type SignificantProperties,
} from "../../../shared/compare";
import type { Inspection } from "../../../shared/formats";
import { latin1, type Job } from "../../../shared/io";
import { compareLimits } from "../../../shared/limits";
import { inspectFile } from "../inspection";
import { readWholeFile, withSourceFile } from "../io";
import { comparedKind, readProperties } from "./read-properties";

type Side = SignificantProperties | Inspection;

/** What the derivative has kept of the original. Each is an E57 file, an IFC model or the XCDL record of one. */
export async function compareFiles(
  original: string,
  derivative: string,
  toleranceMetres: number,
  job: Job,
): Promise<Comparison> {
  // A wrong name must show before the first file has been read to its end.
  const [isRecordA, isRecordB] = [await startsAsXcdl(original), await startsAsXcdl(derivative)];
  const open = async (path: string, isRecord: boolean): Promise<Side> =>
    isRecord ? readXcdl(await readWholeFile(path, compareLimits.xcdlBytes), path) : inspectFile(path, {}, job);
  const [a, b] = [await open(original, isRecordA), await open(derivative, isRecordB)];

  const named = (side: Side): Pick<SignificantProperties, "kind" | "fileName"> =>
    "kind" in side ? side : { kind: comparedKind(side), fileName: side.path };
  requireSameKind(named(a), named(b));

  const recorded = [a, b].flatMap((side) => ("kind" in side ? side.samples : []));
  const plans = plansForComparison(toleranceMetres, recorded);
  const read = async (side: Side): Promise<SignificantProperties> =>
    "kind" in side ? side : readProperties(side, plans, job);
  return compareProperties(await read(a), await read(b), toleranceMetres, job);
}

function startsAsXcdl(path: string): Promise<boolean> {
  return withSourceFile(path, async (file) => looksLikeXcdl(latin1(await file.read(0, 4096))));
}
