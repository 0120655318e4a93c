import { zipSync } from "fflate";
import { compoundFile } from "./compound-file";

const bytes = (text: string): Uint8Array => Uint8Array.from(text, (character) => character.charCodeAt(0));
const wide = (text: string): string => text.replace(/[^]/g, "$&\0");

export const stepText = (schema: string): string =>
  `ISO-10303-21;\nHEADER;\nFILE_NAME('a');\nFILE_SCHEMA(('${schema}'));\nENDSEC;\nDATA;\nENDSEC;\nEND-ISO-10303-21;\n`;

const revit = (info: string, more: Record<string, Uint8Array> = {}): Uint8Array =>
  compoundFile({ Formats: bytes(""), BasicFileInfo: bytes(wide(`Worksharing: Not enabled\r\n${info}\r\n`)), ...more });
const familyAtom = { PartAtom: bytes('<link type="application/rfa"/>') };
const pdf = (version: string, body = ""): Uint8Array => bytes(`%PDF-${version}\n${body}\n%%EOF\n`);
const xmp = (part: number, level: string): string =>
  `xmlns:pdfaid="http://www.aiim.org/pdfa/ns/id/" pdfaid:part="${part}"${level && ` pdfaid:conformance="${level}"`}`;
const las = (minor: number): Uint8Array =>
  bytes(`LASF${"\0".repeat(20)}\x01${String.fromCharCode(minor)}${"\0".repeat(200)}`);
const png = (chunk: string): Uint8Array =>
  bytes(`\x89PNG\r\n\x1a\n\0\0\0\rIHDR${"\x01".repeat(17)}\0\0\0\x01${chunk}x\0\0\0\0IEND\xaeB\`\x82`);
const exif = (digits: string): string => `\0\x90\x07\0\x04\0\0\0${digits}`;
const asciiDxf = (code: string): Uint8Array =>
  bytes(`  0\nSECTION\n  2\nHEADER\n  9\n$ACADVER\n  1\n${code}\n  0\nENDSEC\n  0\nEOF\n`);
const binaryDxf = (code: string): Uint8Array =>
  bytes(`AutoCAD Binary DXF\r\n\x1a\0\0\0SECTION\0\x02\0HEADER\0\t\0$ACADVER\0\x01\0${code}\0\0\0ENDSEC\0\0\0EOF\0`);

const oldAutocad = "MC0.0 AC1.2 AC1.3 AC1.40 AC1.50 AC2.10 AC1001 AC1002 AC1003 AC1004".split(" ");
const newAutocad = "AC1006 AC1009 AC1012 AC1014 AC1015 AC1018 AC1021 AC1024 AC1027 AC1032".split(" ");

type Sample = [name: string, content: Uint8Array];

/** The least that each companion format's signature accepts, one sample for each PRONOM entry. */
export const formatSamples: Sample[] = [
  ["scan.e57", bytes("ASTM-E57\x01\0\0\0")],
  ...["IFC2X2_FINAL", "IFC2X3", "IFC4"].map((schema): Sample => [`${schema}.ifc`, bytes(stepText(schema))]),
  ["part.stp", bytes(stepText("AUTOMOTIVE_DESIGN"))],
  ["model.ifcXML", bytes('<?xml version="1.0" encoding="UTF-8"?>\n<iso_10303_28 xmlns:ifc="x"/>')],
  ["papers.zip", zipSync({ "a.txt": bytes("a"), "b.ifc": bytes(stepText("IFC4")) })],
  ...[0, 1, 2].map((minor): Sample => [`1.${minor}.las`, las(minor)]),
  ["mesh.ply", bytes("ply\r\nformat ascii 1.0\r\n")],
  ["mesh.obj", bytes("# cube\nv 0.0 1.0 -1.5\nv 1.0 1.0 0.5\nf 1 2 3\n")],
  ["mesh.mtl", bytes("newmtl brick\nKd 1 0 0\n")],
  ...[1, 2].map((major): Sample => [`${major}.gltf`, bytes(`{"asset": {"version": "${major}.0"}}`)]),
  ["mesh.glb", bytes("glTF\x02\0\0\0")],
  ..."1.0 1.1 1.2 1.3 1.4 1.5 1.6 1.7 2.0".split(" ").map((version): Sample => [`${version}.pdf`, pdf(version)]),
  ..."1A 1B 2A 2B 2U 3A 3B 3U 4 4E 4F".split(" ").map((level): Sample => {
    return [`${level}.pdf`, pdf(level < "4" ? "1.4" : "2.0", xmp(Number(level[0]), level.slice(1)))];
  }),
  ...[...oldAutocad, ...newAutocad].flatMap((code): Sample[] => [
    [`${code}.dwg`, bytes(`${code}\0\0\0\0\0\0`)],
    [`${code}.dxf`, asciiDxf(code)],
  ]),
  ...[...newAutocad, "none"].map((code): Sample => [`binary-${code}.dxf`, binaryDxf(code)]),
  ["generic.dxf", asciiDxf("none")],
  ...["\0", "\x01", "\x02"].map((minor, i): Sample => [
    `${i}.jpg`,
    bytes(`\xff\xd8\xff\xe0\0\x10JFIF\0\x01${minor}\0\xff\xd9`),
  ]),
  ...["0200", "0210", "0220", "0221", "0232"].map((digits): Sample => {
    return [`${digits}.jpg`, bytes(`\xff\xd8\xff\xe1\0\x20Exif\0\0II*\0${exif(digits)}\xff\xd9`)];
  }),
  ["raw.jpeg", bytes("\xff\xd8\xff\xdb\0\0\xff\xd9")],
  ...["IDAT", "sRGB", "iTXt"].map((chunk): Sample => [`${chunk}.png`, png(chunk)]),
  ["plain.tif", bytes("MM\0*\0\0\0\b")],
  ...["0200", "0210", "0220"].map((digits): Sample => [`${digits}.tif`, bytes(`II*\0\b\0\0\0\x01\0${exif(digits)}`)]),
  ["ortho.tiff", bytes("II*\0\b\0\0\0\x01\0\xaf\x87\x03\0\x20\0\0\0")],
  ["big.tif", bytes("II+\0\b\0\0\0")],
  ["fmt-1346.rvt", compoundFile({ Formats: bytes(""), Contents: bytes("") })],
  ["fmt-1347.rvt", revit("Revit Build: Autodesk Revit 2016")],
  ["fmt-1348.rfa", revit("Revit Build: 2008\r\nLast Save Path: door.rfa")],
  ["fmt-1349.rfa", revit("Revit Build: Autodesk Revit 2016", familyAtom)],
  ["fmt-1350.rvt", revit("Format: 2024\r\nAuthor: Autodesk Revit")],
  ["fmt-1351.rfa", revit("Format: 2024\r\nAuthor: Autodesk Revit", familyAtom)],
];

