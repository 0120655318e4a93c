import type { Agent } from "../deposit";
import { hrefOf, relativePath } from "../paths";
import { product } from "../product";
import { element, type XmlAttributes, type XmlContent, type XmlNode } from "../xml";
import type { FixityOf } from "./plan";

export const metsNamespace = "http://www.loc.gov/METS/";
export const xlinkNamespace = "http://www.w3.org/1999/xlink";

/** A file of the package, as METS describes it. */
export interface MetsItem {
  id: string;
  /** From the package's root. */
  path: string;
  mimeType: string;
  created: string;
}

/** `DC` and `PREMIS` are METS's own terms; any other becomes an OTHERMDTYPE. */
export interface MetsRecord extends MetsItem {
  schema: string;
}

/** Writes the references of a METS document that lies in the folder `base`. */
export class MetsReferences {
  constructor(
    private readonly base: string,
    private readonly fixityOf: FixityOf,
  ) {}

  location(path: string): XmlAttributes {
    return { LOCTYPE: "URL", "xlink:type": "simple", "xlink:href": hrefOf(relativePath(this.base, path)) };
  }

  file(item: MetsItem, attributes: XmlAttributes = {}): XmlNode {
    const located = element("FLocat", this.location(item.path));
    return element("file", { ID: item.id, ...this.#facts(item), ...attributes }, located);
  }

  section(name: "dmdSec" | "techMD" | "digiprovMD", record: MetsRecord): XmlNode {
    const { id, path, schema, created } = record;
    const type = schema === "DC" || schema === "PREMIS" ? { MDTYPE: schema } : { MDTYPE: "OTHER", OTHERMDTYPE: schema };
    const reference = element("mdRef", { ...this.location(path), ...type, ...this.#facts(record) });
    return element(name, { ID: id, CREATED: created, STATUS: "CURRENT" }, reference);
  }

  #facts({ path, mimeType, created }: MetsItem): XmlAttributes {
    const { bytes, digests } = this.fixityOf(path);
    return { MIMETYPE: mimeType, SIZE: bytes, CREATED: created, CHECKSUM: digests.sha256, CHECKSUMTYPE: "SHA-256" };
  }
}

export function metsRoot(attributes: XmlAttributes, ...content: XmlContent[]): XmlNode {
  return element("mets", { xmlns: metsNamespace, "xmlns:xlink": xlinkNamespace, ...attributes }, content);
}

/** Datestone, and whoever submits the package. E-ARK wants each note typed. */
export function metsAgents(submitter: Agent | null, noteTypeAttribute?: string): XmlContent {
  const note = (type: string, text: string): XmlNode =>
    element("note", noteTypeAttribute ? { [noteTypeAttribute]: type } : {}, text);
  return [
    element(
      "agent",
      { ROLE: "CREATOR", TYPE: "OTHER", OTHERTYPE: "SOFTWARE" },
      element("name", {}, product.name),
      note("SOFTWARE VERSION", product.version),
    ),
    submitter &&
      element(
        "agent",
        { ROLE: "CREATOR", TYPE: submitter.type === "person" ? "INDIVIDUAL" : "ORGANIZATION" },
        element("name", {}, submitter.name),
        submitter.uri && note("IDENTIFICATIONCODE", submitter.uri),
      ),
  ];
}

/** For ADMID and DMDID, which may not be empty. */
export function idList(items: { id: string }[]): string | undefined {
  return items.length > 0 ? items.map(({ id }) => id).join(" ") : undefined;
}
