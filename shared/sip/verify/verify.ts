import type { Job } from "../../io/job";
import type { Digests } from "../digests";
import { documentListPath, packageRecordPath, type ProfileName } from "../layout";
import type { Fixity } from "../plan";
import { auditArchivematica, checksumFileName } from "./archivematica";
import { Audit, isError, type PackageFinding } from "./audit";
import { auditBag, manifestName } from "./bagit";
import { auditEark } from "./eark";
import { checkFixity, type NewDigester } from "./fixity";
import { checksumLines, readList } from "./lists";
import type { PackageFiles } from "./package-files";
import { auditRosetta, rosettaMetsName } from "./rosetta";

export interface Verdict {
  /** Null if a ZIP is too damaged to tell. */
  profile: ProfileName | null;
  valid: boolean;
  files: number;
  bytes: number;
  /** How many files were read and held against a digest. */
  checkedFiles: number;
  /** Errors first. */
  findings: PackageFinding[];
}

/** What `verify --format json` prints. */
export interface Verification extends Verdict {
  path: string;
  container: "folder" | "zip";
}

/** Sure signs come first; the later ones tell what a package was that has lost its main document. */
export function recogniseProfile({ sizes, folders }: Pick<PackageFiles, "sizes" | "folders">): ProfileName | null {
  const some = (pattern: RegExp): boolean => [...sizes.keys()].some((path) => pattern.test(path));
  if (sizes.has("bagit.txt") || some(manifestName)) return "bagit";
  if (folders.has("content/streams")) return "rosetta";
  if (some(checksumFileName) || sizes.has("metadata/metadata.csv")) return "archivematica";
  if (sizes.has("METS.xml") || folders.has("representations")) return "eark";
  if (some(rosettaMetsName)) return "rosetta";
  if (folders.has("objects")) return "archivematica";
  return sizes.has("bag-info.txt") ? "bagit" : null;
}

const audits: Record<ProfileName, (audit: Audit) => Promise<void>> = {
  bagit: auditBag,
  eark: auditEark,
  rosetta: (audit) => auditRosetta(audit).then(() => auditDocumentList(audit, "rosetta", "content/streams/")),
  archivematica: (audit) => auditArchivematica(audit).then(() => auditDocumentList(audit, "archivematica", "objects/")),
};

export interface WritersKnowledge {
  /** What it wrote: with this, no file escapes the check, whatever the format lists. */
  written: ReadonlyMap<string, Fixity>;
  /** Of the files that it has read back from the drive already. */
  digests: ReadonlyMap<string, Digests>;
}

export async function verifyFiles(
  files: PackageFiles,
  newDigester: NewDigester,
  job: Job,
  writer?: WritersKnowledge,
): Promise<Verdict> {
  const profile = recogniseProfile(files);
  const audit = new Audit(files);
  if (profile) await audits[profile](audit);
  if (writer) auditWritten(audit, writer.written);
  reportUndigested(audit);
  const checkedFiles = await checkFixity(audit, newDigester, job, writer?.digests);
  const { findings } = audit;
  const bytes = [...files.sizes.values()].reduce((sum, size) => sum + size, 0);
  const valid = profile !== null && !findings.some(isError);
  return { profile, valid, files: files.sizes.size, bytes, checkedFiles, findings };
}

/** Only our own packages have this list. */
async function auditDocumentList(audit: Audit, profile: ProfileName, originalsFolder: string): Promise<void> {
  const by = documentListPath;
  if (!audit.files.sizes.has(by)) {
    if (packageRecordPath(profile, audit.files.sizes)) audit.add("package-file-missing", by, `${by} is missing.`);
    return;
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
  const documents = [...audit.files.sizes.keys()].filter((path) => !path.startsWith(originalsFolder));
  audit.requireListed(documents, listed, by);
}

function auditWritten(audit: Audit, written: ReadonlyMap<string, Fixity>): void {
  const by = "the export";
  for (const [path, { bytes, digests }] of written) {
    const file = audit.follow({ by, base: "", spellings: [path] });
    if (file) audit.claim(file, { by, bytes, digest: { algorithm: "sha256", hex: digests.sha256 } });
  }
}

/** A verdict of "valid" must not suggest that bytes were checked where the package gives nothing to check them by. */
function reportUndigested(audit: Audit): void {
  const reported = new Set(audit.findings.map(({ path }) => path));
  for (const [path, claims] of audit.claims) {
    if (reported.has(path) || claims.some(({ digest }) => digest)) continue;
    audit.add("package-not-checked", path, `The package gives no digest of a known kind for ${path}.`);
  }
}
