import { expect, test } from "vitest";
import { compareDurations } from "./duration";

// The cases with years and months are those of XML Schema Part 2, 3.2.6.2.
test.each([
  ["P1Y", "P364D", 1],
  ["P1Y", "P365D", NaN],
  ["P1Y", "P367D", -1],
  ["P1M", "P27D", 1],
  ["P1M", "P30D", NaN],
  ["P5M", "P154D", -1],
  ["PT1,5H", "PT90M", 0],
  ["P2W", "P14D", 0],
  ["-P1D", "PT0S", -1],
  ["P", "PT0S", NaN],
  ["P1DT", "PT0S", NaN],
])("%s against %s", (a, b, sign) => {
  expect(compareDurations(a, b)).toBe(sign);
});

test("durations are ordered as their seconds are, however they are split into units", () => {
  let state = 17;
  const below = (limit: number) => (state = (state * 48271) % 0x7fffffff) % limit;
  for (let round = 0; round < 500; round++) {
    const [days, hours, minutes, offset] = [below(400), below(100), below(1000), below(3) - 1];
    const seconds = 60 * (minutes + 60 * (hours + 24 * days)) + 1;
    expect(compareDurations(`PT${seconds + offset}S`, `P${days}DT${hours}H${minutes}M1S`)).toBe(offset);
  }
});
