import fc from "fast-check";
import { expect, test } from "vitest";
import { fileOf, scanOf, validate } from "../../scripts/testing/e57";
import { inspectStep, stepFile } from "../../scripts/testing/ifc";
import { originText } from "../deposit/origin-text";
import { loadTranslation } from "./catalogue";

const german = async (english: string) => (await loadTranslation("de")).particular(english);

test("a finding is translated from its subject to its values, and a scan's name is left alone", async () => {
  const { findings } = await validate(await fileOf({ scans: [{ ...scanOf(0), name: "Hall has no type" }] }));
  const { message } = findings.find(({ code }) => code === "e57-empty-scan")!;
  expect(await german(message)).toBe("Scan 1 („Hall has no type“) hat keine Punkte.");
});

test("a model's finding and its place are translated", async () => {
  const [{ message, where }] = (await inspectStep(stepFile("#1=IFCCARTESIANPOINT(());"))).findings;
  expect([await german(message), await german(where[0])]).toEqual([
    "IfcCartesianPoint.Coordinates hat 0 Glieder, muss aber mindestens 1 haben.",
    "Zeile 8, #1 IfcCartesianPoint",
  ]);
});

test.each([
  ["#29 GrossFloorArea of the building", "#29 GrossFloorArea des Gebäudes"],
  ["the number of IfcSpace", "die Anzahl der IfcSpace"],
  ["#23 IfcBuilding.Name", "#23 IfcBuilding.Name"],
])("the origin of a value is translated: %s", async (where, expected) => {
  const origin = { kind: "extracted", fileId: "1", where } as const;
  expect(originText(origin, () => "a.ifc", await loadTranslation("de"))).toBe(`Aus a.ifc, ${expected}`);
});

test.each([
  [
    "Cannot read /plans/wall or door has 3 points.e57: it does not exist.",
    "/plans/wall or door has 3 points.e57 lässt sich nicht lesen: nicht vorhanden.",
  ],
  [
    "The package was not the same when it was read back.\ndata/a is missing.",
    "Das Paket war beim Zurücklesen nicht mehr dasselbe.\ndata/a fehlt.",
  ],
  [
    `"Walls" in a.ids requires the material 'brick or stone' or 'oak'.`,
    `"Walls" in a.ids verlangt das Material 'brick or stone' oder 'oak'.`,
  ],
  ["Invalid input: expected string", "Invalid input: expected string"],
])("%j reads %j", async (english, expected) => {
  expect(await german(english)).toBe(expected);
});

test("any name in a failure comes through unchanged", async () => {
  const { particular } = await loadTranslation("de");
  const word = fc.oneof(
    fc.constantFrom("has", "is", "and", "line 3", "the file", "{0}", "$&", "O'Neil"),
    fc.stringMatching(/^\w+$/),
  );
  const property = fc.property(fc.array(word, { minLength: 1 }), (words) => {
    const name = `/${words.join(" ")}.ifc`;
    expect(particular(`Cannot write ${name}: the drive is full.`)).toBe(
      `${name} lässt sich nicht schreiben: das Laufwerk ist voll.`,
    );
  });
  fc.assert(property);
});
