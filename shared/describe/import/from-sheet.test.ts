import { readFileSync } from "node:fs";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { describe, expect, it } from "vitest";
import writeXlsxFile from "write-excel-file/universal";
import { depositOfNames } from "../../../scripts/testing/deposits";
import { importOutcome } from "../../../scripts/testing/imports";
import { hasReference, referencePath } from "../../../scripts/testing/reference";
import { writeTemplate } from "../sheet/template";
import { readSettings } from "./from-options";
import { remarkInWords, type ImportedMetadata } from "./imported";
import { applyImport, planImport } from "./plan";
import { readMetadata } from "./read-metadata";

const deposit = depositOfNames(["site/scans/hall.e57", "site/a/model.ifc", "site/b/model.ifc"]);

const outcome = (imported: ImportedMetadata, into = deposit) => importOutcome(imported, into);

const read = async (content: string | Uint8Array, name = "sheet.csv") =>
  outcome(await readMetadata(typeof content === "string" ? strToU8(content) : content, name));

describe("a sheet", () => {
  const plain =
    'file,asset.name,asset.latitude,asset.cost,object.dateCreated\n,"Halle, Süd",52.5,1250.5,2021-03-25\nhall.e57,,,,2020-02-01\n';
  const values = {
    "asset.name": "Halle, Süd",
    "asset.latitude": "52.5",
    "asset.cost": "1250.5",
    "0.dateCreated": "2020-02-01",
    "1.dateCreated": "2021-03-25",
    "2.dateCreated": "2021-03-25",
  };

  it.each<[string, string | Uint8Array]>([
    ["plainly", plain],
    ["in UTF-16 without a mark", Buffer.from(plain, "utf16le")],
    ["in a Windows code page", Buffer.from(plain, "latin1")],
    ["with old Mac line ends", plain.replaceAll("\n", "\r")],
    [
      "with spaces after the commas",
      'file, asset.name, asset.latitude, asset.cost, object.dateCreated\n, "Halle, Süd", 52.5, 1250.5, 2021-03-25\nhall.e57, , , , 2020-02-01',
    ],
    [
      "by a German Excel",
      "\ufeffsep=;\r\nBuilding description;;;;\r\n;;;;\r\nDatei;BUILDING NAME *;Latitude;Asset.Cost;Date created\r\n;Halle, Süd;52,5;1.250,5;25.03.2021\r\n\r\nC:\\work\\site\\scans\\HALL.e57;;;;1.2.2020\r\n",
    ],
    [
      "by an American one, with totals",
      "File\tasset.name\tasset.latitude\tasset.cost\tobject.dateCreated\n\tHalle, Süd\t52.5\t$1,250.5\t3/25/2021\nscans/hall.e57\t\t\t\t2/1/2020\nTotal\t\t\t1250.5\t\n",
    ],
  ])("reads the same when saved %s", async (_, content) => {
    expect(await read(content)).toMatchObject({ values, problems: [] });
  });

  const workbook = async () => {
    const day = (iso: string) => ({ value: new Date(iso), format: "dd/mm/yyyy" });
    const rows = [
      plain.split("\n")[0].split(","),
      [null, "Halle, Süd", 52.5, 1250.5, day("2021-03-25")],
      ["hall.e57", null, null, null, day("2020-02-01")],
    ];
    return new Uint8Array(
      await (
        await writeXlsxFile([
          { sheet: "Cover", data: [["Notes"]] },
          { sheet: "Data", data: rows },
        ]).toBlob()
      ).arrayBuffer(),
    );
  };

  it("reads a workbook's numbers and dates from whichever worksheet has them", async () => {
    expect(await read(await workbook(), "sheet.xlsx")).toEqual({
      values,
      problems: [],
      notes: ["Read the worksheet “Data”.", "Worksheets not read, as they hold no description: “Cover”."],
    });
  });

  it("refuses a workbook with a far-off cell before filling the gap", async () => {
    const parts = unzipSync(await workbook());
    const sheet = "xl/worksheets/sheet2.xml";
    parts[sheet] = strToU8(
      strFromU8(parts[sheet]).replace(
        "</sheetData>",
        '<row r="1048576"><c r="XFD1048576"><v>1</v></c></row></sheetData>',
      ),
    );
    await expect(read(zipSync(parts))).rejects.toMatchObject({ kind: "limit" });
  });

  it.each([
    ["object.dateCreated\n01/02/2024", /Row 2, column “object.dateCreated”.*“01\/02\/2024” is ambiguous/],
    ["file,object.dateCreated\n,25/03/2021\nhall.e57,03/26/2021\na/model.ifc,01/02/2024", /Row 4.*ambiguous/],
    ["asset.latitude;asset.cost\n52.5;1.250", /1250 or 1.25/],
    ["asset.name,asset.lattitude\nHall,52", /“asset.lattitude”.*Did you mean asset.latitude/],
    ["asset.name,description\nHall,Old", /asset.description or object.description/],
    ["asset.name,asset.latitude\nHall,52,5", /“5” stands in a column without a heading/],
    ["asset.latitude\n52\n53", /“53” differs from “52”/],
    ["Field,Example,Ours\nTown,A,B\nRegion,C,D", /Head the one to import “Value”/],
    ["asset.name,asset.architect\nHall,#N/A", /B2.*the error #N\/A/],
    ["file,object.creator\nlost.e57,A", /no file “lost.e57”/],
    ["file,object.creator\nmodel.ifc,A", /site\/a\/model.ifc or site\/b\/model.ifc/],
  ])("names what is wrong in %j", async (content, problem) => {
    expect((await read(content)).problems).toEqual([expect.stringMatching(problem)]);
  });

  it.each([
    "asset.name,Hall\nasset.latitude,52.5\nobject.creator,A",
    "Building data\nField;Value\nBuilding name;Hall\n\nSurvey\nLatitude;52,5\nCreator;A",
    ",asset.name,Building name,Hall\n,asset.latitude,Latitude,52.5\n,object.creator,Creator,A",
    "Feld;Beispiel;Angabe\nGebäudename;Mühle;Hall\nBreitengrad;1;52,5\nUrheber;B;A",
  ])("reads %j, whose labels run down a column", async (content) => {
    expect(await read(content)).toMatchObject({
      values: { "asset.name": "Hall", "asset.latitude": "52.5", "0.creator": "A", "1.creator": "A", "2.creator": "A" },
      problems: [],
    });
  });

  it("takes a form's unit for its area, and no remark for a value", async () => {
    expect(await read("Architect,A,ask again\nFloor area,12500,sq ft\nClient,B\nArchitect,C")).toEqual({
      values: { "asset.architect": "A + C", "asset.buildingArea": "12500 sq ft" },
      problems: [],
      notes: [expect.stringContaining("(C1): This column was not"), expect.stringContaining("(A3): This row was not")],
    });
  });

  it("reads a column for each file in a form that names files", async () => {
    const { values } = await read("file,hall.e57,a/model.ifc\nobject.creator,A,B");
    expect(values).toEqual({ "0.creator": "A", "1.creator": "B" });
  });

  it("counts an area's three digits as the sheet's other numbers show, or says how it counts them", async () => {
    const german = await read("Breitengrad;BGF\n52,5;115.325 m²");
    expect([german.values["asset.buildingArea"], german.notes]).toEqual(["115325 m²", []]);
    expect((await read("Floor area\n45.375 m²")).notes).toEqual([
      expect.stringContaining("as 45375. If 45.3750 is meant"),
    ]);
  });

  it("knows the usual German headings", async () => {
    expect((await read("PLZ;Stadt;Adresse;Baujahr;BGF in m²\n01067;Dresden;Markt 1;1928;950")).values).toEqual({
      "asset.postalCodeStart": "01067",
      "asset.postalLocality": "Dresden",
      "asset.streetAddress": "Markt 1",
      "asset.completionDate": "1928",
      "asset.buildingArea": "950 m²",
    });
  });

  it("gives a folder's values to all files below it, unless a nearer row has others", async () => {
    const sheet = "file,object.creator,object.event\nhall.e57,C,\nC:\\work\\site\\a\\,B,\nsite,A,Survey\n,Z,Other";
    expect(await read(sheet)).toEqual({
      values: {
        "0.creator": "C",
        "1.creator": "B",
        "2.creator": "A",
        "0.event": "Survey",
        "1.event": "Survey",
        "2.event": "Survey",
      },
      problems: [],
      notes: [expect.stringContaining("site/a is a folder"), expect.stringContaining("the 3 files in it")],
    });
  });

  it("takes a path in the quotation marks with which Windows copies it", async () => {
    const sheet = 'file,object.creator\n"""C:\\My work\\site\\scans\\hall.e57""",A';
    expect(await read(sheet)).toEqual({ values: { "0.creator": "A" }, problems: [], notes: [] });
  });

  it("takes nothing from the template's guide", async () => {
    expect(await read(await writeTemplate(deposit, "xlsx"), "a.xlsx")).toMatchObject({ values: {}, problems: [] });
  });

  it("passes over a column of the person's own, and says so", async () => {
    expect(await read("asset.name,Remarks\nHall,ask the owner")).toEqual({
      values: { "asset.name": "Hall" },
      problems: [],
      notes: [expect.stringContaining("“Remarks”")],
    });
  });

  it.each([
    ["asset.name,asset.architect,asset.architect.uri\nHall,,Q42", "C2"],
    ["asset.name,asset.architect.uri\nHall,Q42", "B2"],
  ])("says that a link without a value is passed over in %j", async (content, cell) => {
    expect(await read(content)).toEqual({
      values: { "asset.name": "Hall" },
      problems: [],
      notes: [expect.stringContaining(`(${cell}): The link “Q42” was not imported`)],
    });
  });

  it("leaves out a relation that closes a circle, within the sheet or with the deposit's own", async () => {
    const [hall, a, b] = deposit.files;
    const plan = async (into: typeof deposit, rows: string) =>
      planImport(into, await readMetadata(strToU8(`file,object.isPartOf\n${rows}`), "sheet.csv"));
    const closing = `The relation of ${b.path} to ${hall.path} would lead in a circle back to the same file.`;
    const chain = [
      { kind: "part-of" as const, from: hall.id, to: a.id },
      { kind: "part-of" as const, from: a.id, to: b.id },
    ];
    const whole = await plan(deposit, `${hall.path},${a.path}\n${a.path},${b.path}\n${b.path},${hall.path}`);
    expect([whole.relations, whole.problems.map(remarkInWords)]).toEqual([chain, [closing]]);
    const last = await plan({ ...deposit, relations: chain }, `${b.path},${hall.path}`);
    expect([last.relations, last.problems.map(remarkInWords)]).toEqual([[], [closing]]);
  });

  const architectsAfter = async (...sheets: string[]) => {
    let described = deposit;
    for (const sheet of sheets) {
      const plan = planImport(described, await readMetadata(strToU8(sheet), "sheet.csv"));
      described = applyImport(described, plan, { kind: "typed" });
    }
    return described.asset.architect.map(({ text, uri }) => [text, uri]);
  };
  const q42 = "http://www.wikidata.org/entity/Q42";

  it("takes a value's link from whichever row gives it", async () => {
    expect(await architectsAfter("asset.architect,asset.architect.uri\nA,\nA,Q42")).toEqual([["A", q42]]);
  });

  it("keeps the link of a value that stays while others join it", async () => {
    expect(await architectsAfter("asset.architect,asset.architect.uri\nA,Q42", "asset.architect\nB\nA")).toEqual([
      ["B", undefined],
      ["A", q42],
    ]);
  });

  it.each([
    ['asset.name\n"Hall\nMill', /row 2: a quotation mark/],
    ["a,b\n1,2", /no header row.*“a, b”/],
    [Buffer.concat([Buffer.from("asset.name\nKöln Süd\nB"), Buffer.from([0xfc])]), /line 3/],
  ])("refuses %j", async (content, message) => {
    await expect(read(content)).rejects.toThrow(message);
  });
});

describe("--set", () => {
  it("takes names in any case, repeats, and keeps an equals sign in the value", () => {
    const { values } = outcome(
      readSettings([
        "ASSET.identifier=a=b",
        "asset.architect=A",
        "Asset.Architect=B",
        "object.datecreated=8 Sept 2013",
      ]),
    );
    expect(values).toMatchObject({
      "asset.Identifier": "a=b",
      "asset.architect": "A + B",
      "2.dateCreated": "2013-09-08",
    });
  });

  it("takes both coordinates from a link to a map", () => {
    const { values } = outcome(readSettings(["asset.latitude=https://www.openstreetmap.org/#map=17/52.375/-9.75"]));
    expect(values).toEqual({ "asset.latitude": "52.375", "asset.longitude": "-9.75" });
  });

  it("reports every fault", () => {
    expect(outcome(readSettings(["asset.colour=red", "asset.name", "asset.latitude=north"])).problems).toHaveLength(3);
  });
});

describe("a buildm record", () => {
  it.skipIf(!hasReference)("reads every element of DURAARK's example in ../shared", async () => {
    const bytes = readFileSync(referencePath("schemas/xsd/duraark/2015_06_03_buildm_dummy.xml"));
    const { values, problems } = outcome(await readMetadata(bytes, "dummy.xml"), depositOfNames(["scan.e57"]));
    const written = [...bytes.toString().matchAll(/<(\w+)>([^<]+)<\/\1>/g)].filter(([, name]) => name !== "filesize");
    // A unit is kept as its code.
    expect([Object.values(values), problems]).toEqual([
      written.map(([, , text]) => (text === "mm" ? "MMT" : text)),
      [],
    ]);
  });

  const mill = { "asset.name": "Mill", "asset.numberOfRooms": "7" };
  const counts = ["Passed over, because buildm 2.2 has no such elements: wallCount."];

  it.each(["http://data.duraark.eu/vocab/", "http://data-observatory.org/buildm/"])(
    "reads Turtle in %s",
    async (iri) => {
      const turtle = `@prefix b: <${iri}> . <urn:a> a b:PhysicalAsset; b:name "Mill"; b:spaceCount 7; b:wallCount 4 .`;
      expect(await read(turtle, "a.ttl")).toEqual({ values: mill, problems: [], notes: counts });
    },
  );

  it("passes over the counts of buildm 3 in XML", async () => {
    const xml =
      "<buildm><physicalAsset><name>Mill</name><spaceCount>7</spaceCount><wallCount>4</wallCount></physicalAsset></buildm>";
    expect(await read(xml, "a.xml")).toEqual({ values: mill, problems: [], notes: counts });
  });

  const b = "http://data.duraark.eu/vocab/buildm/";
  it.each([
    {
      physicalAssets: [
        {
          buildm: {
            "@type": [`${b}PhysicalAsset`],
            [`${b}name`]: [{ "@value": "Mill" }],
            [`${b}spaceCount`]: [{ "@value": "7" }],
            [`${b}wallCount`]: [{ "@value": "4" }],
          },
        },
      ],
    },
    {
      "@context": { b, "@vocab": b, rooms: { "@id": "b:spaceCount" } },
      "@graph": [{ "@id": "urn:a", "@type": "b:PhysicalAsset", name: "Mill", rooms: 7, "b:wallCount": 4 }],
    },
  ])("reads JSON-LD %#", async (record) => {
    expect(await read(JSON.stringify(record), "record")).toEqual({ values: mill, problems: [], notes: counts });
  });

  it.skipIf(!hasReference)("reads what DURAARK's extractor wrote in ../shared", async () => {
    const bytes = readFileSync(referencePath("corpus/duraark/nancy.ttl"));
    expect(outcome(await readMetadata(bytes, "nancy.ttl"), depositOfNames(["a.ifc"]))).toMatchObject({
      values: { "asset.floorCount": "2", "asset.longitude": "-71.06029999972222", "0.creator": "Nancy" },
      problems: [],
      notes: [expect.stringContaining("wallCount")],
    });
  });

  it("says that only the first of several in one document is read", async () => {
    const record = (name: string) => `<buildm><physicalAsset><name>${name}</name></physicalAsset></buildm>`;
    expect(await read(`<mets>${record("Hall")}${record("Mill")}</mets>`, "mets.xml")).toEqual({
      values: { "asset.name": "Hall" },
      problems: [],
      notes: ["It holds 2 buildm records. Only the first was read."],
    });
  });

  it("gives no file the description of another that is not there", async () => {
    const xml =
      "<buildm><physicalAsset><name>Hall</name></physicalAsset><digitalObject><name>old.e57</name><creator>A</creator></digitalObject></buildm>";
    const { values, notes } = outcome(await readMetadata(strToU8(xml), "a.xml"), depositOfNames(["new.e57"]));
    expect([values, notes]).toEqual([{ "asset.name": "Hall" }, [expect.stringContaining("old.e57")]]);
  });
});
