import { phrase } from "../../i18n";
import { baseName, foldedName, isSystemFile } from "../../paths";
import { product } from "../../product";
import { algorithmNamed, type Algorithm } from "../digests";
import { packageRecordPath } from "../layout";
import type { Audit } from "./audit";
import { checksumLines, linesOf, readList, type ChecksumLine } from "./lists";
import { auditMets } from "./mets";
import { checkBagInfo, readDeclaration, type Declaration } from "./tag-files";

export const manifestName = /^(tag)?manifest-([^/]+)\.txt$/;

interface Manifest {
  path: string;
  ofTags: boolean;
  algorithm: Algorithm | null;
}

/** RFC 8493, and the drafts from 0.93 on. Nothing that fetch.txt names is ever fetched. Returns the payload. */
export async function auditBag(audit: Audit): Promise<string[]> {
  const declaration = await readDeclaration(audit);
  const manifests = [...audit.files.sizes.keys()].flatMap((path): Manifest | [] => {
    const [whole, tag, algorithm] = manifestName.exec(path) ?? [];
    return whole ? { path, ofTags: Boolean(tag), algorithm: algorithmNamed(algorithm) } : [];
  });
  if (!audit.files.folders.has("data")) {
    audit.add("package-structure", "data", phrase("The bag has no data folder."));
  }
  if (!manifests.some(({ ofTags, algorithm }) => !ofTags && algorithm)) {
    const wording = phrase("The bag has no payload manifest of a known algorithm.");
    audit.add("package-structure", "manifest-sha256.txt", wording);
  }

  const payload = audit.filesUnder("data");
  const listedAnywhere = new Set<string>();
  let hasList = false;
  for (const manifest of manifests) {
    const listed = await auditManifest(audit, manifest, declaration);
    if (!listed) continue;
    listed.forEach((path) => listedAnywhere.add(path));
    hasList ||= !manifest.ofTags;
    if (manifest.ofTags) checkTagCoverage(audit, manifest, listed, manifests, declaration);
    else if (declaration.strict) audit.requireListed(payload, listed, { path: manifest.path });
  }
  if (hasList) {
    audit.requireListed(payload, listedAnywhere, "manifest");
    audit.checked.push(
      phrase("Whether the manifests list every file of the payload, and whether each listed file is there."),
    );
  }
  for (const path of payload.filter((file) => listedAnywhere.has(file) && isSystemFile(baseName(file)))) {
    const wording = phrase("{path} is a system file, which a file manager may change at any time.", { path });
    audit.add("package-name-risk", path, wording);
  }
  const software = await checkBagInfo(audit, declaration);
  await checkFetchList(audit, declaration, listedAnywhere);
  audit.checked.push(phrase("The form of bagit.txt and the other tag files, by the rules of BagIt."));
  audit.notChecked.push(phrase("The rules of an archive's own BagIt profile."));

  // To BagIt the payload is opaque. Only in a bag that we made do we know what its METS must say.
  const isOurs = software.startsWith(product.name) && packageRecordPath("bagit", audit.files.sizes) !== undefined;
  if (isOurs && audit.files.sizes.has("data/METS.xml")) {
    await auditMets(audit, "data/METS.xml", { base: "data", isOurs });
    audit.checked.push(phrase("Whether each file and ID which data/METS.xml refers to is there."));
  }
  return payload.filter((path) => listedAnywhere.has(path));
}

/**
 * Only these three are ever encoded. But bagit-python leaves `%` as it is, old Windows tools wrote backslashes, and
 * editors leave spaces at the end of a line.
 */
function spellings(written: string): string[] {
  return [
    written.replace(/%(25|0a|0d)/gi, decodeURIComponent),
    written,
    written.replaceAll("\\", "/"),
    written.trimEnd(),
  ];
}

/** Returns the files that the manifest lists and the bag holds. */
async function auditManifest(audit: Audit, manifest: Manifest, bag: Declaration): Promise<Set<string> | undefined> {
  const { path: by, ofTags, algorithm } = manifest;
  const text = await readList(audit, by, { encoding: bag.encoding });
  if (text === undefined) return undefined;
  if (!algorithm) {
    audit.add("package-not-checked", by, phrase("{by} uses an algorithm that Datestone does not know.", { by }));
  }
  const lines = checksumLines(audit, by, text);
  const twinKey = ({ digest, path }: ChecksumLine): string => `${digest.toLowerCase()} ${foldedName(path)}`;
  const present = new Map(lines.filter(({ path }) => audit.find(path)).map((line) => [twinKey(line), line.path]));
  const written = new Set<string>();
  const listed = new Set<string>();

  for (const line of lines) {
    const { digest, path, marked } = line;
    if (marked || path.startsWith("./") || path.startsWith("data\\")) {
      const wording = phrase("{by} writes paths as a shell or md5sum does, not as BagIt prescribes.", { by });
      audit.add("package-irregular", by, wording);
    }
    if (written.has(path)) {
      const code = bag.strict ? "package-list-malformed" : "package-irregular";
      audit.add(code, by, phrase("{by} lists {path} twice.", { by, path }));
    }
    written.add(path);
    // A disk that ignores case or Unicode form holds one file for two such lines.
    const twin = present.get(twinKey(line)) ?? path;
    if (twin !== path) {
      audit.add("package-name-risk", path, phrase("{path} and {twin} differ only in case or accents.", { path, twin }));
    }
    const file = audit.follow({ by, base: "", spellings: [...spellings(path), twin] });
    if (!file) continue;
    if (/\s$/.test(path) && !/\s$/.test(file)) {
      audit.add("package-irregular", by, phrase("{by} has spaces after a path.", { by }));
    }
    if (file.startsWith("data/") === ofTags) {
      const wording = ofTags
        ? phrase("{by} lists {file}, which is in the payload.", { by, file })
        : phrase("{by} lists {file}, which is not in the payload.", { by, file });
      audit.add("package-structure", file, wording);
    }
    listed.add(file);
    if (algorithm) audit.claimDigest(file, by, algorithm, digest);
  }
  return listed;
}

function checkTagCoverage(audit: Audit, own: Manifest, listed: Set<string>, all: Manifest[], bag: Declaration): void {
  for (const path of audit.files.sizes.keys()) {
    const manifest = path.includes("/") ? undefined : all.find((candidate) => candidate.path === path);
    if (path.startsWith("data/") || listed.has(path) || manifest?.ofTags || audit.isAddedByMacOs(path)) continue;
    const code = manifest && bag.strict ? "package-structure" : "package-tag-unlisted";
    audit.add(code, path, phrase("{path} is not listed in {by}.", { path, by: own.path }));
  }
}

async function checkFetchList(audit: Audit, { encoding }: Declaration, listed: Set<string>): Promise<void> {
  const by = "fetch.txt";
  const text = audit.files.sizes.has(by) ? await readList(audit, by, { encoding }) : undefined;
  linesOf(text ?? "").forEach((line, index) => {
    if (line.trim() === "") return;
    const path = /^\S+[ \t]+(?:\d+|-)[ \t]+([^ \t].*)$/s.exec(line)?.[1];
    if (!path) {
      const wording = phrase("Line {line} of {path} is not a URL, length and path.", { line: index + 1, path: by });
      return audit.add("package-list-malformed", by, wording);
    }
    // The drafts let a leading slash stand for the bag's root.
    const file = audit.follow({ by, base: "", spellings: spellings(path.replace(/^\/(?=data\/)/, "")) });
    if (file) audit.requireListed([file], listed, "manifest");
  });
}
