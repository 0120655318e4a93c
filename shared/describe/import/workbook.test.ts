import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { depositOfNames } from "../../../scripts/testing/deposits";
import { importOutcome } from "../../../scripts/testing/imports";
import { odsContent, odsOf, xlsxOf, type TestCell, type TestWorksheet } from "../../../scripts/testing/workbooks";
import { Failure } from "../../io";
import { shownText } from "../sheet/cell";
import { readWorkbook } from "../sheet/workbook";
import { squareMetres } from "./floor-area";
import { readMetadata } from "./read-metadata";

const deposit = depositOfNames(["hall.e57", "model.ifc"]);
const readBytes = async (bytes: Uint8Array) => importOutcome(await readMetadata(bytes, "a.xlsx"), deposit);
const read = (...worksheets: TestWorksheet[]) => readBytes(xlsxOf(worksheets));
const said = (...parts: string[]) => parts.map((part) => expect.stringContaining(part));

async function readCell(heading: string, cell: TestCell, settings = "") {
  const { values, problems, notes } = await readBytes(xlsxOf([{ rows: [[heading], [cell]] }], settings));
  return { text: Object.values(values)[0], remarks: [...problems, ...notes.slice(1)] };
}

describe("a cell's number format", () => {
  it.each<[string, TestCell, string]>([
    ["Postal code", [1067, "00000"], "01067"],
    ["asset.Identifier", [42, '"B-"0000'], "B-0042"],
    ["asset.Identifier", 123456789012, "123456789012"],
    ["Floor area", [12500, '#,##0" sq ft"'], "12,500 sq ft"],
    ["Floor area (sq ft)", 12500, "12500 sq ft"],
    ["Latitude", [33.8568, '0.0000"° S"'], "-33.8568"],
    ["Latitude", [-33.8568, '0.0000"° N";0.0000"° S"'], "-33.8568"],
    ["Latitude", [523000, "00°00\\'00\\\""], "52.5"],
    ["asset.cost", [1250, "[$$-409]#,##0"], "1250"],
    ["asset.cost", [1250.5, "#,##0.00"], "1250.50"],
    ["Number of rooms", [1000, "#,##0"], "1000"],
    ["Year completed", [10228, "yyyy"], "1928"],
    ["Rebuilding begun", [43525, "mmm-yy"], "2019-03"],
    ["Rebuilding begun", [43525, "mmm yyyy"], "Mar 2019"],
    ["Year completed", [40878, "mm/yy"], "December 2011"],
    ["Year completed", [1890, '"ca. "0'], "ca. 1890"],
    ["Rebuilding begun", [-3000, "dd.mm.yyyy"], "1891-10-13"],
    ["Rebuilding begun", [1, "dd.mm.yyyy"], "1900-01-01"],
    ["Date created", [45323, "dd/mm/yy"], "2024-02-01"],
    ["Date created", [45323.75, "m/d/yyyy h:mm AM/PM"], "2024-02-01T18:00:00"],
  ])("gives %s from %j as %s", async (heading, cell, text) => {
    expect(await readCell(heading, cell)).toEqual({ text, remarks: [] });
  });

  it.each<[string, TestCell, string | undefined, string]>([
    ["Latitude", [52.3759, "0.00"], "52.3759", "shows “52.38” but holds 52.3759"],
    ["Longitude", [-0.0015, "0.00"], "-0.0015", "holds -0.0015"],
    ["Number of floors", [2.6, "0"], "3", "holds 2.6 but shows “3”"],
    ["Rebuilding begun", [43539, "yyyy-mm"], "2019-03", "holds 2019-03-15"],
    ["Date created", [45323.75, "yyyy-mm-dd"], "2024-02-01", "holds 2024-02-01 18:00:00"],
    ["Date created", [45323, "d-mmm"], "2024-02-01", "shows “1-Feb”"],
    ["asset.cost", [1250000, "#,##0.00 [$€-407]"], undefined, "another currency"],
    ["Owner", [7, ";;;"], undefined, "holds 7"],
  ])("names the cell where %s is %j", async (heading, cell, text, remark) => {
    const remarks = [expect.stringMatching(`\\(Sheet!A2\\): .*${remark}`)];
    expect(await readCell(heading, cell)).toEqual({ text, remarks });
  });

  it.each(["1", "true"])("counts days from 1904 where date1904 is %s", async (flag) => {
    const { text } = await readCell("Date created", [43917, "yyyy-mm-dd"], `<workbookPr date1904="${flag}"/>`);
    expect(text).toBe("2024-03-28");
  });

  it("never changes an area or a latitude, however many digits it shows", async () => {
    const formats = fc.constantFrom("General", "0", "0.00", "#,##0.000", "[$-407]#,##0.0", "0.00E+00");
    const property = fc.asyncProperty(fc.integer({ min: 1, max: 2_000_000 }), formats, async (thousandths, format) => {
      const [area, latitude] = [thousandths / 1000, -thousandths / 100_000];
      const { values } = await read({
        rows: [
          ["Floor area", "Latitude"],
          [
            [area, `${format}" m²"`],
            [latitude, format],
          ],
        ],
      });
      expect([squareMetres(values["asset.buildingArea"]), Number(values["asset.latitude"])]).toEqual([area, latitude]);
    });
    await fc.assert(property, {
      seed: 61,
      numRuns: 150,
      examples: [
        [812_375, "0.00"],
        [45_375, "General"],
      ],
    });
  });
});

