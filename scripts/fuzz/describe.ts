import { unzipSync, zipSync } from "fflate";
import { readAuthority } from "../../shared/describe/authorities";
import { readSettings } from "../../shared/describe/import/from-options";
import { applyImport, planImport } from "../../shared/describe/import/plan";
import { readMetadata } from "../../shared/describe/import/read-metadata";
import { descriptionProblems } from "../../shared/describe/problems";
import { writeTemplate } from "../../shared/describe/sheet/template";
import { readPosition } from "../../shared/describe/spelling/coordinates";
import { locateMetres } from "../../shared/geo/reference-system";
import { allElements } from "../../shared/metadata/buildm/elements";
import { buildmTurtle } from "../../shared/metadata/buildm/turtle";
import { buildmXmlDocument } from "../../shared/metadata/buildm/xml";
import { depositOfNames } from "../testing/deposits";
import { odsContent, odsOf, xlsxOf, type TestCell, type TestWorksheet } from "../testing/workbooks";
import type { FuzzTarget } from "./target";

const encode = (text: string): Uint8Array => new TextEncoder().encode(text);
const decode = (bytes: Uint8Array): string => new TextDecoder().decode(bytes);

const blank = depositOfNames(["scans/hall.e57", "model.ifc"]);
const sheet = encode(
  [
    "Survey of the hall",
    "file;Building name;asset.latitude;asset.longitude;asset.cost;asset.architect;asset.architect.uri;object.creator;object.dateCreated;object.isPartOf;Licence",
    `;Große Halle;52,375;"9° 44' 10"" E";1.250.000,00;An office;Q42;A surveyor;25/03/2021 2:05 pm;;CC BY 4.0`,
    "hall.e57;;;;;;;Another;8. März 2020;model.ifc;",
  ].join("\r\n"),
);

/** Whatever an import lets through must be fit to publish. */
async function importAll(bytes: Uint8Array, fileName: string): Promise<typeof blank> {
  const deposit = applyImport(blank, planImport(blank, await readMetadata(bytes, fileName)), { kind: "typed" });
  const invalid = descriptionProblems(deposit).find(({ kind }) => kind === "invalid");
  if (invalid) throw new Error(`An invalid value was imported: ${JSON.stringify(invalid)}`);
  return deposit;
}

const described = (): Promise<typeof blank> => importAll(sheet, "seed.csv");
const workbook = async (): Promise<Uint8Array> => writeTemplate(await described(), "xlsx");
const worksheet = "xl/worksheets/sheet1.xml";
let workbookParts: Record<string, Uint8Array> | undefined;

const formatted: TestWorksheet = {
  rows: [
    ["Field", "Value", "Unit"],
    ["Floor area", [812.375, "0.00"], "m²"],
    ["Date created", [43917, "mmm yyyy"]],
    ["Owner", "A"],
    ["Architect"],
  ],
  merges: ["B4:C5"],
  hiddenRows: [3],
  hiddenColumns: [4],
};
const jsonLd = {
  "@context": { b: "http://data.duraark.eu/vocab/buildm/", title: { "@id": "b:name" } },
  "@graph": [{ "@id": "_:a", "@type": ["b:PhysicalAsset"], title: [{ "@value": "Hall" }], "b:floorCount": 2 }],
};

export const targets: FuzzTarget[] = [
  {
    name: "buildm-csv",
    seeds: async () => [sheet, await writeTemplate(await described(), "csv")],
    run: (bytes) => importAll(bytes, "a.csv"),
  },
  {
    name: "buildm-xml",
    seeds: async () => [encode(buildmXmlDocument(await described()))],
    run: (bytes) => importAll(bytes, "a.xml"),
  },
  {
    name: "buildm-turtle",
    seeds: async () => [encode(buildmTurtle(await described()))],
    run: (bytes) => importAll(bytes, "a.ttl"),
  },
  { name: "buildm-xlsx", seeds: async () => [await workbook()], run: (bytes) => importAll(bytes, "a.xlsx") },
  {
    name: "buildm-worksheet",
    seeds: async () => [unzipSync(await workbook())[worksheet]],
    async run(bytes) {
      workbookParts ??= unzipSync(await workbook());
      return importAll(zipSync({ ...workbookParts, [worksheet]: bytes }, { level: 0 }), "a.xlsx");
    },
  },
  {
    name: "workbook-cells",
    seeds: async () => [xlsxOf([formatted], '<workbookPr date1904="true"/>')],
    run: (bytes) => importAll(bytes, "a.xlsx"),
  },
  {
    name: "workbook-formats",
    seeds: async () => ['#,##0.00" m²";[Red](0.0)', "[$-407]d. mmmm yyyy h:mm", '"B-"@', "0.0E+00"].map(encode),
    run(bytes) {
      const headings = ["Floor area", "Latitude", "Date created", "Year completed", "Postal code"];
      const cells = [812.375, -33.8568, 45323.75, 10228, 1067].map((value): TestCell => [value, decode(bytes)]);
      return importAll(xlsxOf([{ rows: [headings, cells] }]), "a.xlsx");
    },
  },
  {
    name: "workbook-ods",
    seeds: async () => [encode(odsContent)],
    run: (bytes) => importAll(odsOf(decode(bytes)), "a.ods"),
  },
  {
    name: "buildm-json-ld",
    seeds: async () => [encode(JSON.stringify(jsonLd))],
    run: (bytes) => importAll(bytes, "a.jsonld"),
  },
  {
    name: "spellings",
    seeds: async () =>
      [
        `52°22'30"N 9°45'W`,
        "https://www.openstreetmap.org/#map=17/52.375/-9.75",
        "Sunday, September 8, 2013 2:05:09 pm GMT+1",
        "$1,250,000.00",
        "orcid.org/0000-0002-1825-0097",
        'PROJCS["x",GEOGCS["y",DATUM["z",SPHEROID["s",6378137,298.25]]],PROJECTION["Transverse_Mercator"],UNIT["metre",1]]',
      ].map(encode),
    async run(bytes) {
      const text = decode(bytes);
      const settings = readSettings(allElements.map(({ key }) => `${key}=${text}`));
      return [settings, readPosition(text), readAuthority(text), await locateMetres(text, 500_000, 5_000_000)];
    },
  },
];
