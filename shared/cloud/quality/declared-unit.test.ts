import { expect, it } from "vitest";
import { declaredUnitOf } from "./declared-unit";

it.each([
  ["EPSG:2263", "feet"],
  ["EPSG:4326", "degrees"],
  ["EPSG:25832", null],
  ['LOCAL_CS["Site",LOCAL_DATUM["Site",0],UNIT["US survey foot",0.304800609601219]]', "feet"],
  ['LOCAL_CS["Site",UNIT["millimetre",0.001]]', "millimetres"],
  ['LOCAL_CS["Foot of the hill"]', null],
  ["as measured", null],
])("takes %s to be in %s", async (referenceSystem, unit) => {
  expect(await declaredUnitOf(referenceSystem)).toBe(unit);
});
