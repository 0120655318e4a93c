import { headAsText, type ContentRule, type ReadableFormat, type Reading } from "./format";
import { openZip } from "./zip";

const stepName = "Standard for the Exchange of Product model data";

/** The head of a STEP file without its comments; null for any other file. */
function stepText(head: string): string | null {
  const text = headAsText(head).trimStart();
  if (!/^(ISO-10303-21|HEADER\s*;|\/\*)/i.test(text)) return null;
  const bare = text.replace(/'[^']*'|\/\*[^]*?(\*\/|$)/g, (part) => (part[0] === "'" ? part : " "));
  return /^\s*(ISO-10303-21|HEADER\s*;\s*FILE_)/i.test(bare) ? bare : null;
}

const ifcReleases: [prefix: string, entry: Reading][] = [
  ["IFC2X2", { puid: "fmt/659", version: "2x2" }],
  ["IFC2X3", { puid: "fmt/699", version: "2x3" }],
  ["IFC4", { puid: "fmt/700", version: "4" }],
];

export const ifc: ReadableFormat = {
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
    if (!release) return { puid: "fmt/698", name: stepName, exact: head.startsWith("ISO-10303-21;") };
    const [prefix, entry] = release;
    return { ...entry, exact: new RegExp(`^ISO-10303-21.{0,4096}FILE_SCHEMA.?\\(.?\\('${prefix}`, "s").test(head) };
  },
};

/** Of another schema than IFC, and saved in a way that PRONOM's signature misses. */
export const step: ContentRule = { read: ({ head }) => (stepText(head) === null ? null : { puid: "fmt/698" }) };

export const ifcXml: ReadableFormat = {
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
    return { puid: "fmt/663", exact: /^<\?xml version=["']1\.0["'].{0,32}iso_10303_28/s.test(head) };
  },
};

export const ifcZip: ReadableFormat = {
  name: "ZIP Format (ifcZIP)",
  label: "ifcZIP",
  mimeType: "application/zip",
  family: "ifczip",
  extensions: ["ifczip", "zip"],
  match: async (excerpt) => {
    const zip = await openZip(excerpt);
    if (!zip) return null;
    const [{ extension }, { names, whole }] = [excerpt, zip];
    const files = names.filter((name) => !name.endsWith("/") && !name.startsWith("__MACOSX/"));
    const models = files.filter((name) => /\.ifc(xml)?$/i.test(name));
    // A zipped project folder may hold a model too; it is an ifcZIP only if the model is all there is.
    const isModel = extension === "ifc" ? models.length > 0 : models.length === 1 && files.length === 1;
    if (!isModel && !(extension === "ifczip" && (whole || names.length > 0))) return null;
    return { puid: "x-fmt/263", exact: whole };
  },
};
