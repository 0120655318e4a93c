import { headAsText, uint32, type Format, type PronomEntry } from "./format";
import { zipEntryNames } from "./zip";

const stepName = "Standard for the Exchange of Product model data";

/** The head of a STEP file without its comments; null for any other file. */
function stepText(head: string): string | null {
  const text = headAsText(head).trimStart();
  if (!/^(ISO-10303-21|HEADER\s*;|\/\*)/i.test(text)) return null;
  const bare = text.replace(/'[^']*'|\/\*[^]*?(\*\/|$)/g, (part) => (part[0] === "'" ? part : " "));
  return /^\s*(ISO-10303-21|HEADER\s*;\s*FILE_)/i.test(bare) ? bare : null;
}

const ifcReleases: [prefix: string, entry: PronomEntry][] = [
  ["IFC2X2", ["fmt/659", "2x2"]],
  ["IFC2X3", ["fmt/699", "2x3"]],
  ["IFC4", ["fmt/700", "4"]],
];

export const ifc: Format = {
  name: "Industry Foundation Classes",
  label: "IFC",
  mimeType: "model/step",
  family: "ifc",
  extensions: ["ifc"],
  match: ({ head, extension }) => {
    const text = stepText(head);
    if (text === null) return null;
    const schema = /FILE_SCHEMA[\s(]+'\s*(IFC\w*)/i.exec(text)?.[1].toUpperCase();
    // With its header cut off or wrong, only the name and the entities tell that a model was meant.
    if (!schema && extension !== "ifc" && !/#\d+\s*=\s*IFC\w+\s*\(/.test(text)) return null;
    const release = ifcReleases.find(([prefix]) => schema?.startsWith(prefix));
    if (!release) return { entry: ["fmt/698", null, stepName], exact: head.startsWith("ISO-10303-21;") };
    const [prefix, entry] = release;
    return { entry, exact: new RegExp(`^ISO-10303-21.{0,4096}FILE_SCHEMA.?\\(.?\\('${prefix}`, "s").test(head) };
  },
};

export const step: Format = {
  name: stepName,
  label: "STEP",
  mimeType: "model/step",
  extensions: ["stp", "step", "p21"],
  carrier: true,
  match: ({ head }) =>
    stepText(head) === null ? null : { entry: ["fmt/698", null], exact: head.startsWith("ISO-10303-21;") },
};

export const ifcXml: Format = {
  name: "Industry Foundation Classes XML",
  label: "ifcXML",
  mimeType: "application/xml",
  family: "ifcxml",
  extensions: ["ifcxml", "xml"],
  match: ({ head, extension }) => {
    const text = headAsText(head).trimStart();
    if (!text.startsWith("<")) return null;
    const root = /<(?:[\w.-]+:)?(\w+)/.exec(text.replace(/<!--[^]*?(-->|$)/g, ""))?.[1] ?? "";
    // ISO 10303-28 carries other schemas as well.
    const isIfc = root === "iso_10303_28" ? extension === "ifcxml" || /ifc/i.test(text) : /^ifcXML$/i.test(root);
    if (!isIfc) return null;
    return { entry: ["fmt/663", null], exact: /^<\?xml version=["']1\.0["'].{0,32}iso_10303_28/s.test(head) };
  },
};

export const ifcZip: Format = {
  name: "ZIP Format (ifcZIP)",
  label: "ifcZIP",
  mimeType: "application/zip",
  family: "ifczip",
  extensions: ["ifczip", "zip"],
  match: async (excerpt) => {
    const { head, extension } = excerpt;
    if (!head.startsWith("PK")) return null;
    const { names, whole } = await zipEntryNames(excerpt);
    const files = names.filter((name) => !name.endsWith("/") && !name.startsWith("__MACOSX/"));
    const models = files.filter((name) => /\.ifc(xml)?$/i.test(name));
    // A zipped project folder may hold a model too; it is an ifcZIP only if the model is all there is.
    const isModel = extension === "ifc" ? models.length > 0 : models.length === 1 && files.length === 1;
    if (!isModel && !(extension === "ifczip" && (whole || names.length > 0))) return null;
    return { entry: ["x-fmt/263", null], exact: whole };
  },
};

export const obj: Format = {
  name: "Wavefront OBJ File",
  label: "OBJ",
  mimeType: "model/obj",
  extensions: ["obj"],
  match: ({ head, tail }) => {
    const vertex = /^[ \t]*v([ \t]+[-+]?[\d.][\d.eE+-]*){3}/m.exec(head);
    const onlyStatements = /^(\xef\xbb\xbf)?\s*(#|(v|vt|vn|o|g|s|mtllib|usemtl)\s)/.test(head);
    if (!vertex || !onlyStatements) return null;
    const first = /v .{0,8}\d\.\d.{0,32} .{0,8}\d\.\d.{0,32} .{0,8}\d\.\d.{0,64}\n/s.exec(head.slice(0, 1300));
    const face = /\nf .?[1-9].{0,20} .?[1-9].{0,20} .?[1-9].{0,40}\n/s;
    const exact = first !== null && first.index <= 1024 && (face.test(head) || face.test(tail));
    return { entry: ["fmt/1210", null], exact };
  },
};

export const mtl: Format = {
  name: "Wavefront Material Template Library",
  label: "MTL",
  mimeType: "model/mtl",
  extensions: ["mtl"],
  match: ({ head }) => {
    if (!/^(\xef\xbb\xbf)?\s*(#|newmtl\s)/.test(head) || !/(^|[\r\n\xbf])newmtl\s/.test(head)) return null;
    return { entry: ["fmt/1211", null], exact: /^.{0,1024}newmtl.{0,80}K[ads] /s.test(head) };
  },
};

export const gltf: Format = {
  name: "GL Transmission Format (Text)",
  label: "glTF",
  mimeType: "model/gltf+json",
  extensions: ["gltf"],
  match: ({ head, tail }) => {
    const text = headAsText(head);
    // 3D Tiles has an `asset` of the same shape.
    if (!/^\s*\{/.test(text) || text.includes('"geometricError"')) return null;
    const asset = /"asset"\s*:\s*\{.{0,2000}?"version"\s*:\s*"([12])\./s;
    const major = (asset.exec(text) ?? asset.exec(tail))?.[1];
    if (!major) return null;
    const exact = /^.{0,5}\{/s.test(head) && text.length + 3 >= head.length && tail.slice(-6).includes("}");
    return { entry: major === "1" ? ["fmt/1314", "1.x"] : ["fmt/1315", "2.x"], exact };
  },
};

export const glb: Format = {
  name: "GL Transmission Format (Binary)",
  label: "GLB",
  mimeType: "model/gltf-binary",
  extensions: ["glb"],
  match: ({ head }) => {
    if (head.startsWith("glTF\x02\0\0\0")) return { entry: ["fmt/1316", null], exact: true };
    return head.startsWith("glTF\x01\0\0\0") ? { entry: [null, "1"], exact: false } : null;
  },
};

const stlLayout = { headerBytes: 84, countOffset: 80, triangleBytes: 50 };

export const stl: Format = {
  name: "STL (Standard Tessellation Language)",
  label: "STL",
  mimeType: "model/stl",
  extensions: ["stl"],
  match: ({ head, extension, source }) => {
    // A binary STL has no signature, and its free header may begin with "solid" too. Its length tells it.
    const { headerBytes, countOffset, triangleBytes } = stlLayout;
    if (extension === "stl" && source.size === headerBytes + triangleBytes * uint32(head, countOffset)) {
      return { entry: ["fmt/865", null, `${stl.name} Binary`], exact: false };
    }
    if (!/^\s*solid\b[^\r\n]*[\r\n]\s*(facet\s+normal|endsolid)\b/i.test(headAsText(head))) return null;
    const exact = /^ ?solid /.test(head) && /facet normal .{0,200}outer loop.{0,20}vertex /s.test(head);
    return { entry: ["x-fmt/108", null, `${stl.name} ASCII`], exact };
  },
};
