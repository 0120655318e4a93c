import type { DepositFile } from "../../shared/deposit/deposit";
import { applyPolicy } from "../../shared/deposit/judge";
import type { Policy } from "../../shared/deposit/policy";
import type { Inspection } from "../../shared/inspection/inspection";
import { useDeposit } from "../stores/deposit";

const cache = new WeakMap<Inspection, { policy: Policy | null; result: Inspection }>();

/** A file's inspection under a policy: the same object for as long as both stay the same. */
export function judged({ inspection }: DepositFile, policy: Policy | null): Inspection | null {
  if (!inspection) return null;
  let entry = cache.get(inspection);
  if (entry?.policy !== policy) cache.set(inspection, (entry = { policy, result: applyPolicy(inspection, policy) }));
  return entry.result;
}

export function useJudged(file: DepositFile): Inspection | null {
  return judged(
    file,
    useDeposit((deposit) => deposit.policy),
  );
}
