import { phrase } from "../../i18n";
import { documentListPath, packageRecordPath, type ProfileName } from "../layout";
import type { Audit } from "./audit";
import { checksumLines, readList } from "./lists";

/** Rosetta and Archivematica give digests for the originals only. Our own packages list the other `documents`. */
export async function auditDocumentList(audit: Audit, profile: ProfileName, documents: string[]): Promise<void> {
  const by = documentListPath;
  if (!audit.files.sizes.has(by)) {
    if (!packageRecordPath(profile, audit.files.sizes)) return;
    return audit.add("package-file-missing", by, phrase("{path} is missing.", { path: by }));
  }
  const text = await readList(audit, by);
  if (text === undefined) return;
  const listed = new Set([by]);
  for (const { digest, path } of checksumLines(audit, by, text)) {
    const file = audit.follow({ by, base: "", spellings: [path] });
    if (!file) continue;
    audit.claimDigest(file, by, "sha256", digest);
    listed.add(file);
  }
  audit.requireListed(documents, listed, { path: by });
}
