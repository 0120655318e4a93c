import { phrase } from "../../i18n";
import { byteOrderMark, decodeStrictly, evidentEncoding } from "../../io";
import { packagingLimits } from "../../limits";
import type { Audit } from "./audit";
import { readPackageFile } from "./package-files";

interface ListRules {
  encoding?: string;
  /** Whether a byte-order mark is known to make the receiving system fail. */
  markForbidden?: boolean;
}

/** Reads a tag file, checksum file or CSV file. */
export async function readList(audit: Audit, path: string, rules: ListRules = {}): Promise<string | undefined> {
  const { encoding = "utf-8", markForbidden = false } = rules;
  const bytes = await audit.reading(path, () => readPackageFile(audit.files, path, packagingLimits.packageListBytes));
  if (!bytes) return undefined;
  const wide = /^utf-?16/i.test(encoding);
  const evident = evidentEncoding(bytes);
  const text = decodeStrictly(bytes, evident ?? encoding);
  const values = { path, encoding: encoding.toUpperCase() };
  if (text === null) {
    audit.add("package-list-malformed", path, phrase("{path} is not {encoding} text. Save it as that.", values));
  } else if (evident?.startsWith("utf-16") && !wide) {
    audit.add("package-list-malformed", path, phrase("{path} is saved as UTF-16, not as {encoding}.", values));
  } else if (byteOrderMark(bytes) && !wide) {
    const code = markForbidden ? "package-list-malformed" : "package-irregular";
    audit.add(code, path, phrase("{path} begins with a byte-order mark. Save it without one.", { path }));
  }
  return text ?? undefined;
}

export function linesOf(text: string): string[] {
  const lines = text.split(/\r\n|\r|\n/);
  return lines.at(-1) === "" ? lines.slice(0, -1) : lines;
}

export interface ChecksumLine {
  digest: string;
  /** As written, but for the marks that md5sum adds. */
  path: string;
  /** Blanks beyond the two that follow the digest. BagIt skips them; to `sha256sum` they begin the name. */
  padding: string;
  /** Whether it had md5sum's asterisk or escapes. */
  marked: boolean;
}

/** The lines of a BagIt manifest or of a file for `sha256sum -c`. */
export function checksumLines(audit: Audit, listPath: string, text: string): ChecksumLine[] {
  return linesOf(text).flatMap((line, index) => {
    const parts = /^[ \t]*(\\?)([0-9a-f]+)([ \t]+)(\*?)([^ \t].*)$/is.exec(line);
    if (parts) {
      const [, escaped, digest, blanks, asterisk, path] = parts;
      const marked = Boolean(escaped || asterisk);
      return { digest, path: escaped ? unescape(path) : path, padding: blanks.slice(2), marked };
    }
    const place = { line: index + 1, path: listPath };
    if (line.trim() === "") audit.add("package-irregular", listPath, phrase("Line {line} of {path} is empty.", place));
    else {
      const wording = phrase("Line {line} of {path} is not a digest, a space and a path.", place);
      audit.add("package-list-malformed", listPath, wording);
    }
    return [];
  });
}

function unescape(path: string): string {
  return path.replace(/\\([\\nr])/g, (_, letter: string) => ({ n: "\n", r: "\r" })[letter] ?? letter);
}
