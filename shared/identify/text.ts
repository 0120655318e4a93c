// Formats that are text. PRONOM knows many of them by their extension alone, and so they get the basis "extension".
import { headAsText, type Excerpt, type Format, type Match, type PronomEntry } from "./format";

const webPage = /^\s*(<\?xml[^>]*>\s*)?<(!doctype\s+html|html)[\s>]/i;

/** In any encoding. Tabs, line ends, form feeds, a terminal's escapes and the end mark of DOS may occur. */
function isText(head: string): boolean {
  // eslint-disable-next-line no-control-regex
  const control = /[\0-\x08\x0e-\x19\x1c-\x1f]/;
  if (/^(\xff\xfe|\xfe\xff)/.test(head)) return head.length % 2 === 0 && !/^(..)*?\0\0/s.test(head.slice(0, 4096));
  const text = headAsText(head);
  return text !== "" && !control.test(text);
}

/** The content can only speak against such a format: by being no text, or by not beginning as `start` demands. */
function knownByName(puid: string, name: string, mimeType: string, extensions: string[], start = /^/): Format {
  return {
    name,
    label: name,
    mimeType,
    extensions,
    match: ({ head, extension }) => {
      if (!extensions.includes(extension) || !isText(head)) return null;
      const text = headAsText(head);
      return start.test(text) && !webPage.test(text) ? { entry: [puid, null], exact: false, byName: true } : null;
    },
  };
}

