const amount = String.raw`(\d+(?:[.,]\d+)?)`;
const durationForm = new RegExp(
  `^(-?)P(?=.)(?:(\\d+)Y)?(?:(\\d+)M)?(?:${amount}W)?(?:${amount}D)?(?:T(?=.)(?:${amount}H)?(?:${amount}M)?(?:${amount}S)?)?$`,
);

/** The years and months, from 0, on whose first day XML Schema lets durations start in order to compare them. */
// prettier-ignore
const startingMonths = [[1696, 8], [1697, 1], [1903, 2], [1903, 6]];

export const isDuration = (text: string): boolean => durationForm.test(text);

/** -1, 0 or 1. NaN if either is no duration, or if the answer depends on the month, as with P1M and P30D. */
export function compareDurations(a: string, b: string): number {
  const signs = startingMonths.map((start) => Math.sign(endOf(a, start) - endOf(b, start)));
  return signs.every((sign) => sign === signs[0]) ? signs[0] : NaN;
}

/** In milliseconds since 1970. */
function endOf(duration: string, [year, month]: number[]): number {
  const [whole, minus, ...parts]: (string | undefined)[] = durationForm.exec(duration) ?? [];
  if (!whole) return NaN;
  const [years, months, weeks, days, hours, minutes, seconds] = parts.map(
    (part = "0") => (minus ? -1 : 1) * Number(part.replace(",", ".")),
  );
  const milliseconds = 1000 * (seconds + 60 * (minutes + 60 * (hours + 24 * (days + 7 * weeks))));
  return Date.UTC(year + years, month + months) + Math.round(milliseconds);
}