describe("a worksheet", () => {
  const error = { attributes: 't="e"', xml: "<f>1/0</f><v>#DIV/0!</v>" };
  const building = {
    name: "Building",
    rows: [
      ["Building name", "Latitude"],
      ["Hall", 52.5],
    ],
  };
  const hall = { "asset.name": "Hall", "asset.latitude": "52.5" };

  it("gives a merged value to its whole range, but takes no title or caption for one", async () => {
    const rows = [
      ["Location"],
      ["file", "Creator", "Occasion"],
      ["Ground floor"],
      ["hall.e57", "A"],
      ["model.ifc", "covered"],
    ];
    expect(await read({ rows, merges: ["A1:E1", "A3:C3", "B4:C5"] })).toEqual({
      values: { "0.creator": "A", "0.event": "A", "1.creator": "A", "1.event": "A" },
      problems: [],
      notes: said("Read the worksheet “Sheet”", "(Sheet!A3): “Ground floor” is merged"),
    });
  });

  it("leaves out hidden rows and columns, except that of the files", async () => {
    const rows = [
      ["file", "Creator", "Occasion"],
      ["hall.e57", "A", "Old"],
      ["model.ifc", error],
    ];
    expect(await read({ rows, hiddenRows: [3], hiddenColumns: [1, 3] })).toEqual({
      values: { "0.creator": "A" },
      problems: [],
      notes: said("Read", "(Sheet!A3): This row is hidden", "(Sheet!C1): This column is hidden"),
    });
  });

  it("is read if it describes the building or its files, and is named in any case", async () => {
    const { values, problems, notes } = await read(
      {
        name: "Contacts",
        rows: [
          ["Architect", "Street address", "Town", "Phone"],
          ["A", "Road 1", "Hamburg", "0"],
        ],
      },
      building,
      { name: "Old", state: "veryHidden", rows: [["asset.name"], ["Mill"]] },
      { name: "Costs", rows: [["Sum", error]] },
      {
        name: "Projects",
        rows: [
          ["Building name", "Town", "Use"],
          ["Mill", "Celle"],
          ["Barn", "Peine"],
        ],
      },
      {
        name: "Plans",
        rows: [
          ["file", "Creator", "Scale", "Size", "Checked"],
          ["model.ifc", "B", "1:100", "A1", error],
        ],
      },
    );
    expect([values, problems]).toEqual([{ ...hall, "1.creator": "B" }, []]);
    expect(notes.slice(0, 4)).toEqual(
      said(
        "Read the worksheets “Building” and “Plans”",
        "else: “Contacts” and “Projects”",
        "hidden: “Old”",
        "no description: “Costs”",
      ),
    );
  });

  it("may be a form beside a list of files", async () => {
    const form = {
      rows: [
        ["Building name", "Hall"],
        ["Latitude", 52.5],
      ],
      merges: ["B1:D1", "B2:D2"],
    };
    const files = {
      name: "Files",
      rows: [
        ["file", "Creator"],
        ["hall.e57", "A"],
      ],
    };
    expect(await read(form, files)).toEqual({
      values: { ...hall, "0.creator": "A" },
      problems: [],
      notes: said("Read"),
    });
  });

  it("is named with the cell whose error would be imported", async () => {
    expect((await readCell("Owner", error)).remarks).toEqual(said("(Sheet!A2): The cell shows the error #DIV/0!"));
  });

  it.each([
    ["<f>2+1</f><v></v>", ""],
    ["<f>2+1</f>", ""],
    ["<f>2+1</f><v>0</v>", '<calcPr fullCalcOnLoad="1"/>'],
  ])("says that %s has no result", async (xml, settings) => {
    const cell = { attributes: "", xml };
    expect(await readCell("Number of floors", cell, settings)).toEqual({
      remarks: said("(Sheet!A2): This formula has no"),
    });
    const { values, problems } = await readBytes(
      xlsxOf(
        [
          {
            rows: [
              ["file", "Creator"],
              [cell, "A"],
            ],
          },
        ],
        settings,
      ),
    );
    expect([values, problems]).toEqual([{}, said("This formula has no")]);
  });
});

