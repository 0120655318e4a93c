import { analyse } from "chardet";
import { phrase } from "../../i18n";
import { decodeStrictly, evidentEncoding, Failure } from "../../io";

export interface DecodedText {
  text: string;
  /** Set where the file is in no Unicode encoding: the code page that was assumed, and a word that depends on it. */
  guess: { encoding: string; example: string } | null;
}

/** In order of preference. ibm850 is what Excel's “CSV (MS-DOS)” writes in western Europe. */
const codePages = [
  "windows-1252",
  "windows-1250",
  "macintosh",
  "ibm850",
  "windows-1254",
  "windows-1257",
  "windows-1251",
  "windows-1253",
];
const eastAsian = /^(Shift_JIS|GB18030|Big5|EUC-)/;

const ibm850 =
  "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜø£Ø×ƒáíóúñÑªº¿®¬½¼¡«»░▒▓│┤ÁÂÀ©╣║╗╝¢¥┐└┴┬├─┼ãÃ╚╔╩╦╠═╬¤ðÐÊËÈıÍÎÏ┘┌█▄¦Ì▀ÓßÔÒõÕµþÞÚÛÙýÝ¯´\u00ad±‗¾¶§÷¸°¨·¹³²■\u00a0";

/** The letters beyond ASCII of single languages. A wrong code page mixes those of several in one word. */
const alphabets = [
  "äöüßé",
  "àâæçéèêëîïôœùûü",
  "áéíñóúü",
  "áâãàçéêíóôõú",
  "àèéìòù",
  "æøåé",
  "åäöé",
  "áðéíóúýþæö",
  "ąćęłńóśźż",
  "áčďéěíňóřšťúůýžäľô",
  "áéíóöőúüű",
  "čćđšž",
  "ăâîşţ",
  "çğıöşüâi̇",
  "āčēģīķļņšūžąęėįųõäöü",
];
const usualSigns = /[\u00a0°²³€£§©®µ×±–—…·«»„“”‘’´]/u;

/** Whether a run of letters and signs is something that a person would write. */
function isPlausible(token: string): boolean {
  const letters = token.split(usualSigns);
  const signInsideWord = /\p{L}[°²³€£§©®µ×±«»„“”‘]\p{L}|^[£€©®§°²³]\p{L}{2}|\p{L}[£€§„]/u.test(token);
  return !signInsideWord && letters.every(isPlausibleWord);
}

function isPlausibleWord(word: string): boolean {
  const foreign = [...word.toLowerCase().replace(/[a-z]/g, "")];
  if (foreign.length === 0) return true;
  if (/\p{Ll}\p{Lu}/u.test(word.replace(/ß/g, "")) || /\p{Lu}{2}\p{Ll}/u.test(word.replace(/ß/g, ""))) return false;
  if (/^(\p{Script=Cyrillic}{2,}|\p{Script=Greek}{2,})$/u.test(word)) return /[аеиоуыэюяіαεηιουωάέήίόύώ]/iu.test(word);
  const mostlyAscii = word.length < 3 || foreign.length < word.length;
  return mostlyAscii && alphabets.some((alphabet) => foreign.every((letter) => alphabet.includes(letter)));
}

function decodeAs(bytes: Uint8Array, encoding: string): string | null {
  if (encoding !== "ibm850") return decodeStrictly(bytes, encoding);
  return Array.from(bytes, (byte) => (byte < 128 ? String.fromCharCode(byte) : ibm850[byte - 128])).join("");
}

function foreignTokens(text: string): string[] {
  return [...new Set(text.match(/[A-Za-z\u0080-\uffff]+/g))]
    .filter((token) => /[\u0080-\uffff]/.test(token))
    .slice(0, 2000);
}

/** Statistical detectors need pages of text, and a sheet may have one umlaut, so words are judged by their spelling. */
function likeliestCodePage(bytes: Uint8Array): string | undefined {
  const firstForeign = Math.max(0, bytes.findIndex((byte) => byte > 127) - 200);
  const sample = bytes.subarray(firstForeign, firstForeign + 200_000);
  const scored = codePages.map((encoding) => {
    const tokens = foreignTokens(decodeAs(sample, encoding) ?? "");
    return { encoding, share: tokens.filter(isPlausible).length / (tokens.length || 1) };
  });
  const best = scored.reduce((a, b) => (b.share > a.share ? b : a));
  if (best.share >= 0.8) return best.encoding;
  const detected = analyse(sample).find(({ name }) => eastAsian.test(name) && decodeStrictly(bytes, name) !== null);
  const readsAsEastAsian =
    detected &&
    foreignTokens(decodeStrictly(bytes, detected.name) ?? "").every((token) => !/[a-z][^\0-\x7f][a-z]/.test(token));
  if (readsAsEastAsian) return detected.name;
  return best.share >= 0.5 ? best.encoding : undefined;
}

/** Decodes a text file that does not declare its encoding. */
export function decodeText(bytes: Uint8Array, fileName: string): DecodedText {
  const evident = evidentEncoding(bytes);
  const unicode = decodeStrictly(bytes, evident ?? "utf-8");
  if (unicode !== null && !unicode.includes("\0")) return { text: unicode.replace(/^\ufeff+/, ""), guess: null };
  // One bad byte among good UTF-8 is damage: read by a code page, every other accent would come out wrong.
  const lenient = new TextDecoder(evident ?? "utf-8").decode(bytes);
  const count = (pattern: RegExp): number => lenient.slice(0, 1_000_000).match(pattern)?.length ?? 0;
  const isDamaged = evident !== null || bytes.includes(0) || count(/[\u0080-\ufffc]/g) >= count(/\ufffd/g);
  const encoding = isDamaged ? undefined : likeliestCodePage(bytes);
  const text = encoding && decodeAs(bytes, encoding);
  if (encoding && text) return { text, guess: { encoding, example: foreignTokens(text)[0] } };
  const line = lenient.slice(0, lenient.search(/[\0\ufffd]/)).split(/\r\n?|\n/).length;
  const message = evident
    ? phrase("{file}, line {line}: a byte here is not text in {encoding}.", { file: fileName, line, encoding: evident })
    : phrase("{file}, line {line}: a byte here is not text in UTF-8 or in any code page that fits the rest.", {
        file: fileName,
        line,
      });
  throw new Failure("invalid", message, "Type that line again, or save the file as “CSV UTF-8” or as XLSX.");
}
