const squareMetresPerUnit: [RegExp, number][] = [
  [/^(m²|m\^?2|qm|sq\.? ?m\b|square met|quadratmet|$)/, 1],
  [/^(ft²|ft\^?2|sq\.? ?f(ee|oo)?t|sf\b|square f)/, 0.09290304],
  [/^(ha\b|hectare|hektar)/, 10_000],
];

/**
 * A floor area as people write it ("1,250 m²", "ca. 1.250,5 qm", "13000 sq ft"); null if it is none. One separator before
 * exactly three digits counts as marking thousands, because nobody gives a floor area to the square centimetre.
 */
export function squareMetres(text: string): number | null {
  const parts = /^[^\d-]{0,20}(\d[\d.,'’\s]*)(.*)$/s.exec(text.trim().toLowerCase());
  if (!parts) return null;
  const digits = parts[1].replace(/['’\s]/g, "").replace(/[.,]$/, "");
  const grouped = /^([1-9]\d{0,2}([.,])\d{3}(?:\2\d{3})*)(?:(?!\2)[.,](\d+))?$/.exec(digits);
  const amount = Number(grouped ? `${grouped[1].replace(/[.,]/g, "")}.${grouped[3] ?? 0}` : digits.replace(",", "."));
  const factor = squareMetresPerUnit.find(([unit]) => unit.test(parts[2]))?.[1];
  return factor && Number.isFinite(amount) ? amount * factor : null;
}
