import type { SheetConventions } from "../spelling/reading";

const squareMetresPerUnit: [RegExp, number][] = [
  [/^(m²|m\^?2|qm|sq\.? ?m\b\.?|square met(re|er)s?|quadratmetern?)/i, 1],
  [/^(ft²|ft\^?2|sq(uare|\.)?[ -]?f(ee|oo)?t\.?|[gn]?sf\b|quadratfu(ß|ss))/i, 0.09290304],
  [/^(ha\b|hectares?|hektar)/i, 10_000],
];

/** What a unit at the start of a text is in square metres. */
const factorOf = (text: string): number | undefined => squareMetresPerUnit.find(([unit]) => unit.test(text))?.[1];

export const isAreaUnit = (text: string): boolean =>
  squareMetresPerUnit.some(([unit]) => unit.test(text) && text.replace(unit, "") === "");

/** Parts a heading such as “Floor area (sq ft)” or “BGF in m²”. */
export function splitAreaUnit(heading: string): { name: string; unit: string } | null {
  const text = heading.replace(/[)\]:*]/g, "").trim();
  for (const { index, 0: gap } of text.matchAll(/ in |[ ([/]/g)) {
    const unit = text.slice(index + gap.length);
    if (isAreaUnit(unit)) return { name: text.slice(0, index).replace(/\bin\s*$/, ""), unit };
  }
  return null;
}

/** A number whose one separator, before three digits, may mark thousands or decimals. */
const eitherWay = /(?<![\d.,'’])([1-9]\d{0,2})([.,])(\d{3})(?![\d.,]*\d)/;

/** Few buildings pass 100,000 m² and are given to the square metre, while calculated areas often have three decimals. */
function likelierDecimals([, whole, , rest]: RegExpExecArray, factor: number): boolean {
  return factor > 1 || (factor === 1 && whole.length === 3 && !rest.endsWith("0"));
}

/** A floor area as people write it ("1,250 m²", "ca. 1.250,5 qm", "13000 sq ft"); null if it is none. */
export function squareMetres(text: string): number | null {
  const [, before, number, after] = /^([^\d-]{0,20})(\d[\d.,'’\s]*)(.*)$/s.exec(text.trim()) ?? [];
  if (!number) return null;
  const factor = after ? factorOf(after) : factorOf(splitAreaUnit(`area ${before}`)?.unit ?? "m²");
  if (!factor) return null;
  const digits = number.replace(/['’\s]/g, "").replace(/[.,]$/, "");
  const doubtful = eitherWay.exec(digits);
  const grouped = /^([1-9]\d{0,2}([.,])\d{3}(?:\2\d{3})*)(?:(?!\2)[.,](\d+))?$/.exec(digits);
  const amount =
    grouped && !(doubtful && likelierDecimals(doubtful, factor))
      ? Number(`${grouped[1].replace(/[.,]/g, "")}.${grouped[3] ?? 0}`)
      : Number(digits.replace(",", "."));
  return Number.isFinite(amount) ? amount * factor : null;
}

export interface SettledArea {
  text: string;
  /** Where nothing tells decimals from thousands and both make a building: the number as it counts, and the other. */
  doubt?: { taken: string; other: string };
}

/** Spells an area so that it counts as its writer meant it, where the decimal mark is known. */
export function settleArea(text: string, decimalMark: SheetConventions["decimalMark"]): SettledArea {
  const doubtful = eitherWay.exec(text);
  if (!doubtful || squareMetres(text) === null) return { text };
  const [number, whole, mark, rest] = doubtful;
  // A fourth decimal keeps it from being read as thousands.
  const [decimals, thousands] = [`${number}0`, whole + rest];
  const countsAsDecimals = squareMetres(text) === squareMetres(text.replace(eitherWay, decimals));
  const [taken, other] = countsAsDecimals ? [decimals, thousands] : [thousands, decimals];
  if (!decimalMark) return whole.length > 1 && !rest.endsWith("0") ? { text, doubt: { taken, other } } : { text };
  return { text: countsAsDecimals === (mark === decimalMark) ? text : text.replace(eitherWay, other) };
}
