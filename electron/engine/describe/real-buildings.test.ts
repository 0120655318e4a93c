import { readFileSync } from "node:fs";
import path from "node:path";
import { gunzipSync } from "node:zlib";
import { beforeAll, describe, expect, test } from "vitest";
import { depositOfModels } from "../../../scripts/testing/described-models";
import { judged, realBuildings } from "../../../scripts/testing/real-buildings";
import { hasReference, referencePath } from "../../../scripts/testing/reference";
import type { Deposit } from "../../../shared/deposit/deposit";
import { fillFromFiles } from "../../../shared/describe/fill";
import { assetSuggestions } from "../../../shared/describe/suggestions";

describe.skipIf(!hasReference)("the real buildings in ../shared, model-labelled", () => {
  const deposits = new Map<string, Deposit>();
  beforeAll(async () => {
    for (const name of Object.keys(realBuildings)) {
      const bytes = readFileSync(referencePath("corpus", name));
      deposits.set(
        name,
        await depositOfModels({ [path.basename(name)]: name.endsWith(".gz") ? gunzipSync(bytes) : bytes }),
      );
    }
  }, 120_000);

  test("at least 95% of what is filled in is right", () => {
    const filled = [...deposits].flatMap(([name, { asset, files }]) =>
      judged(realBuildings[name], asset, files[0].description),
    );
    const wrong = filled.filter(({ isRight }) => !isRight).map(({ text }) => text);
    // Nothing in their form tells these from names.
    expect(wrong).toEqual(["日本語用", "Notch"]);
    expect(wrong.length / filled.length).toBeLessThan(0.05);
    expect(filled.length).toBeGreaterThanOrEqual(60);
  });

  test.each(Object.entries(realBuildings).filter(([, { name, position }]) => name || position))(
    "%s has its name and position offered first",
    (file, right) => {
      const suggestions = assetSuggestions(deposits.get(file)!.files);
      const [name, position] = ["name", "latitude"].map((element) => suggestions.get(element)?.[0]);
      const first = {
        ...(right.name && { name: name!.values }),
        ...(right.position && { latitude: [position!.values[0]], longitude: [position!.values[1]] }),
      };
      expect(judged(right, first, {}).filter(({ isRight }) => !isRight)).toEqual([]);
    },
  );

  test("the Schependomlaan models together give the address, no position, and one card for each name", () => {
    const files = [...deposits]
      .filter(([name]) => name.includes("schependomlaan"))
      .map(([name, { files }]) => ({
        ...files[0],
        id: name,
        source: `/2015-014 Schependomlaan Nijmegen/${files[0].path}`,
      }));
    const { asset } = fillFromFiles({ ...[...deposits.values()][0], asset: {}, files }, () => "new");
    expect(Object.keys(asset).sort()).toEqual(["Identifier", "addressCountry", "postalLocality", "streetAddress"]);
    const suggestions = assetSuggestions(files);
    const usable = suggestions.get("name")!.filter(({ isWorthless }) => !isWorthless);
    expect(usable.map(({ values, fileIds }) => [values[0].text, fileIds.length])).toEqual([
      ["Schependomlaan Nijmegen", 3],
      ["10 appartementen Schependomlaan te Nijmegen", 1],
      ["BALKONHEKKEN EN BORSTWERINGSLEUNING 23-4-2015", 1],
      ["1372_HSB_2_Laagbouw", 1],
    ]);
    expect(suggestions.get("Identifier")![0].values[0].text).toBe("2015-014");
  });
});
