import { applyPolicy, type DepositFile, type Policy } from "../../shared/deposit";
import type { Inspection } from "../../shared/formats";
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
