import { hasDigest, type Files } from "./delivery";
import { fails, type IngestProblem } from "./problem";

/**
 * Validates a bag as bagit-python does, which Archivematica uses. Unlike RFC 8493 it strips each line of a manifest,
 * and does not decode `%25`.
 */
export function validateBag(files: Files): IngestProblem[] {
  const manifests = [...files.keys()].filter((name) => /^(tag)?manifest-\w+\.txt$/.test(name));
  if (!files.has("bagit.txt") || manifests.length === 0) return [fails("not-a-bag", "bagit.txt")];
  const composed: Files = new Map([...files].map(([name, bytes]) => [name.normalize("NFC"), bytes]));
  const unlisted = new Set([...composed.keys()].filter((name) => name.startsWith("data/")));
  const problems = manifests.flatMap((manifest) => {
    const algorithm = manifest.replace(/^.*-|\.txt$/g, "");
    const lines = String(files.get(manifest)).split("\n");
    return lines.flatMap((line) => {
      const [, digest, written] = /^(\S+)\s+(.*)$/s.exec(line.trim()) ?? [];
      if (!written) return [];
      const name = written.replace(/%0[AD]/g, decodeURIComponent).normalize("NFC");
      unlisted.delete(name);
      if (!composed.has(name)) return fails("bag-file-missing", name);
      return hasDigest(composed.get(name), algorithm, digest) ? [] : fails("checksum", name);
    });
  });
  return [...problems, ...[...unlisted].map((name) => fails("bag-file-unlisted", name))];
}
