import { phrase, type Message } from "../../i18n";
import { decodeStrictly } from "../../io";
import type { Audit } from "./audit";
import { linesOf, readList } from "./lists";

export interface Declaration {
  /** BagIt 1.0 is stricter than the drafts before it. */
  strict: boolean;
  encoding: string;
}

const declarationLines = [
  { pattern: /^BagIt-Version: (\d+\.\d+)$/, example: "BagIt-Version: 1.0" },
  { pattern: /^Tag-File-Character-Encoding: (\S+)$/, example: "Tag-File-Character-Encoding: UTF-8" },
];

/** Reads bagit.txt. Where that is faulty, the rest is read as most bags are written. */
export async function readDeclaration(audit: Audit): Promise<Declaration> {
  const path = "bagit.txt";
  const usual = { strict: false, encoding: "utf-8" };
  const fault = (wording: Message): void => audit.add("package-list-malformed", path, wording);
  if (!audit.files.sizes.has(path)) {
    audit.add("package-file-missing", path, phrase("bagit.txt is missing. Every bag must have one."));
    return usual;
  }
  const text = await readList(audit, path, { markForbidden: true });
  if (text === undefined) return usual;

  const lines = linesOf(text.trimEnd());
  const [version, encoding] = declarationLines.map(({ pattern, example }, index) => {
    const value = pattern.exec(lines[index]?.trimEnd() ?? "")?.[1];
    if (!value) fault(phrase('Line {line} of bagit.txt must have the form "{example}".', { line: index + 1, example }));
    return value;
  });
  if (lines.length > 2) fault(phrase("bagit.txt has more than two lines."));
  if (version && !/^(0\.9[3-7]|1\.0)$/.test(version)) {
    fault(phrase("bagit.txt declares the unknown BagIt version {version}.", { version }));
  }
  const known = encoding !== undefined && decodeStrictly(new Uint8Array(), encoding) !== null;
  if (encoding && !known) fault(phrase("bagit.txt declares the unknown encoding {encoding}.", { encoding }));
  return { strict: version === "1.0", encoding: known ? encoding : usual.encoding };
}

/** Checks the form of bag-info.txt, and its Payload-Oxum against the payload. Returns the software that it names. */
export async function checkBagInfo(audit: Audit, { strict, encoding }: Declaration): Promise<string> {
  const path = ["bag-info.txt", "package-info.txt"].find((name) => audit.files.sizes.has(name));
  const text = path && (await readList(audit, path, { encoding }));
  if (!path || !text) return "";
  const fault = (wording: Message): void => audit.add("package-list-malformed", path, wording);

  const elements: { label: string; value: string }[] = [];
  linesOf(text).forEach((line, index) => {
    const place = { line: index + 1, path };
    const colon = line.indexOf(":");
    if (line.trim() === "") return;
    if (/^[ \t]/.test(line) && elements.length > 0) elements[elements.length - 1].value += line;
    else if (colon < 1) fault(phrase("Line {line} of {path} is not a label, a colon and a value.", place));
    else {
      const label = line.slice(0, colon);
      if (strict && label !== label.trim()) {
        fault(phrase("Line {line} of {path} has a space around its label, which BagIt 1.0 forbids.", place));
      }
      elements.push({ label: label.trim().toLowerCase(), value: line.slice(colon + 1) });
    }
  });

  const oxums = elements.filter(({ label }) => label === "payload-oxum").map(({ value }) => value.trim());
  if (strict && oxums.length > 1) fault(phrase("{path} gives Payload-Oxum more than once.", { path }));
  const payload = audit.filesUnder("data").filter((file) => !audit.isAddedByMacOs(file));
  const bytes = payload.reduce((sum, file) => sum + (audit.files.sizes.get(file) ?? 0), 0);
  for (const oxum of oxums) {
    const [, statedBytes, statedFiles] = /^(\d+)\.(\d+)$/.exec(oxum) ?? [];
    if (!statedBytes) {
      fault(
        phrase('Payload-Oxum in {path} is "{oxum}", not a number of bytes, a dot and a number of files.', {
          path,
          oxum,
        }),
      );
    } else if (Number(statedBytes) !== bytes || Number(statedFiles) !== payload.length) {
      const wording = phrase(
        "{path} states {statedBytes} bytes in {statedFiles} files; data/ holds {bytes} in {files}.",
        { path, statedBytes, statedFiles, bytes, files: payload.length },
      );
      audit.add("package-oxum-differs", path, wording);
    }
  }
  return elements.find(({ label }) => label === "bag-software-agent")?.value.trim() ?? "";
}
