// Statistical detectors need pages of text, and a sheet may have one umlaut, so words are judged by their spelling.
import { decodeStrictly, excerpt, latin1 } from "../../io";

/** What a file says in one code page. */
export interface CodePageReading {
  encoding: string;
  /** A few cells that tell the readings apart. */
  example: string;
  /** Whether it is spelt as a language of that code page is. */
  fits: boolean;
}

type Speller = (word: string) => boolean;

/** Each alphabet has the letters beyond ASCII of one language. A wrong code page mixes those of several in a word. */
function latin(alphabets: string[], never?: RegExp): Speller {
  return (word) => {
    const lower = word.replaceAll("İ", "ı").toLowerCase();
    const foreign = [...lower.replace(/[a-z]/g, "")];
    if (word.length === 1) return /[àáåäéèíöøóú]/.test(lower);
    if ((word.length > 2 && foreign.length === word.length) || never?.test(lower)) return false;
    return alphabets.some((alphabet) => foreign.every((letter) => alphabet.includes(letter)));
  };
}

const german = "äöüßé";
const western = latin(
  [
    german,
    "àâæçéèêëîïôœùûüÿ",
    "áéíñóúüºª",
    "áâãàçéêíóôõúºª",
    "àèéìòùíïóúçü",
    "æøåéóòô",
    "åäöéü",
    "áðéíóúýþæöø",
    "ëïéèóöü",
  ],
  /õ(?!e)|^[ðß]/,
);
/** The byte of è is č in the eastern code pages, whose languages do not write it as in “rivière” or “près”. */
const frenchGrave = /[^aeouáéíóúý]č(?:[bcdgmrsv]e|que|(?:[lnt]es|s)$)/;
// Polish writes these four only before a consonant or at the end.
const central = latin(
  [german, "ąćęłńóśźż", "áčďéěíňóřšťúůýžäľôĺŕ", "áéíóöőúüű", "čćđšž", "ăâîşţ", "ëç"],
  new RegExp(`[ńśź][aeiouy]|^[ńůěąę]|[aeiou]ŕ|^ŕ|ŕ$|${frenchGrave.source}`),
);
const turkish = latin([german, "çğıöşüâîû"], /^ğ/);
const baltic = latin([german, "āčēģīķļņšūž", "ąčęėįšųūž", "õäöüšž"], frenchGrave);
const matching =
  (pattern: RegExp): Speller =>
  (word) =>
    pattern.test(word);
const cyrillic = matching(/^(?![ъыь])(?=.*[аеёиоуыэюяіїєър]|.{1,3}$)[а-яёіїєґўђјљњћџѓќѕ]+$/iu);
const greek = matching(/^(?=.*[αεηιουωάέήίόύώ]|.{1,3}$)(?!.*ς.)\p{Script=Greek}+$/u);
const hebrew = matching(/^(?!.*[ךםןףץ].)[א-ת]{2,}$/u);
const arabic = matching(/^(?=..)[\u0621-\u06d3]+$/u);
const thai = matching(/^(?=..)[ก-ฮเ-ไ][ก-๎]+$/u);
/** Two bytes of an accented word often make one such sign, amid Latin letters. */
const eastAsian = (signs: string): Speller => {
  const [run, stray] = [
    new RegExp(`^[A-Za-z${signs}]+$`, "u"),
    new RegExp(`[A-Za-z][${signs}]{1,2}[a-z]|^[A-Za-z]*[${signs}][A-Za-z]*$`, "u"),
  ];
  return (word) => run.test(word) && (word.length === 1 || !stray.test(word));
};
const han = String.raw`\u3000-\u303f\u4e00-\u9fff\uff01-\uff5e`;

/** The commonest first. ibm850 and ibm866 are what Excel's “CSV (MS-DOS)” writes. */
const codePages: Record<string, Speller> = {
  "windows-1252": western,
  "windows-1250": central,
  "windows-1254": turkish,
  "windows-1251": cyrillic,
  "windows-1253": greek,
  "windows-1255": hebrew,
  "windows-1256": arabic,
  "windows-1257": baltic,
  macintosh: western,
  ibm850: western,
  "iso-8859-2": central,
  shift_jis: eastAsian(String.raw`${han}\u3041-\u30ff`),
  gb18030: eastAsian(han),
  big5: eastAsian(han),
  "euc-kr": eastAsian(String.raw`\uac00-\ud7a3`),
  "euc-jp": eastAsian(String.raw`${han}\u3041-\u30ff`),
  "windows-874": thai,
  "koi8-r": cyrillic,
  ibm866: cyrillic,
};

