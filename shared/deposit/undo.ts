import type { Deposit } from "./deposit";
import { withPolicy } from "./policy";

/** An earlier state of a deposit, with what has been learnt since: undo takes back edits, not inspections or exports. */
export function withReadings(earlier: Deposit, present: Deposit): Deposit {
  const known = new Map(present.files.map((file) => [file.id, file]));
  let changed = false;
  const files = earlier.files.map((file) => {
    const { source, bytes, modified, inspection, inspected } = known.get(file.id) ?? file;
    if (inspection === file.inspection && source === file.source && modified === file.modified) return file;
    changed = true;
    return { ...file, source, bytes, modified, inspection, inspected };
  });
  const restored = { ...earlier, files: changed ? files : earlier.files, exports: present.exports };
  // The present inspections were made under the present policy.
  return earlier.policy === present.policy
    ? restored
    : withPolicy({ ...restored, policy: present.policy }, earlier.policy);
}
