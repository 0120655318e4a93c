// The link between a scan and a model. The deposit holds it, so it is saved, packed and undone like any other edit.
import type { DeviationReport, PairFit, Placement, PointPair, Refinement } from "../../shared/cloud/alignment/results";
import type { Alignment } from "../../shared/deposit/deposit";
import { callEngine } from "../engine/client";
import { t } from "../i18n";
import { currentDeposit, newId, now, replaceDeposit } from "../stores/deposit";
import { runJob } from "../stores/jobs";
import { digestOf, savedAlignment } from "./scene";
import type { ViewLayer } from "./view-store";

export interface Pair {
  scan: ViewLayer;
  model: ViewLayer;
}

function pathsOf({ scan, model }: Pair): { scanPath: string; modelPath: string } {
  return { scanPath: scan.file.source, modelPath: model.file.source };
}

/** Replaces the pair's link, or removes it. */
export function saveLink(pair: Pair, link: Omit<Alignment, "id" | "time" | "scan" | "model"> | null): void {
  const [scan, model] = [pair.scan, pair.model].map((layer) => ({
    fileId: layer.file.id,
    sha256: digestOf(currentDeposit(), layer) ?? "",
  }));
  const added = link && scan.sha256 && model.sha256 ? [{ id: newId(), time: now(), scan, model, ...link }] : [];
  const isOther = (other: Alignment): boolean =>
    other.scan.fileId !== scan.fileId || other.model.fileId !== model.fileId;
  replaceDeposit((deposit) => ({ ...deposit, alignments: [...deposit.alignments.filter(isOther), ...added] }));
}

export async function alignByPairs(pair: Pair, pairs: PointPair[]): Promise<PairFit> {
  const fit = await callEngine("model", "alignByPointPairs", { pairs });
  saveLink(pair, { transform: fit.transform, method: "point-pairs", refinedByIcp: false, deviation: null });
  return fit;
}

export async function refine(pair: Pair, { transform, method }: Placement): Promise<Refinement> {
  const refinement = await runJob(t("Refining the alignment"), (controls) =>
    callEngine("model", "refineAlignment", { ...pathsOf(pair), transform }, controls),
  );
  saveLink(pair, { transform: refinement.transform, method, refinedByIcp: true, deviation: null });
  return refinement;
}

export async function measureDeviation(
  pair: Pair,
  { transform, method }: Placement,
  toleranceMetres: number,
): Promise<DeviationReport> {
  const refinedByIcp = savedAlignment(currentDeposit(), pair.scan, pair.model)?.refinedByIcp ?? false;
  const request = { ...pathsOf(pair), transform, toleranceMetres };
  const report = await runJob(t("Measuring the deviation"), (controls) =>
    callEngine("model", "measureDeviation", request, controls),
  );
  saveLink(pair, { transform, method, refinedByIcp, deviation: report.deviation });
  return report;
}
