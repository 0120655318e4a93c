import { english, phrase, plural, type Message } from "../../i18n";
import type { Job } from "../../io";
import { product } from "../../product";
import type { Container } from "../container";
import type { Digests } from "../digests";
import type { ProfileName } from "../layout";
import type { Fixity } from "../plan";
import { auditArchivematica, checksumFileName } from "./archivematica";
import { Audit, isError, type PackageFinding } from "./audit";
import { auditBag, manifestName } from "./bagit";
import { auditEark } from "./eark";
import { checkFixity, type NewDigester } from "./fixity";
import type { PackageFiles } from "./package-files";
import { auditRosetta, rosettaMetsName } from "./rosetta";

/** Something that was checked, or was not. */
export interface PackageCheck {
  /** The English of `wording`. */
  message: string;
  wording: Message;
}

export interface PackageVerdict {
  /** Null if an archive is too damaged to tell. */
  profile: ProfileName | null;
  /** "cannot-tell" if no fault was found, but the package lists no content, or none with a digest. */
  outcome: "valid" | "not-valid" | "cannot-tell";
  /** Whether the outcome is "valid". */
  valid: boolean;
  files: number;
  bytes: number;
  /** How many files were read and held against a digest. */
  checkedFiles: number;
  /** Errors first. */
  findings: PackageFinding[];
  checked: PackageCheck[];
  notChecked: PackageCheck[];
}

/** What `verify --format json` prints. */
export interface Verification extends PackageVerdict {
  path: string;
  container: Container;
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

/** Each returns the package's content: the listed files that it is there to carry. */
const audits: Record<ProfileName, (audit: Audit) => Promise<string[]>> = {
  bagit: auditBag,
  eark: auditEark,
  rosetta: auditRosetta,
  archivematica: auditArchivematica,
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
): Promise<PackageVerdict> {
  const profile = recogniseProfile(files);
  const audit = new Audit(files);
  const content = profile ? await audits[profile](audit) : [];
  if (writer) auditWritten(audit, writer.written);
  reportUndigested(audit);
  const checkedFiles = await checkFixity(audit, newDigester, job, writer?.digests);
  const { findings } = audit;
  const isProven = content.some((path) => hasDigest(audit, path));
  const faultless = isProven ? "valid" : "cannot-tell";
  const outcome = profile === null || findings.some(isError) ? "not-valid" : faultless;
  return {
    profile,
    outcome,
    valid: outcome === "valid",
    files: files.sizes.size,
    bytes: [...files.sizes.values()].reduce((sum, size) => sum + size, 0),
    checkedFiles,
    findings,
    ...scopeOf(audit, content, checkedFiles),
  };
}

function scopeOf(
  audit: Audit,
  content: string[],
  checkedFiles: number,
): Pick<PackageVerdict, "checked" | "notChecked"> {
  const [checked, notChecked] = [[...audit.checked], [...audit.notChecked]];
  if (checkedFiles > 0) {
    checked.unshift(
      plural(
        checkedFiles,
        "{count} file was read and held against its digest.",
        "{count} files were read and held against their digests.",
      ),
    );
  }
  const others = audit.files.sizes.size - checkedFiles;
  if (others > 0) {
    notChecked.unshift(
      plural(others, "{count} file was not held against a digest.", "{count} files were not held against a digest."),
    );
  }
  if (content.length === 0) {
    notChecked.unshift(
      phrase("Whether the content is complete and unaltered: no file of it is both listed and there."),
    );
  } else if (!content.some((path) => hasDigest(audit, path))) {
    notChecked.unshift(phrase("Whether the content is unaltered: the package gives no digest for any file of it."));
  }
  notChecked.push(
    phrase(
      "Whether XML documents meet their schemas, and whether scans, models and other files are sound in themselves.",
    ),
  );
  const asCheck = (wording: Message): PackageCheck => ({ message: english(wording), wording });
  return { checked: checked.map(asCheck), notChecked: notChecked.map(asCheck) };
}

function hasDigest({ claims }: Audit, path: string): boolean {
  return claims.get(path)?.some(({ digest }) => digest) ?? false;
}

function auditWritten(audit: Audit, written: ReadonlyMap<string, Fixity>): void {
  const by = product.name;
  for (const [path, { bytes, digests }] of written) {
    const file = audit.find(path);
    if (file) audit.claim(file, { by, bytes, digest: { algorithm: "sha256", hex: digests.sha256 } });
    else audit.add("package-file-missing", path, phrase("{path} is missing.", { path }));
  }
}

/** A verdict of "valid" must not suggest that bytes were checked where the package gives nothing to check them by. */
function reportUndigested(audit: Audit): void {
  for (const path of audit.claims.keys()) {
    if (audit.reported.has(path) || hasDigest(audit, path)) continue;
    audit.add("package-not-checked", path, phrase("The package gives no digest of a known kind for {path}.", { path }));
  }
}