const xml = (body: string): string => `<?xml version="1.0" encoding="UTF-8"?>\n${body}\n`;
const facet = "facet normal 0 0 1\nouter loop\nvertex 0 0 0\nvertex 1 0 0\nvertex 0 1 0\nendloop\nendfacet\n";
const ptxHeader = "1\n1\n0 0 0\n1 0 0\n0 1 0\n0 0 1\n1 0 0 0\n0 1 0 0\n0 0 1 0\n0 0 0 1\n";

type TextSample = [name: string, text: string, puid: string | null, basis: string, mimeType: string];

export const textSamples: TextSample[] = [
  ["readme.txt", "Mühle, surveyed in May.\n", "x-fmt/111", "extension", "text/plain"],
  ["targets.csv", "name;x;y\nT1;1,5;2\n", "x-fmt/18", "extension", "text/csv"],
  ["targets.tsv", "name\tx\nT1\t1\n", "x-fmt/13", "extension", "text/tab-separated-values"],
  ["scanner.log", "12:00 started\n", "x-fmt/62", "extension", "text/plain"],
  ["scanner.ini", "[scan]\nquality=3\n", "x-fmt/421", "extension", "text/plain"],
  ["readme.md", "# Mill\n", "fmt/1149", "extension", "text/markdown"],
  ["job.yml", "site: mill\n", "fmt/818", "extension", "application/yaml"],
  ["terms.ttl", "<a> <b> <c> .\n", "fmt/874", "extension", "text/turtle"],
  ["job.json", '{\n"site": "mill"}\n', "fmt/817", "extension", "application/json"],
  ["job.jsonld", '{"@id": "a"}\n', "fmt/880", "extension", "application/ld+json"],
  ["site.geojson", '{"type": "Point"}\n', "fmt/1367", "extension", "application/geo+json"],
  ["job.xml", xml("<job/>"), "fmt/101", "signature", "application/xml"],
  ["rules.ids", xml("<ids/>"), "fmt/101", "signature", "application/xml"],
  ["undeclared.xml", "<job/>\n", "fmt/101", "content", "application/xml"],
  ["1.1.xml", '<?xml version="1.1"?><job/>', "fmt/1776", "signature", "application/xml"],
  [
    "job.xsd",
    xml('<schema xmlns="http://www.w3.org/2001/XMLSchema"></schema>'),
    "x-fmt/280",
    "signature",
    "application/xml",
  ],
  ["terms.rdf", xml("<rdf:RDF/>"), "fmt/875", "content", "application/rdf+xml"],
  ["site.kml", xml('<kml xmlns="k"></kml>'), "fmt/244", "signature", "application/vnd.google-earth.kml+xml"],
  [
    "plan.svg",
    xml('<!DOCTYPE svg [<!ENTITY a "b">]>\n<svg version="1.1"></svg>'),
    "fmt/92",
    "signature",
    "image/svg+xml",
  ],
  ["tiny.svg", xml('<svg version="1.2"></svg>'), "fmt/413", "signature", "image/svg+xml"],
  ["undeclared.svg", "<svg></svg>", "fmt/91", "content", "image/svg+xml"],
  ["report.html", "<!DOCTYPE html>\n<title>a</title>", "fmt/471", "signature", "text/html"],
  ["report.htm", "<html><body>a", "fmt/96", "content", "text/html"],
  ["roof.dae", xml("<COLLADA/>"), "fmt/1209", "signature", "model/vnd.collada+xml"],
  ["roof.stl", `solid roof\n${facet}endsolid\n`, "x-fmt/108", "signature", "model/stl"],
  ["hall.pts", "1\n1.5 2 3 -100 1 2 3\n", null, "content", "text/plain"],
  ["hall.ptx", `${ptxHeader}1 2 3 0.5\n`, null, "content", "text/plain"],
  ["hall.xyz", "//X,Y,Z\n1.5,2,3\n4,5,6e-1\n", "fmt/2067", "content", "text/plain"],
];
