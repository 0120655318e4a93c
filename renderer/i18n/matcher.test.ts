import { expect, test } from "vitest";
import { matcher } from "./texts";

test.each([
  ["muhle", "scans/Mühle.e57", true],
  ["MÜHLE e57", "scans/Mu\u0308hle.e57", true],
  ["strasse", "Hauptstraße.ifc", true],
  ["muhle ifc", "scans/Mühle.e57", false],
])("searching for %s in %s gives %s", (search, text, found) => {
  expect(matcher(search)(text)).toBe(found);
});
