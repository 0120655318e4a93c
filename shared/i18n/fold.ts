/** Letters that Unicode does not take apart into a plain letter and an accent. */
const spelledOut: Record<string, string> = { ß: "ss", æ: "ae", œ: "oe", ø: "o", ł: "l", đ: "d", þ: "th", ı: "i" };

/** Text as it is searched and compared: without case and accents, so that "zurich" finds Zürich. */
export function fold(text: string): string {
  const lower = text.toLowerCase();
  if (!/[^ -~\n]/.test(lower)) return lower;
  return lower
    .normalize("NFKD")
    .replace(/[\u0300-\u036f]/g, "")
    .toLowerCase()
    .replace(/[ßæœøłđþı]/g, (letter) => spelledOut[letter]);
}

/** The folded words of a text. */
export function wordsOf(text: string): string[] {
  return fold(text).match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];
}

/** Equal for names that differ only in case, accents, spaces or punctuation. */
export function nameKey(name: string): string {
  return fold(name).replace(/[^\p{L}\p{N}]/gu, "");
}

/** Evens out what keyboards and word processors vary: wide digits, dashes, fixed spaces, direction marks. */
export function plainSigns(text: string): string {
  return text
    .replace(/[\uff01-\uff5e]/g, (wide) => String.fromCharCode(wide.charCodeAt(0) - 0xfee0))
    .replace(/[\u2010-\u2015\u2212]/g, "-")
    .replace(/\p{Cf}/gu, "")
    .replace(/\s+/g, " ")
    .trim();
}
