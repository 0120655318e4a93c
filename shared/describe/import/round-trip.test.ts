import { writeFileSync } from "node:fs";
import path from "node:path";
import fc from "fast-check";
import { strFromU8, unzipSync } from "fflate";
import Papa from "papaparse";
import { describe, expect, it } from "vitest";
import { depositOfNames } from "../../../scripts/testing/deposits";
import { hasReference, officialSchemaFaults } from "../../../scripts/testing/reference";
import { scratchFolder } from "../../../scripts/testing/scratch";
import type { Deposit, Description } from "../../deposit/deposit";
import type { BuildmElement, InputKind, Scope } from "../../metadata/buildm/element";
import { buildmElements } from "../../metadata/buildm/elements";
import { buildmTurtle } from "../../metadata/buildm/turtle";
import { buildmXmlDocument } from "../../metadata/buildm/xml";
import { withBuildingUuid } from "../fill";
import { descriptionProblems } from "../problems";
import { writeTemplate } from "../sheet/template";
import { readValue } from "../spelling/read-value";
import { remarkInWords } from "./imported";
import { applyImport, planImport } from "./plan";
import { readMetadata } from "./read-metadata";

const hostilePieces = [
  ...[
    "=1+1",
    "+A1",
    "-2+3",
    "@SUM(A1)",
    "'",
    "'=",
    '="7"',
    '"',
    '"""',
    ",",
    ";",
    "|",
    "\t",
    "\n",
    "\r\n",
    " ",
    "\\",
    "sep=;",
  ],
  ...[
    "<a>",
    "&amp;",
    "]]>",
    "?>",
    "<!--",
    "_x0041_",
    "_x005F_",
    "\u0085",
    "\u2028",
    "\u202e",
    "\ufeff",
    "\ufffd",
    "\u007f",
    "\u{1fffe}",
  ],
  ...["007", "1e5", "01/02/2024", "TRUE", "__proto__", "asset.name", "#", "^^", "@en", "{value}", "Köln", "東京", "🏛"],
];
const hostile = fc
  .array(fc.oneof(fc.constantFrom(...hostilePieces), fc.string({ unit: "grapheme", maxLength: 3 })), {
    minLength: 1,
    maxLength: 5,
  })
  .map((parts) => parts.join(""));

const spellings: Partial<Record<InputKind, string[]>> = {
  latitude: ["-33.856", "50.9411111"],
  longitude: ["6.95805555", "-0.1"],
  count: ["0", "1000"],
  year: ["-447", "1880", "ca. 1890", "19. Jh.", "before 447 BC", "unknown"],
  amount: ["1.234", "100000000.00", "1E8"],
  date: ["1944", "1944-05", "1956-08-30", "ca. 1944", "1920-25", "o. J."],
  moment: ["2013-09-08", "2013-09-08T00:35:00", "2013-09-08T00:35:00.25+02:00", "2019", "March 2019", "unbekannt"],
  licence: ["https://creativecommons.org/publicdomain/zero/1.0", "https://example.org/terms?a=1&b='2'"],
};

function valuesOf(element: BuildmElement) {
  const written = spellings[element.input] ? fc.constantFrom(...spellings[element.input]!) : hostile;
  const text = written.map((text) => readValue(element, text, { decimalMark: "." }).text ?? "").filter(Boolean);
  const value = fc.tuple(text, fc.option(fc.nat(), { freq: 2 })).map(([text, id]) => ({
    text,
    edtf: readValue(element, text).edtf,
    ...(element.authority && id !== null
      ? { uri: `https://example.org/${element.key}?id=${id}&text=${encodeURIComponent(text)}` }
      : {}),
    origin: { kind: "typed" as const },
  }));
  return fc.uniqueArray(value, {
    minLength: element.required ? 1 : 0,
    maxLength: element.repeatable ? 3 : 1,
    selector: ({ text }) => text,
  });
}

const descriptionOf = (scope: Scope) =>
  fc
    .record(
      Object.fromEntries(
        buildmElements[scope]
          .filter(({ measured, key }) => !measured && key !== "object.Identifier")
          .map((element) => [element.name, valuesOf(element)]),
      ),
    )
    .map((description) => Object.fromEntries(Object.entries(description).filter(([, values]) => values.length > 0)));

