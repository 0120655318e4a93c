import { fieldIndex, type Field } from "../document/prototype";
import type { PointValidator } from "./point-validator";
import { addViolation } from "./scan-statistics";

/** A check that needs the runs in their order, or data beside the plan. It follows the validator's `measure`. */
export type RunCheck = (validator: PointValidator) => void;

/** A pulse's returns must count from 0 in steps of 1, stay below their count, and agree on it. */
export function returnsCheck(fields: Field[]): RunCheck | null {
  const [indexField, countField] = [fieldIndex(fields, "returnIndex"), fieldIndex(fields, "returnCount")];
  if (indexField < 0) return null;
  let [nextRecord, lastIndex, lastCount] = [0, 0, 1];
  return ({ columns, statistics }) => {
    const { first, count } = columns.run;
    const indices = columns.values(indexField);
    const counts = countField < 0 ? null : columns.values(countField);
    // After records lost to damage, whatever comes is in order.
    if (first !== nextRecord) [lastIndex, lastCount] = [indices[0] - 1, counts?.[0] ?? Infinity];
    nextRecord = first + count;
    let [faults, firstFault] = [0, 0];
    for (let i = 0; i < count; i++) {
      const index = indices[i];
      const total = counts ? counts[i] : Infinity;
      const continues = lastIndex + 1 < lastCount && index === lastIndex + 1 && total === lastCount;
      const begins = index === 0 && (!counts || lastIndex + 1 >= lastCount);
      if (index < 0 || index >= total || !(continues || begins)) {
        if (faults === 0) firstFault = i;
        faults++;
      }
      lastIndex = index;
      lastCount = total;
    }
    addViolation(statistics, "returns", faults, first + firstFault, indices[firstFault]);
  };
}
