import { phrase } from "../../i18n";
import { decodeStrictly, evidentEncoding, excerpt, Failure } from "../../io";
import { codePageReadings, decodeAs, encodingNamed, type CodePageReading } from "./code-pages";

export interface DecodedText {
  text: string;
  /** The code page that was used; null for Unicode. */
  codePage: string | null;
  /** Where the file is in no Unicode encoding: what it could say, the likeliest first. */
  readings: CodePageReading[];
}

function requireEncoding(name: string): string {
  const encoding = encodingNamed(name);
  if (encoding) return encoding;
  const message = phrase("“{name}” is not an encoding that Datestone knows.", { name: excerpt(name) });
  throw new Failure("invalid", message, "Name one such as windows-1252, windows-1250 or shift_jis.");
}

/** Decodes a text file that does not declare its encoding. One that is sound Unicode is read so, whatever was chosen. */
export function decodeText(bytes: Uint8Array, fileName: string, chosen?: string): DecodedText {
  const named = chosen === undefined ? null : requireEncoding(chosen);
  const evident = evidentEncoding(bytes);
  const unicode = decodeStrictly(bytes, evident ?? "utf-8");
  if (unicode !== null && !unicode.includes("\0"))
    return { text: unicode.replace(/^\ufeff+/, ""), codePage: null, readings: [] };
  // One bad byte among good UTF-8 is damage: read by a code page, every other accent would come out wrong.
  const lenient = new TextDecoder(evident ?? "utf-8").decode(bytes);
  const count = (pattern: RegExp): number => lenient.slice(0, 1_000_000).match(pattern)?.length ?? 0;
  const isDamaged = evident !== null || bytes.includes(0) || (!named && count(/[\u0080-\ufffc]/g) >= count(/\ufffd/g));
  const readings = isDamaged ? [] : codePageReadings(bytes);
  const codePage = isDamaged ? null : (named ?? readings[0]?.encoding);
  const text = codePage && decodeAs(bytes, codePage);
  if (codePage && text) return { text, codePage, readings };

  const encoding = evident ?? named;
  const failed = named && !isDamaged ? new TextDecoder(named).decode(bytes) : lenient;
  const line = failed.slice(0, failed.search(/[\0\ufffd]/)).split(/\r\n?|\n/).length;
  const message = encoding
    ? phrase("{file}, line {line}: a byte here is not text in {encoding}.", { file: fileName, line, encoding })
    : phrase("{file}, line {line}: a byte here is not text in UTF-8 or in any code page that fits the rest.", {
        file: fileName,
        line,
      });
  throw new Failure("invalid", message, "Type that line again, or save the file as “CSV UTF-8” or as XLSX.");
}
