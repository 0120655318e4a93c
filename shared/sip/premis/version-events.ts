import type { Deposit, FileChange, RecordedFileChange } from "../../deposit";
import type { SipFile } from "../entities";
import type { PremisEvent } from "./event";

const eventTypes: Record<FileChange["kind"], string> = {
  added: "accession",
  replaced: "modification",
  removed: "deaccession",
};

/** Each file that was added, replaced or removed, in this version and in those before it. */
export function versionEvents({ fileChanges }: Deposit, files: SipFile[]): PremisEvent[] {
  const byPath = new Map(files.map((file) => [file.path, file]));
  return fileChanges.map((change) => {
    const file = byPath.get(change.path);
    // Bytes that have left the package are no object of it, so their event is one of the package as a whole.
    const linked = file?.inspection.sha256 === change.sha256 ? [{ id: file.id }] : [];
    return { ...changeEvent(change), files: linked, ofFileThatLeft: linked.length === 0 };
  });
}

function changeEvent(change: RecordedFileChange): Omit<PremisEvent, "files"> {
  const { id, kind, path, version, time, agent, reason, previousSha256, sha256 } = change;
  const digests = [previousSha256 && `SHA-256 before: ${previousSha256}`, sha256 && `SHA-256 after: ${sha256}`];
  return {
    id,
    type: eventTypes[kind],
    time,
    // Quoted as JSON, because XML cannot hold every character that a name can.
    detail: `The file ${JSON.stringify(path)} was ${kind} in version ${version}.`,
    outcome: "success",
    notes: [reason, ...digests.flatMap((digest) => digest ?? [])],
    agents: [{ agent, role: "authorizer" }],
  };
}
