import type { ShownText } from "../../../shared/contract";
import { decodeText } from "../../../shared/describe";
import { decodeStrictly, evidentEncoding, Failure, latin1, type ByteSource } from "../../../shared/io";

/** Tabs, line ends, form feeds, a terminal's escapes and the end mark of DOS may occur in text. */
// eslint-disable-next-line no-control-regex
const binary = /[\0-\x08\x0e-\x19\x1c-\x1f]/;

/** Excel and Windows write UTF-16, whose zero bytes are no sign of a binary file. */
function isText(bytes: Uint8Array): boolean {
  const encoding = evidentEncoding(bytes);
  return !binary.test(new TextDecoder(encoding ?? "utf-8").decode(bytes.subarray(0, 2 ** 16)));
}

/** Ends between two characters, since half of one would speak against the right encoding. */
function wholeCharacters(bytes: Uint8Array): Uint8Array {
  if (evidentEncoding(bytes)?.startsWith("utf-16")) return bytes;
  // No encoding of several bytes uses those below the digits as a later byte.
  for (let end = bytes.length; end > bytes.length / 2; end--) if (bytes[end - 1] < 0x30) return bytes.subarray(0, end);
  let end = bytes.length - 1;
  while (end > bytes.length - 4 && (bytes[end] & 0xc0) === 0x80) end--;
  return bytes.subarray(0, end);
}

function decode(bytes: Uint8Array): Pick<ShownText, "text" | "encoding" | "guessed"> {
  const evident = evidentEncoding(bytes);
  const declared = /^<\?xml[^>]*\sencoding\s*=\s*["']([\w.:-]+)/.exec(latin1(bytes.subarray(0, 200)))?.[1];
  // A declaration that can be read as ASCII is not in UTF-16, whatever it says.
  const text = declared && !/^utf/i.test(declared) ? decodeStrictly(bytes, declared) : null;
  if (declared && text) return { text, encoding: declared, guessed: false };
  const encoding = evident ?? "utf-8";
  try {
    const { text, codePage } = decodeText(bytes, "");
    return { text, encoding: codePage ?? encoding, guessed: codePage !== null };
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    // Damage shows as replacement characters, and the rest can still be read.
    return { text: new TextDecoder(encoding).decode(bytes), encoding, guessed: evident === null };
  }
}

/** The first `limit` bytes of any file that is text, whatever its format. */
export async function readText(source: ByteSource, limit: number): Promise<ShownText | null> {
  const start = await source.read(0, limit);
  if (start.length === 0 || !isText(start)) return null;
  const isCut = source.size > limit;
  return { kind: "text", ...decode(isCut ? wholeCharacters(start) : start), cutAt: isCut ? limit : null };
}
