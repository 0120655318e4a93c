const spelledOut: Record<string, string> = { ß: "ss", æ: "ae", œ: "oe", ø: "o", ł: "l", đ: "d", þ: "th", ı: "i" };

/** Text as it is compared: without case and accents, so that "zurich" finds Zürich. */
export function fold(text: string): string {
  const lower = text.toLowerCase();
  if (!/[^ -~\n]/.test(lower)) return lower;
  return lower
    .normalize("NFKD")
    .replace(/[\u0300-\u036f]/g, "")
    .toLowerCase()
    .replace(/[ßæœøłđþı]/g, (letter) => spelledOut[letter]);
}

export function wordsOf(text: string): string[] {
  return fold(text).match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];
}
