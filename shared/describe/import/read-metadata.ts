import { phrase } from "../../i18n";
import { evidentEncoding, Failure } from "../../io";
import { decodeText } from "./decode-text";
import { loadLabels } from "./element-names";
import { readSheets } from "./from-sheet";
import type { ImportedMetadata } from "./imported";

const startsWith = (bytes: Uint8Array, ...signature: number[]): boolean =>
  signature.every((byte, at) => bytes[at] === byte);

/** Reads buildm XML, buildm Turtle, CSV or XLSX. The content decides which it is; the name only settles doubt. */
export async function readMetadata(bytes: Uint8Array, fileName: string): Promise<ImportedMetadata> {
  await loadLabels();
  if (bytes.length === 0)
    throw new Failure(
      "invalid",
      phrase("{file} is empty.", { file: fileName }),
      "Save it again, or choose another file.",
    );
  if (startsWith(bytes, 0x50, 0x4b, 3, 4))
    return readSheets(await (await import("../sheet/xlsx")).readXlsx(bytes, fileName), fileName);
  if (startsWith(bytes, 0xd0, 0xcf, 0x11, 0xe0)) {
    throw new Failure(
      "unsupported",
      phrase("{file} is an Excel 97 workbook, or one with a password.", { file: fileName }),
      "Save it as XLSX without a password, or as CSV.",
    );
  }
  const head = new TextDecoder(evidentEncoding(bytes) ?? "utf-8").decode(bytes.subarray(0, 8192));
  const beginsWithTag = /^\s*<([?!]|[\w-]+(:[\w-]+)?\s|[\w-]+>)/.test(head);
  const isNamedOtherwise = /\.(ttl|nt|csv|tsv)$/i.test(fileName);
  if (/^\s*<(\?xml|buildm)/.test(head) || (beginsWithTag && !isNamedOtherwise)) {
    return (await import("./from-xml")).readBuildmXml(bytes, fileName);
  }
  const { text, guess } = decodeText(bytes, fileName);
  const looksLikeTurtle = /^[ \t]*(@prefix|@base|PREFIX|BASE)\s[^\n<]*<|^\s*<[^\s>]+>\s+(a|<[^\s>]+>)\s/.test(
    head.replace(/^\s*#.*\s*/gm, ""),
  );
  const imported =
    looksLikeTurtle || /\.(ttl|nt)$/i.test(fileName)
      ? (await import("./from-turtle")).readBuildmTurtle(text, fileName)
      : readSheets([(await import("../sheet/csv")).readCsv(text, fileName)], fileName);
  if (guess) {
    const message = phrase(
      "It is not Unicode and was read as {encoding}, which gives “{example}”. If that is wrong, save it as UTF-8.",
      guess,
    );
    imported.notes.unshift({ place: null, message });
  }
  return imported;
}
