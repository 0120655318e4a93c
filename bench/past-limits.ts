import { strToU8, zipSync } from "fflate";
import { truncateSync, writeFileSync } from "node:fs";
import path from "node:path";
import { gzipSync } from "node:zlib";
import { fileOf, imageOf, offsetsIn, patched, scanOf, spiral, u64, type Column } from "../scripts/testing/e57";
import { idsFile, specification, wallApplicability } from "../scripts/testing/ids";
import { guid, stepFile } from "../scripts/testing/ifc";
import { writeTree } from "../scripts/testing/packages";
import { tarOf, withHeaderField } from "../scripts/testing/tar";
import { integerField } from "../shared/e57/writer/draft";
import {
  catalogueLimits,
  compareLimits,
  describeLimits,
  e57Limits,
  generalLimits,
  ifcLimits,
  packagingLimits,
  surveyLimits,
} from "../shared/limits";

/** An input just past a limit. `make` writes it into an empty folder and returns the arguments of the program. */
export interface PastLimit {
  name: string;
  limit: number;
  /** `datestone`, or draw-file.ts for the limits that only the 3D view meets. */
  program: "datestone" | "view";
  make(folder: string, past: number): string[] | Promise<string[]>;
}

type Content = string | Uint8Array;

/** With `length`, the rest of the file is a hole that costs no disk. */
function put(folder: string, name: string, content: Content, length?: number): string {
  const file = path.join(writeTree(folder, { [name]: content }), name);
  if (length !== undefined) truncateSync(file, length);
  return file;
}

const times = (count: number, text: (i: number) => string): string =>
  Array.from({ length: count }, (_, i) => text(i)).join("");
const inspect = (file: string): string[] => ["inspect", file];
const step = (folder: string, data: string): string[] => inspect(put(folder, "a.ifc", stepFile(data)));
const scan = async (folder: string, file: Promise<Uint8Array>): Promise<string[]> =>
  inspect(put(folder, "a.e57", await file));
const inRoot = (xml: string): Promise<Uint8Array> => fileOf({}, ["</e57Root>", `${xml}</e57Root>`]);
const judge = (folder: string, flag: string, file: string): string[] => [...step(folder, ""), flag, file];
const describe = (folder: string, file: string): string[] => [
  "pack",
  put(folder, "in/a.txt", "a"),
  "--out",
  path.join(folder, "out"),
  "--metadata",
  file,
];
const observe = (file: string): string[] => ["catalogue", "observe", "set", file];
const rdf = (entities: string, text: string): string =>
  `<!DOCTYPE r [${entities}]><rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#"><rdf:Description rdf:about="urn:a"><rdf:value>${text}</rdf:value></rdf:Description></rdf:RDF>`;
const bag = (folder: string): string[] => [
  "verify",
  writeTree(folder, { "bagit.txt": "BagIt-Version: 1.0\nTag-File-Character-Encoding: UTF-8\n", "data/a.txt": "a" }),
];

/** A ZIP64 end record that announces more entries than there are: the count must be refused before they are read. */
function zipOfMany(entries: number): Uint8Array {
  const record = [
    0x50,
    0x4b,
    6,
    6,
    ...u64(44),
    45,
    0,
    45,
    0,
    ...u64(0),
    ...u64(entries),
    ...u64(entries),
    ...u64(0),
    ...u64(0),
  ];
  const locator = [0x50, 0x4b, 6, 7, 0, 0, 0, 0, ...u64(0), 1, 0, 0, 0];
  return Uint8Array.from([...record, ...locator, 0x50, 0x4b, 5, 6, 0, 0, 0, 0, ...Array(12).fill(255), 0, 0]);
}

/** Copies of one tiled floor, which is how a file of a few megabytes comes to so many triangles. */
function tiledFloors(triangles: number): string {
  const side = 100;
  const corner = (cell: number): number => cell + Math.floor(cell / side) + 1;
  const points = times((side + 1) ** 2, (i) => `,(${i % (side + 1)}.,${Math.floor(i / (side + 1))}.,0.)`);
  const faces = times(side ** 2, (cell) => {
    const [a, b] = [corner(cell), corner(cell) + side + 1];
    return `,(${a},${a + 1},${b}),(${b},${a + 1},${b + 1})`;
  });
  const floors = times(
    Math.ceil(triangles / (2 * side ** 2)),
    (i) => `#${10 + i}=IFCSLAB(${guid(i)},$,$,$,$,#3,#8,$,$);\n`,
  );
  return stepFile(`#1=IFCCARTESIANPOINT((0.,0.,0.));
#2=IFCAXIS2PLACEMENT3D(#1,$,$);
#3=IFCLOCALPLACEMENT($,#2);
#4=IFCGEOMETRICREPRESENTATIONCONTEXT($,'Model',3,1.E-5,#2,$);
#5=IFCCARTESIANPOINTLIST3D((${points.slice(1)}));
#6=IFCTRIANGULATEDFACESET(#5,$,$,(${faces.slice(1)}),$);
#7=IFCSHAPEREPRESENTATION(#4,'Body','Tessellation',(#6));
#8=IFCPRODUCTDEFINITIONSHAPE($,$,(#7));
${floors}`);
}

