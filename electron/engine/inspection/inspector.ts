import type { Policy } from "../../../shared/deposit";
import type { Inspection } from "../../../shared/formats";
import type { Job } from "../../../shared/io";
import { inspectFile } from "./inspect-file";

/** The flags of `datestone inspect`. */
export interface InspectSettings {
  /** Also estimate the quality of an E57's scans. */
  quality?: boolean;
  /** Paths of IDS files that a model must meet. */
  ids?: string[];
  /** The path of a policy file, or `lenient`, `strict` or `heritage`. */
  policy?: string;
}

export type Inspector = (path: string, job: Job) => Promise<Inspection>;

/** Loads the policy and IDS files once, and gives a function that inspects and judges a file. */
export async function inspector({
  quality = false,
  ids = [],
  policy: policyName,
}: InspectSettings): Promise<Inspector> {
  if (policyName === undefined && ids.length === 0) return (path, job) => inspectFile(path, { quality }, job);
  const [{ loadIds, loadPolicy }, { applyPolicy }, { inspectOptionsFor }] = await Promise.all([
    import("../deposit/load-policy"),
    import("../../../shared/deposit/judge"),
    import("../../../shared/deposit/policy"),
  ]);
  const base = await loadPolicy(policyName ?? "lenient");
  const policy: Policy = { ...base, ids: [...base.ids, ...(await Promise.all(ids.map(loadIds)))] };
  const needed = inspectOptionsFor(policy);
  return async (path, job) =>
    applyPolicy(await inspectFile(path, { ...needed, quality: quality || needed.quality }, job), policy);
}
