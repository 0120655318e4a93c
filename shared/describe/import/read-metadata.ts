import { phrase } from "../../i18n";
import { evidentEncoding, Failure } from "../../io";
import { hasPassword } from "../sheet/grid";
import { decodeText } from "./decode-text";
import { loadLabels } from "./element-names";
import { readSheets } from "./from-sheet";
import { nothingImported, type ImportedMetadata } from "./imported";

const startsWith = (bytes: Uint8Array, ...signature: number[]): boolean =>
  signature.every((byte, at) => bytes[at] === byte);

/** Reads buildm as XML, Turtle or JSON-LD, or a sheet. The content decides which it is; the name only settles doubt. */
export async function readMetadata(bytes: Uint8Array, fileName: string, encoding?: string): Promise<ImportedMetadata> {
  await loadLabels();
  if (bytes.length === 0)
    throw new Failure(
      "invalid",
      phrase("{file} is empty.", { file: fileName }),
      "Save it again, or choose another file.",
    );
  if (startsWith(bytes, 0x50, 0x4b, 3, 4))
    return readSheets((await import("../sheet/workbook")).readWorkbook(bytes, fileName), fileName);
  if (startsWith(bytes, 0xd0, 0xcf, 0x11, 0xe0)) throw olderOrLocked(bytes, fileName);
  const head = new TextDecoder(evidentEncoding(bytes) ?? "utf-8").decode(bytes.subarray(0, 8192));
  const beginsWithTag = /^\s*<([?!]|[\w-]+(:[\w-]+)?\s|[\w-]+>)/.test(head);
  const isNamedOtherwise = /\.(ttl|nt|csv|tsv)$/i.test(fileName);
  if (/^\s*<(\?xml|buildm)/.test(head) || (beginsWithTag && !isNamedOtherwise)) {
    return (await import("./from-xml")).readBuildmXml(bytes, fileName);
  }
  if (/^\s*(\[\s*)?\{\s*"/.test(head) || /\.json(ld)?$/i.test(fileName))
    return (await import("./from-json-ld")).readBuildmJsonLd(bytes, fileName);
  const { text, codePage, readings } = decodeText(bytes, fileName, encoding);
  if (codePage === null) return readText(text, head, fileName);
  if (encoding !== undefined)
    return { ...(await readText(text, head, fileName)), codePages: { readings, chosen: codePage } };
  if (readings.filter(({ fits }) => fits).length !== 1)
    return { ...nothingImported(fileName), codePages: { readings, chosen: null } };
  const imported = await readText(text, head, fileName);
  const message = phrase(
    "It is not Unicode and was read as {encoding}, which gives “{example}”. If that is wrong, choose another encoding.",
    { encoding: codePage, example: readings[0].example },
  );
  return {
    ...imported,
    notes: [{ place: null, message }, ...imported.notes],
    codePages: { readings, chosen: codePage },
  };
}

async function readText(text: string, head: string, fileName: string): Promise<ImportedMetadata> {
  const looksLikeTurtle = /^[ \t]*(@prefix|@base|PREFIX|BASE)\s[^\n<]*<|^\s*<[^\s>]+>\s+(a|<[^\s>]+>)\s/.test(
    head.replace(/^\s*#.*\s*/gm, ""),
  );
  if (looksLikeTurtle || /\.(ttl|nt)$/i.test(fileName))
    return (await import("./from-turtle")).readBuildmTurtle(text, fileName);
  return readSheets([(await import("../sheet/csv")).readCsv(text, fileName)], fileName);
}

/** Both are compound files. That of a workbook with a password names its stream so, in UTF-16. */
function olderOrLocked(bytes: Uint8Array, fileName: string): Failure {
  if (new TextDecoder("utf-16le").decode(bytes).includes("EncryptedPackage")) return hasPassword(fileName);
  return new Failure(
    "unsupported",
    phrase("{file} is in the format of Excel 97–2003 (XLS), which Datestone does not read.", { file: fileName }),
    "Open it in Excel or LibreOffice, choose File, Save As, and pick the type XLSX or ODS.",
  );
}