const paths = ["=scans/Süd, 1.e57", "model.ifc", "old/model.ifc"];
const deposits = fc
  .tuple(descriptionOf("asset"), fc.array(descriptionOf("object"), { minLength: 3, maxLength: 3 }))
  .map(([asset, objects]): Deposit => {
    const deposit = depositOfNames(paths);
    const files = deposit.files.map((file, at) => ({ ...file, description: { ...file.description, ...objects[at] } }));
    return withBuildingUuid({
      ...deposit,
      asset,
      files,
      relations: [{ kind: "part-of", from: files[0].id, to: files[1].id }],
    });
  });

const encode = (text: string) => new TextEncoder().encode(text);
const writers: Record<string, (deposit: Deposit) => Promise<Uint8Array>> = {
  xml: async (deposit) => encode(buildmXmlDocument(deposit)),
  ttl: async (deposit) => encode(buildmTurtle(deposit)),
  csv: (deposit) => writeTemplate(deposit, "csv"),
  xlsx: (deposit) => writeTemplate(deposit, "xlsx"),
};

const notesOn = (ending: string) =>
  ending === "xlsx"
    ? ["Read the worksheet “buildm”.", "Worksheets not read, as they hold no description: “Guide”."]
    : [];

function contentOf({ asset, files, relations }: Deposit) {
  const plain = (scope: Scope, description: Description) =>
    Object.fromEntries(
      buildmElements[scope].map((element) => [
        element.name,
        description[element.name]?.map(({ text, edtf, uri }) => ({ text, edtf, uri })),
      ]),
    );
  const pathOf = (id: string) => files.find((file) => file.id === id)!.path;
  return {
    asset: plain("asset", asset),
    files: files.map((file) => plain("object", file.description)),
    relations: relations.map(({ kind, from, to }) => [kind, pathOf(from), pathOf(to)]),
  };
}

describe("a description with hostile text", () => {
  it.each(Object.keys(writers))(
    "comes back whole from %s into a new deposit of the same files",
    async (ending) => {
      await fc.assert(
        fc.asyncProperty(deposits, async (deposit) => {
          const fresh = depositOfNames(paths, 100);
          const plan = planImport(fresh, await readMetadata(await writers[ending](deposit), `buildm.${ending}`));
          expect([plan.problems, plan.notes.map(remarkInWords)]).toEqual([[], notesOn(ending)]);
          const back = applyImport(fresh, plan, { kind: "typed" });
          expect(contentOf(back)).toEqual(contentOf(deposit));
        }),
        { numRuns: 20, endOnFailure: true },
      );
    },
    600_000,
  );

  it.each(Object.keys(writers))("changes nothing when its own %s is imported", async (ending) => {
    const [deposit] = fc.sample(deposits, 1);
    const plan = planImport(deposit, await readMetadata(await writers[ending](deposit), "no ending"));
    expect({ ...plan, notes: plan.notes.map(remarkInWords) }).toEqual({
      changes: [],
      relations: [],
      problems: [],
      notes: notesOn(ending),
    });
  });

  it("never becomes a formula", async () => {
    for (const deposit of fc.sample(deposits, 5)) {
      const cells = Papa.parse<string[]>(strFromU8(await writers.csv(deposit)), { delimiter: "," }).data.flat();
      expect(cells).toContain(`'${paths[0]}`);
      expect(cells.filter((cell) => /^[=+\-@\t\r]/.test(cell) && Number.isNaN(Number(cell)))).toEqual([]);
      expect(strFromU8(unzipSync(await writers.xlsx(deposit))["xl/worksheets/sheet1.xml"])).not.toMatch(/<f[ >]/);
    }
  });

  it.skipIf(!hasReference)("is valid by the official XSD in ../shared", () => {
    const folder = scratchFolder();
    const files = fc.sample(deposits, 8).map((deposit, at) => {
      expect(descriptionProblems(deposit)).toEqual([]);
      const file = path.join(folder, `${at}.xml`);
      writeFileSync(file, buildmXmlDocument(deposit));
      return file;
    });
    expect(officialSchemaFaults(files)).toBe("");
  });
});
