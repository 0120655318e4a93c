// The alignment of a scan with a model or another scan. The deposit holds it, so it is saved, packed and undone like any other edit.
import type { DeviationReport, Fit, PairFit, Placement, PointPair, Refinement } from "../../shared/alignment";
import type { Alignment } from "../../shared/deposit";
import { product } from "../../shared/product";
import { callEngine } from "../engine/client";
import { t } from "../i18n";
import { currentDeposit, newId, now, replaceDeposit } from "../stores/deposit";
import { runJob } from "../stores/jobs";
import { digestOf, pairKey, savedAlignment } from "./arrangement";
import { useView, type ShownFile } from "./view-store";

export interface Pair {
  scan: ShownFile;
  /** A model, or another scan. */
  fixed: ShownFile;
}

function pathsOf({ scan, fixed }: Pair): { scanPath: string; modelPath: string } {
  return { scanPath: scan.file.source, modelPath: fixed.file.source };
}

/** Replaces the pair's alignment, or removes it. */
export function saveAlignment(pair: Pair, alignment: Omit<Alignment, "id" | "time" | "scan" | "model"> | null): void {
  const [scan, model] = [pair.scan, pair.fixed].map((drawable) => ({
    fileId: drawable.file.id,
    sha256: digestOf(currentDeposit(), drawable) ?? "",
  }));
  const added =
    alignment && scan.sha256 && model.sha256
      ? [{ id: newId(), release: product.version, time: now(), scan, model, ...alignment }]
      : [];
  // Two scans may have been aligned the other way round.
  const isOther = (other: Alignment): boolean =>
    ![scan, model].every(({ fileId }) => fileId === other.scan.fileId || fileId === other.model.fileId);
  replaceDeposit((deposit) => ({ ...deposit, alignments: [...deposit.alignments.filter(isOther), ...added] }));
}

/** If nothing matches, the alignment that the pair has stays. */
export async function alignAutomatically(pair: Pair): Promise<void> {
  const request = { fixedPath: pair.fixed.file.source, scanPath: pair.scan.file.source };
  const registration = await runJob(t("Searching for the scan's place"), (controls) =>
    callEngine("model", "registerScan", request, controls),
  );
  const key = pairKey(pair.scan, pair.fixed);
  useView.setState(({ registrations }) => ({ registrations: { ...registrations, [key]: registration } }));
  if (registration.best) takeFit(pair, registration.best);
}

export function takeFit(pair: Pair, { transform }: Fit): void {
  saveAlignment(pair, { transform, method: "automatic", refinedByIcp: true, deviation: null });
}

export async function alignByPairs(pair: Pair, pairs: PointPair[]): Promise<PairFit> {
  const fit = await callEngine("model", "alignByPointPairs", { pairs });
  saveAlignment(pair, { transform: fit.transform, method: "point-pairs", refinedByIcp: false, deviation: null });
  return fit;
}

export async function refine(pair: Pair, { transform, method }: Placement): Promise<Refinement> {
  const refinement = await runJob(t("Refining the alignment"), (controls) =>
    callEngine("model", "refineAlignment", { ...pathsOf(pair), transform }, controls),
  );
  if (refinement.improved) {
    saveAlignment(pair, { transform: refinement.transform, method, refinedByIcp: true, deviation: null });
  }
  return refinement;
}

export async function measureDeviation(
  pair: Pair,
  { transform, method }: Placement,
  toleranceMetres: number,
): Promise<DeviationReport> {
  const refinedByIcp = savedAlignment(currentDeposit(), pair.scan, pair.fixed)?.refinedByIcp ?? false;
  const request = { ...pathsOf(pair), transform, toleranceMetres };
  const report = await runJob(t("Measuring the deviation"), (controls) =>
    callEngine("model", "measureDeviation", request, controls),
  );
  saveAlignment(pair, { transform, method, refinedByIcp, deviation: report.deviation });
  return report;
}