type Case = [name: string, limit: number, make: PastLimit["make"]];

const commandCases: Case[] = [
  ["XML: depth", generalLimits.xmlDepth, (to, n) => judge(to, "--ids", put(to, "a.ids", "<a>".repeat(n + 1)))],
  [
    "Deposit: bytes",
    generalLimits.depositBytes,
    (to, n) => ["pack", put(to, "a.datestone", "{", n), "--out", path.join(to, "out")],
  ],
  [
    "Deposit: files",
    generalLimits.depositFiles,
    (to, n) => {
      for (let i = 0; i < n; i++) writeFileSync(path.join(to, `${i}`), "");
      return ["pack", to, "--out", `${to}-out`];
    },
  ],
  ["Policy: bytes", generalLimits.policyBytes, (to, n) => judge(to, "--policy", put(to, "a.json", "{", n))],

  [
    "E57: bytes of XML",
    e57Limits.xmlBytes,
    async (to, n) => {
      const file = await fileOf();
      const length = 1024 * Math.ceil((offsetsIn(file)[1] + n) / 1020);
      return inspect(put(to, "a.e57", patched(patched(file, 16, u64(length)), 32, u64(n)), length));
    },
  ],
  ["E57: XML elements", e57Limits.xmlElements, (to, n) => scan(to, inRoot("<a/>".repeat(n)))],
  [
    "E57: scans",
    e57Limits.scansOrImages,
    (to, n) => scan(to, fileOf({}, ["</data3D>", `${'<vectorChild type="Structure"/>'.repeat(n)}</data3D>`])),
  ],
  ["E57: XML depth", e57Limits.xmlDepth, (to, n) => scan(to, inRoot("<a>".repeat(n + 1) + "</a>".repeat(n + 1)))],
  [
    "E57: fields of a point",
    e57Limits.fields,
    (to, n) => {
      const more = Array.from({ length: n }, (_, i): Column => [integerField(`f${i}`, 0, 1), () => 0]);
      return scan(to, fileOf({ scans: [scanOf(8, [...spiral, ...more])] }));
    },
  ],
  [
    "E57: points without bytes",
    e57Limits.constantPoints,
    (to) => {
      const constant = ["X", "Y", "Z"].map((axis): Column => [integerField(`cartesian${axis}`, 1, 1), () => 1]);
      return scan(to, fileOf({ scans: [scanOf(8, constant)] }, ['recordCount="8"', 'recordCount="9000000000000"']));
    },
  ],

  ["IFC: nesting", ifcLimits.nesting, (to, n) => step(to, `#1=IFCWALL(${"(".repeat(n)}${")".repeat(n)});`)],
  ["IFC: bytes of a string", ifcLimits.stringBytes, (to, n) => step(to, `#1=IFCWALL('${"a".repeat(n)}');`)],
  ["IFC: bytes of an instance", ifcLimits.instanceBytes, (to, n) => step(to, `#1=IFCWALL(${" ".repeat(n)});`)],
  [
    "IFC: different keywords",
    ifcLimits.keywords,
    (to, n) =>
      step(
        to,
        times(n, (i) => `#${i + 1}=X${i}();\n`),
      ),
  ],
  ["IFC: instance name", ifcLimits.instanceName, (to, n) => step(to, `#${n}0=IFCWALL();`)],
  [
    "ifcZIP: expansion",
    ifcLimits.zipRatioFreeBytes,
    (to) =>
      inspect(
        put(to, "a.ifczip", zipSync({ "a.ifc": strToU8(stepFile(" ".repeat(4 * ifcLimits.zipRatioFreeBytes))) })),
      ),
  ],
  [
    "IDS: states of a pattern",
    ifcLimits.idsPatternStates,
    (to, n) => {
      const name = `<name><xs:restriction base="xs:string"><xs:pattern value="(a{${n}}){${n}}"/></xs:restriction></name>`;
      return judge(
        to,
        "--ids",
        put(to, "a.ids", idsFile(specification(wallApplicability, `<attribute>${name}</attribute>`)).xml),
      );
    },
  ],

  [
    "Import: characters of a value",
    describeLimits.valueCharacters,
    (to, n) => describe(to, put(to, "a.csv", `asset.name,asset.owner\n${"a".repeat(n)},b\n`)),
  ],
  ["Import: bytes", describeLimits.importBytes, (to, n) => describe(to, put(to, "a.csv", "asset.name\n", n))],
  [
    "Import: bytes of a workbook",
    describeLimits.workbookBytes,
    (to, n) => describe(to, put(to, "a.xlsx", zipSync({ "xl/workbook.xml": new Uint8Array(n) }))),
  ],
  [
    "Import: faults in XML",
    describeLimits.xmlFaults,
    (to, n) =>
      describe(
        to,
        put(to, "a.xml", `<buildm><physicalAsset>${times(n, (i) => `<x${i}>1</x${i}>`)}</physicalAsset></buildm>`),
      ),
  ],
  [
    "Import: rows",
    describeLimits.sheetRows,
    (to, n) => describe(to, put(to, "a.csv", `asset.name,asset.owner\n${"a,b\n".repeat(n)}`)),
  ],
  [
    "Import: columns",
    describeLimits.sheetColumns,
    (to, n) => describe(to, put(to, "a.csv", `${"asset.name,".repeat(n)}\n${"a,".repeat(n)}\n`)),
  ],
  [
    "Import: cells",
    describeLimits.sheetCells,
    (to, n) => describe(to, put(to, "a.csv", `${"asset.name,".repeat(999)}\n${"a,b\n".repeat(n / 900)}`)),
  ],

  ["Package: entries", packagingLimits.packageEntries, (to, n) => ["verify", put(to, "a.zip", zipOfMany(n))]],
  [
    "Tar: characters of a path",
    packagingLimits.tarPathLength,
    (to, n) => ["verify", put(to, "a.tar", tarOf({ ["a".repeat(n)]: "" }, ""))],
  ],
  [
    "Tar: characters of all paths",
    packagingLimits.archiveNameCharacters,
    (to, n) => {
      const names = Array.from({ length: Math.ceil(n / 4000) }, (_, i) => String(i).padEnd(4000, "a"));
      return ["verify", put(to, "a.tar", tarOf(Object.fromEntries(names.map((name) => [name, ""])), ""))];
    },
  ],
  [
    "Tar: bytes of a header",
    packagingLimits.tarHeaderBytes,
    (to, n) => ["verify", put(to, "a.tar", withHeaderField(tarOf({ ü: "" }), 124, n.toString(8).padStart(11, "0")))],
  ],
  [
    "Tar: bytes that a small tar.gz expands to",
    packagingLimits.gzipRatioFreeBytes,
    (to, n) => ["verify", put(to, "a.tgz", gzipSync(tarOf({ a: Buffer.alloc(n) })))],
  ],
  [
    "Package: bytes of a manifest",
    packagingLimits.packageListBytes,
    (to, n) => bag(path.dirname(put(to, "manifest-sha256.txt", "", n))),
  ],
  [
    "Package: bytes of a METS",
    packagingLimits.packageMetsBytes,
    (to, n) => ["verify", path.dirname(put(to, "METS.xml", '<mets xmlns="http://www.loc.gov/METS/">', n))],
  ],
  [
    "XCDL: bytes",
    compareLimits.xcdlBytes,
    (to, n) => {
      const file = put(
        to,
        "a.xcdl",
        '<?xml version="1.0"?><xcdl xmlns="http://www.planets-project.eu/xcl/schemas/xcl">',
        n,
      );
      return ["compare", file, file];
    },
  ],

  ["Data set: bytes", catalogueLimits.datasetBytes, (to, n) => observe(put(to, "a.nt", "", n))],
  [
    "Data set: statements",
    catalogueLimits.datasetTriples,
    (to, n) => observe(put(to, "a.ttl", `<urn:a> <urn:b> 0${times(n, (i) => `,${i + 1}`)}.`)),
  ],
  [
    "Data set: entity bomb",
    catalogueLimits.entityLength,
    (to) =>
      observe(
        put(to, "a.rdf", rdf(`<!ENTITY e0 "a">${times(30, (i) => `<!ENTITY e${i + 1} "&e${i};&e${i};">`)}`, "&e30;")),
      ),
  ],
  [
    "Data set: growth by entities",
    catalogueLimits.entityGrowth,
    (to) => observe(put(to, "a.rdf", rdf(`<!ENTITY e "${"a".repeat(1900)}">`, "&e;".repeat(100_000)))),
  ],
];

const viewCases: Case[] = [
  ["View: bytes of a model", surveyLimits.modelBytes, (to, n) => [put(to, "a.ifc", stepFile(""), n)]],
  ["View: triangles of a model", surveyLimits.modelTriangles, (to, n) => [put(to, "a.ifc", tiledFloors(n))]],
  [
    "View: bytes of an image",
    e57Limits.imageBytes,
    async (to, n) => {
      const file = await fileOf({ images: [imageOf()] }, [/(?<=<pngImage [^>]*length=")\d+/, `${n}`]);
      const length = file.length + 1024 * Math.ceil(n / 1020);
      return [put(to, "a.e57", patched(file, 16, u64(length)), length)];
    },
  ],
];

export const pastLimits: PastLimit[] = [
  ...commandCases.map(([name, limit, make]): PastLimit => ({ name, limit, program: "datestone", make })),
  ...viewCases.map(([name, limit, make]): PastLimit => ({ name, limit, program: "view", make })),
];