describe("a workbook", () => {
  it("is read from ODS", async () => {
    expect(await readBytes(odsOf(odsContent))).toEqual({
      values: {
        "asset.latitude": "-33.8568",
        "asset.rebuildingDate": "2019-03",
        "asset.description": "Two  halls\nand a mill",
        "0.creator": "A",
        "1.creator": "A",
      },
      problems: [],
      notes: said(
        "Read the worksheet “Data”",
        "hidden: “Old”",
        "(Data!F1): This column is hidden",
        "(Data!C2): The cell shows",
      ),
    });
  });

  it("keeps every text in its cell", () => {
    const text = fc.stringMatching(/^[a-z<&"ä]{1,8}$/);
    const property = fc.property(fc.array(fc.array(text, { minLength: 1 }), { minLength: 1 }), (rows) => {
      expect(readWorkbook(xlsxOf([{ rows }]), "a.xlsx")[0].rows.map((row) => row.map(shownText))).toEqual(rows);
    });
    fc.assert(property, { seed: 61, numRuns: 50 });
  });

  it("is read or refused as ODS, whatever its counts are", async () => {
    const count = fc.constantFrom("0", "-1", "2", "x", "1e99", "300000");
    const property = fc.asyncProperty(fc.infiniteStream(count), async (counts) => {
      const content = odsContent.replace(/<table:table-(row|cell)>|(?<=(repeated|spanned)=")\d+/g, (found, tag) =>
        tag ? `<table:table-${tag} table:number-rows-repeated="${counts.next().value}">` : counts.next().value,
      );
      const outcome = await readBytes(odsOf(content)).catch((error: unknown) => error);
      expect(outcome instanceof Failure || !(outcome instanceof Error)).toBe(true);
    });
    await fc.assert(property, { seed: 61, numRuns: 60 });
  });

  it.each([
    ["Workbook", /Excel 97–2003 \(XLS\)/],
    ["EncryptedPackage", /has a password/],
  ])("is refused as a compound file with the stream %s", async (stream, message) => {
    const bytes = Buffer.concat([Buffer.from("d0cf11e0a1b11ae1", "hex"), Buffer.from(stream, "utf16le")]);
    await expect(readBytes(bytes)).rejects.toThrow(message);
  });
});
