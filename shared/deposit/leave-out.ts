// Leaving files out on a person's word, and putting them back. Nothing on the drive is touched.
import { isStubFinding } from "../identify";
import type { Deposit, DepositFile, Omission } from "./deposit";
import { addFiles, removeFiles } from "./files";
import { needlessFiles } from "./needless";

/** Takes files out of the deposit, and records each as an omission with the reason that holds for it. */
export function leaveOutFiles(deposit: Deposit, ids: ReadonlySet<string>): Deposit {
  const { needless } = needlessFiles(deposit);
  const known = new Map(needless.map((entry) => [entry.file, entry]));
  const leaving = deposit.files.filter(({ id }) => ids.has(id));
  if (leaving.length === 0) return deposit;
  const paths = new Set(leaving.map(({ path }) => path));
  const omissions = leaving.map((file): Omission => {
    const { reason, duplicateOf } = known.get(file) ?? {};
    // The inspection is made again if the file returns: by then its bytes or the policy may have changed.
    const kept = { path: file.path, file: { ...file, inspection: null, inspected: null } };
    // A copy that leaves together with its original does not leave for being a copy.
    if (!reason || (duplicateOf && paths.has(duplicateOf))) return { ...kept, reason: plainReason(file) };
    return { ...kept, reason, ...(duplicateOf && { duplicateOf }) };
  });
  return { ...removeFiles(deposit, ids), omissions: [...deposit.omissions, ...omissions] };
}

function plainReason({ inspection }: DepositFile): Omission["reason"] {
  if (inspection?.findings.some(isStubFinding)) return "stub";
  return inspection?.status === "damaged" ? "damaged" : "chosen";
}

/** The files return with their descriptions, and are read again. */
export function putBack(deposit: Deposit, omissions: Omission[]): Deposit {
  return addFiles(deposit, { files: omissions.flatMap(({ file }) => file ?? []), omissions: [] }).deposit;
}

/** For files that were added by mistake, whose names are not to reach the archive. */
export function forgetOmissions(deposit: Deposit, omissions: Omission[]): Deposit {
  const forgotten = new Set(omissions);
  return { ...deposit, omissions: deposit.omissions.filter((omission) => !forgotten.has(omission)) };
}
