// Text that PRONOM's signatures miss, because it is in UTF-16, has a byte-order mark or lacks a declaration.
import { headAsText, type ContentRule, type Reading } from "./format";

export const webPage = /^\s*(<\?xml[^>]*>\s*)?<(!doctype\s+html|html)[\s>]/i;

/** In any encoding. Tabs, line ends, form feeds, a terminal's escapes and the end mark of DOS may occur. */
export function isText(head: string): boolean {
  // eslint-disable-next-line no-control-regex
  const control = /[\0-\x08\x0e-\x19\x1c-\x1f]/;
  if (/^(\xff\xfe|\xfe\xff)/.test(head)) return head.length % 2 === 0 && !/^(..)*?\0\0/s.test(head.slice(0, 4096));
  const text = headAsText(head);
  return text !== "" && !control.test(text);
}

/** The first element of an XML document, without its prefix, and the text of its attributes. */
function rootOf(head: string): { name: string; attributes: string } | null {
  const text = headAsText(head);
  const prologPart = /\s*(?:<\?[^]*?\?>|<!--[^]*?-->|<!DOCTYPE[^[>]*(?:\[[^]*?\]\s*)?>)/y;
  let at = 0;
  while (prologPart.test(text)) at = prologPart.lastIndex;
  const tag = /^\s*<(?:[\w.-]+:)?([A-Za-z_\x80-\xff][\w.\x80-\xff-]*)(?=[\s/>])([^>]*)/.exec(text.slice(at));
  return tag && { name: tag[1], attributes: tag[2] };
}

const svgVersions = new Map(Object.entries({ "1.0": "fmt/91", "1.1": "fmt/92", "1.2": "fmt/413" }));
const vocabularies = new Map(Object.entries({ COLLADA: "fmt/1209", kml: "fmt/244", RDF: "fmt/875" }));

function svgOf(attributes: string): Reading {
  // PRONOM counts a drawing that states no version as 1.0.
  const version = /\sversion\s*=\s*["']([^"']{0,16})/.exec(attributes)?.[1] ?? "1.0";
  const puid = svgVersions.get(version);
  return puid ? { puid } : { puid: null, name: "Scalable Vector Graphics", version, mimeType: "image/svg+xml" };
}

/** Known by its root element. */
export const xmlVocabulary: ContentRule = {
  refines: ["fmt/101", "fmt/1776", "fmt/91"],
  read: ({ head }) => {
    const root = rootOf(head);
    if (!root) return null;
    if (root.name === "svg") return svgOf(root.attributes);
    const isSchema = root.name === "schema" && root.attributes.includes("http://www.w3.org/2001/XMLSchema");
    const puid = isSchema ? "x-fmt/280" : vocabularies.get(root.name);
    return puid ? { puid } : null;
  },
};

/** The editions before HTML 5 get the entry for HTML of any version. */
export const html: ContentRule = {
  read: ({ head, extension }) => {
    if (!/^html?$/.test(extension) || !webPage.test(headAsText(head))) return null;
    return { puid: /^\s*<!doctype\s+html\s*>/i.test(headAsText(head)) ? "fmt/471" : "fmt/96" };
  },
};

export const xml: ContentRule = {
  read: ({ head, extension }) => {
    const version = /^\s*<\?xml\s+version\s*=\s*["'](1\.[01])["']/.exec(headAsText(head))?.[1];
    // XML 1.0 needs no declaration, but without one only the name tells it from a text that begins with a tag.
    const isUndeclared = extension === "xml" && rootOf(head) !== null && !webPage.test(headAsText(head));
    return version || isUndeclared ? { puid: version === "1.1" ? "fmt/1776" : "fmt/101" } : null;
  },
};