const jsonStart = /^\s*(\{\s*["}]|\[|("|-?\d|true|false|null)[^\n]*\s*$)/;

const namedFormats = [
  knownByName("x-fmt/111", "Plain Text File", "text/plain", ["txt"]),
  knownByName("x-fmt/18", "Comma Separated Values", "text/csv", ["csv"]),
  knownByName("x-fmt/13", "Tab-separated Values", "text/tab-separated-values", ["tsv"]),
  knownByName("x-fmt/62", "Log File", "text/plain", ["log"]),
  knownByName("x-fmt/421", "Text Configuration file", "text/plain", ["ini"]),
  knownByName("fmt/1149", "Markdown", "text/markdown", ["md", "markdown"]),
  knownByName("fmt/818", "YAML", "application/yaml", ["yaml", "yml"]),
  knownByName("fmt/874", "Turtle", "text/turtle", ["ttl"]),
  knownByName("fmt/817", "JSON Data Interchange Format", "application/json", ["json"], jsonStart),
  knownByName("fmt/880", "JSON-LD", "application/ld+json", ["jsonld"], jsonStart),
  knownByName("fmt/1367", "GeoJSON", "application/geo+json", ["geojson"], jsonStart),
];

/** The first element of an XML document, without its prefix, and the text of its attributes. */
function rootOf(head: string): { name: string; attributes: string } | null {
  const text = headAsText(head);
  const prologPart = /\s*(?:<\?[^]*?\?>|<!--[^]*?-->|<!DOCTYPE[^[>]*(?:\[[^]*?\]\s*)?>)/y;
  let at = 0;
  while (prologPart.test(text)) at = prologPart.lastIndex;
  const tag = /^\s*<(?:[\w.-]+:)?([A-Za-z_\x80-\xff][\w.\x80-\xff-]*)(?=[\s/>])([^>]*)/.exec(text.slice(at));
  return tag && { name: tag[1], attributes: tag[2] };
}

/** The XML declaration as most of PRONOM's patterns want it. Some allow a byte-order mark before it, and some do not. */
const declaration = /^.{0,3}<\?xml version=["']1\.0["']/s;
const strictDeclaration = '<?xml version="1.0"';

/** A vocabulary of XML, known by its root element. */
function rootedIn(root: string, format: Omit<Format, "match">, match: (excerpt: Excerpt) => Match | null): Format {
  return {
    ...format,
    carrier: true,
    match: (excerpt) => (rootOf(excerpt.head)?.name === root ? match(excerpt) : null),
  };
}

const svg = rootedIn(
  "svg",
  { name: "Scalable Vector Graphics", label: "SVG", mimeType: "image/svg+xml", extensions: ["svg"] },
  ({ head, tail }) => {
    const version = /\sversion\s*=\s*["']([^"']*)/.exec(rootOf(head)?.attributes ?? "")?.[1] ?? "1.0";
    // PRONOM counts a drawing that states no version as 1.0.
    const entry = svgVersions.get(version) ?? [null, version.slice(0, 16)];
    const spelledPlainly = version === "1.0" || head.includes(`version="${version}"`);
    return {
      entry,
      exact: head.startsWith(strictDeclaration) && head.includes("<svg") && spelledPlainly && tail.includes("svg>"),
    };
  },
);

const svgVersions = new Map<string, PronomEntry>([
  ["1.0", ["fmt/91", "1.0"]],
  ["1.1", ["fmt/92", "1.1"]],
  ["1.2", ["fmt/413", "1.2", "Scalable Vector Graphics Tiny"]],
]);

const collada = rootedIn(
  "COLLADA",
  {
    name: "COLLADA Digital Asset Exchange (DAE)",
    label: "COLLADA",
    mimeType: "model/vnd.collada+xml",
    extensions: ["dae"],
  },
  ({ head }) => ({ entry: ["fmt/1209", null], exact: /^<\?xml version="1\.0".{8,64}<COLLADA/s.test(head) }),
);

const kml = rootedIn(
  "kml",
  {
    name: "Keyhole Markup Language (XML)",
    label: "KML",
    mimeType: "application/vnd.google-earth.kml+xml",
    extensions: ["kml"],
  },
  ({ head, tail }) => ({
    entry: ["fmt/244", null],
    exact: declaration.test(head) && head.includes("<kml xmlns=") && tail.slice(-8).includes("</kml>"),
  }),
);

const xsd = rootedIn(
  "schema",
  { name: "XML Schema Definition", label: "XSD", mimeType: "application/xml", extensions: ["xsd"] },
  ({ head, tail }) => {
    if (!headAsText(head).includes("http://www.w3.org/2001/XMLSchema")) return null;
    return {
      entry: ["x-fmt/280", null],
      exact: declaration.test(head) && /<\/(xsd?:)?schema>.{0,2}$/s.test(tail.slice(-16)),
    };
  },
);

const rdfXml = rootedIn(
  "RDF",
  { name: "RDF/XML", label: "RDF/XML", mimeType: "application/rdf+xml", extensions: ["rdf"] },
  () => ({ entry: ["fmt/875", null], exact: false }),
);

/** The editions before HTML 5 get the entry for HTML of any version. */
const html: Format = {
  name: "Hypertext Markup Language",
  label: "HTML",
  mimeType: "text/html",
  extensions: ["html", "htm"],
  match: ({ head, extension }) => {
    const text = headAsText(head);
    if (!html.extensions.includes(extension) || !webPage.test(text)) return null;
    if (!/^\s*<!doctype\s+html\s*>/i.test(text)) return { entry: ["fmt/96", null], exact: false };
    return { entry: ["fmt/471", "5"], exact: /^.{0,1024}<!(DOCTYPE|doctype).{0,4}(HTML|html)>/s.test(head) };
  },
};

const xml: Format = {
  name: "Extensible Markup Language",
  label: "XML",
  mimeType: "application/xml",
  extensions: ["xml"],
  carrier: true,
  match: ({ head, extension }) => {
    const version = /^\s*<\?xml\s+version\s*=\s*["'](1\.[01])["']/.exec(headAsText(head))?.[1];
    if (version === "1.1") return { entry: ["fmt/1776", "1.1"], exact: /^.{0,3}<\?xml\sversion=["']1\.1/s.test(head) };
    // XML 1.0 needs no declaration, but without one only the name tells it from a text that begins with a tag.
    const isUndeclared = extension === "xml" && rootOf(head) !== null && !webPage.test(headAsText(head));
    return version || isUndeclared ? { entry: ["fmt/101", "1.0"], exact: declaration.test(head) } : null;
  },
};

/** A format stands before the one that it is built on. */
export const textFormats = [svg, collada, kml, xsd, rdfXml, html, xml, ...namedFormats];