const ibm850 =
  "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜø£Ø×ƒáíóúñÑªº¿®¬½¼¡«»░▒▓│┤ÁÂÀ©╣║╗╝¢¥┐└┴┬├─┼ãÃ╚╔╩╦╠═╬¤ðÐÊËÈıÍÎÏ┘┌█▄¦Ì▀ÓßÔÒõÕµþÞÚÛÙýÝ¯´\u00ad±‗¾¶§÷¸°¨·¹³²■\u00a0";

/** The standard name of an encoding that is called `1250`, `cp1250` or `Windows-1250`; null if there is none such. */
export function encodingNamed(name: string): string | null {
  const label = name.trim().replace(/^(?:cp|win(?:dows)?)?[- ]?(125\d|874)$/i, "windows-$1");
  if (/^(cp|ibm)?-?850$/i.test(label)) return "ibm850";
  try {
    return new TextDecoder(label).encoding;
  } catch {
    return null;
  }
}

export function decodeAs(bytes: Uint8Array, encoding: string): string | null {
  if (encoding !== "ibm850") return decodeStrictly(bytes, encoding);
  return latin1(bytes).replace(/[\x80-\xff]/g, (byte) => ibm850[byte.charCodeAt(0) - 128]);
}

const usualSigns = /[\u00a0°²³€£§©®µ×±–—…·«»„“”‘’´¿¡№½¼¾،]/u;
const signInsideWord =
  /\p{L}[°²³€£§©®µ×±«»„“”‘…¿¡№½¼¾]\p{L}|^[£€©®§°²³µ±×½¼¾]\p{L}{2}|\p{L}[£€§„¿¡№½¼¾±×]|\p{L}{3}[³µ]/u;

/** Whether a run of letters and signs is something that a person would write. */
function isPlausible(token: string, isSpelt: Speller): boolean {
  const hasOddCase = (word: string): boolean => /\p{Ll}\p{Lu}|\p{Lu}{2}\p{Ll}/u.test(word.replace(/ß|^Ma?c/g, ""));
  const words = token.split(usualSigns).filter((word) => /[^A-Za-z]/.test(word));
  return !signInsideWord.test(token) && words.every((word) => !hasOddCase(word) && isSpelt(word));
}

/** The cells and lines with bytes beyond ASCII. No code page uses these separators within a character. */
function foreignPieces(bytes: Uint8Array): Uint8Array[] {
  const pieces = new Set<string>();
  for (const [piece] of latin1(bytes).matchAll(/[^,;\t\r\n"]+/g)) {
    if (/[\x80-\xff]/.test(piece) && pieces.add(piece).size >= 2000) break;
  }
  return [...pieces].map((piece) => Uint8Array.from(piece, (byte) => byte.charCodeAt(0)));
}

/** The different texts that the code pages make of a file, the likeliest first. */
export function codePageReadings(bytes: Uint8Array): CodePageReading[] {
  const pieces = foreignPieces(bytes);
  const judged = Object.entries(codePages).flatMap(([encoding, isSpelt]) => {
    const cells = pieces.map((piece) => decodeAs(piece, encoding));
    if (!cells.every((cell) => cell !== null)) return [];
    const text = cells.join("\n");
    const tokens = [...new Set(text.slice(0, 200_000).match(/[A-Za-z\u0080-\uffff]+/g))].filter((token) =>
      /[^A-Za-z]/.test(token),
    );
    const odd = tokens.filter((token) => !isPlausible(token, isSpelt)).length;
    return [{ encoding, cells, text, odd, share: odd / (tokens.length || 1) }];
  });
  const ranked = judged.sort((a, b) => a.share - b.share);
  const distinct = ranked.filter(({ text }, at) => ranked.findIndex((other) => other.text === text) === at);
  const [best] = distinct;
  // Where even the best has odd words, such as names from abroad, one more does not rule another out.
  const fitting = distinct.filter(
    ({ odd, share }) => share <= 0.5 && (best.odd === 0 ? odd === 0 : odd <= best.odd + 1),
  );
  const sure = fitting.length === 1 && best.share > 0.2 ? [] : fitting;
  const differs = (at: number): boolean => fitting.some(({ cells }) => cells[at] !== best.cells[at]);
  const telling = pieces
    .map((_, at) => at)
    .sort((a, b) => Number(differs(b)) - Number(differs(a)))
    .slice(0, 2);
  return distinct.map((reading) => ({
    encoding: reading.encoding,
    example: telling.map((at) => aroundForeign(reading.cells[at])).join(", "),
    fits: sure.includes(reading),
  }));
}

function aroundForeign(cell: string): string {
  const start = cell.lastIndexOf(" ", cell.search(/[^ -~]/) - 20) + 1;
  return excerpt(cell.slice(start).trim(), 40);
}
