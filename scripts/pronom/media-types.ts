// PRONOM gives a media type to three formats in ten. An extension cannot supply the rest: by IANA's list, SketchUp's
// .skp would be a piece of music. So they are supplied by PRONOM's name for the format.
import mimeDb from "mime-db/db.json";
import type { RegistryEntry } from "../../shared/identify/pronom/registry";
import { all, type RegisteredFormat } from "./signature-files";

const knownTypes: Record<string, { source?: string; compressible?: boolean; extensions?: string[] } | undefined> =
  mimeDb;
const isRegistered = (type: string): boolean => knownTypes[type.toLowerCase()]?.source === "iana";

const xmlDeclaration = Buffer.from("<?xml").toString("hex").toUpperCase();

/** These stand above PRONOM's own. A camera's raw file must not pass for the TIFF that it is built on. */
const corrected: [name: RegExp, type: string][] = [
  [/^Digital Negative Format/, "image/dng"],
  [/^Tagged Image File Format for Electronic/, "image/x-tiff-ep"],
  [/^GL Transmission Format \(Text/, "model/gltf+json"],
  [/^GL Transmission Format \(Binary/, "model/gltf-binary"],
  [/^MPEG-4 Media File/, "video/mp4"],
  [/^SQLite Database File/, "application/vnd.sqlite3"],
  [/^Microsoft Internet Shortcut/, "application/x-mswinurl"],
  [/^(Industry Foundation Classes|Standard for the Exchange of Product model data)$/, "model/step"],
];

/** IANA's type where it has one, else the customary one. */
const supplied: [name: RegExp, type: string][] = [
  [/^ASTM E57/, "model/e57"],
  [/^STL \(/, "model/stl"],
  [/^Wavefront OBJ/, "model/obj"],
  [/^Wavefront Material/, "model/mtl"],
  [/^COLLADA/, "model/vnd.collada+xml"],
  [/^X3D$/, "model/x3d+xml"],
  [/^Universal 3D/, "model/u3d"],
  [/^ASPRS Lidar/, "application/vnd.las"],
  [/^AutoCAD Drawing$/, "image/vnd.dwg"],
  [/^Drawing Interchange (File )?Format/, "image/vnd.dxf"],
  [/^SketchUp Document/, "application/vnd.sketchup.skp"],
  [/^3DM\b/, "model/vnd.3dm"],
  [/^Blender 3D/, "application/x-blender"],
  [/^ESRI Arc\/View ShapeFile$/, "application/vnd.shp"],
  [/^ESRI Arc\/View Shapefile Index/i, "application/vnd.shx"],
  [/^(dBASE|FoxPro) Database$/, "application/vnd.dbf"],
  [/^CityGML/, "application/gml+xml"],
  [/^AV1 Image/, "image/avif"],
  [/^BigTIFF/, "image/tiff"],
  [/^Scalable Vector Graphics Tiny/, "image/svg+xml"],
  [/^Canon Raw$/, "image/x-canon-cr3"],
  [/^Sony ARW/, "image/x-sony-arw"],
  [/^Nikon Digital SLR/, "image/x-nikon-nef"],
  [/^Fujifilm RAW/, "image/x-fuji-raf"],
  [/^Olympus RAW/, "image/x-olympus-orf"],
  [/^Panasonic Raw/, "image/x-panasonic-rw2"],
  [/^Apple Lossless/, "audio/mp4"],
  [/^Apple ProRes/, "video/quicktime"],
  [/^MPEG-[12] Elementary/, "video/mpeg"],
  [/^(MPEG-2 Transport|M2TS)/, "video/mp2t"],
  [/^PDF Portfolio/, "application/pdf"],
  [/^Adobe InDesign Document/, "application/x-indesign"],
  [/^Apple iWork Keynote/, "application/vnd.apple.keynote"],
  [/^Apple iWork Pages/, "application/vnd.apple.pages"],
  [/^Apple iWork Numbers/, "application/vnd.apple.numbers"],
  [/^Microsoft Word Document Template$/, "application/msword"],
  [/^Microsoft Project$/, "application/vnd.ms-project"],
  [/^Microsoft Access Database/, "application/x-msaccess"],
  [/^Microsoft Outlook Personal Folders/, "application/vnd.ms-outlook-pst"],
  [/^Microsoft Outlook Email/, "application/vnd.ms-outlook"],
  [/^OpenDocument Database/, "application/vnd.oasis.opendocument.base"],
  [/^7Zip/, "application/x-7z-compressed"],
  [/^RDF\/XML/, "application/rdf+xml"],
  [/^JSON-LD/, "application/ld+json"],
  [/^YAML/, "application/yaml"],
  [/^Structured Query Language Data/, "application/sql"],
  [/^reStructuredText/, "text/prs.fallenstein.rst"],
  [/^(Log File|Text Configuration file|JSON Lines|ESRI (World File|Code Page|Shapefile Projection))/, "text/plain"],
  [
    /^AutoCAD (Linetype Definition|Hatch Pattern|Script)|^(Python|Perl|VBScript|C|C\+\+|Java) .*(Script|Code File)$/,
    "text/plain",
  ],
];

export function mediaTypesOf(format: RegisteredFormat): Pick<RegistryEntry, "type" | "unregistered"> {
  const from = (table: typeof supplied): string | undefined => table.find(([name]) => name.test(format.name))?.[1];
  const own = format.mimeTypes.filter((type) => type !== "application/octet-stream");
  const isXml = format.signatures.flat().some((part) => all(part, "Sequence")[0].text.startsWith(xmlDeclaration));
  const type =
    from(corrected) ?? own.find(isRegistered) ?? from(supplied) ?? own[0] ?? (isXml ? "application/xml" : undefined);
  return { type, unregistered: type && !isRegistered(type) ? true : undefined };
}
