import { expect, test } from "vitest";
import { squareMetres } from "./floor-area";

test.each([
  ["812.375 m²", 812.375],
  ["812,375", 812.375],
  ["120.500 qm", 120_500],
  ["1.250 ha", 12_500],
  ["125,436 sq ft", 11_653.386],
  ["10000 square feet", 929.0304],
  ["10000 GSF", 929.0304],
  ["sq ft 10000", 929.0304],
  ["10000 sq yd", null],
])("a floor area of %j is %j m²", (text, area) => {
  expect(squareMetres(text)).toEqual(area && expect.closeTo(area));
});
