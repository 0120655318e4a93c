import { element, optional, type XmlContent, type XmlNode } from "../../xml";

// Archivematica finds files by the very text "premis:file", so the prefix is not a matter of taste. It also leaves
// the default namespace free for ifcm and e57m, which have none.

export function premis(name: string, ...content: XmlContent[]): XmlNode {
  return element(`premis:${name}`, {}, content);
}

export function premisValue(name: string, value: string | number | null | undefined): XmlNode | null {
  return optional(`premis:${name}`, value);
}

export interface Identifier {
  type: string;
  value: string;
}

export const uuid = (value: string): Identifier => ({ type: "UUID", value });
export const uri = (value: string): Identifier => ({ type: "URI", value });

/** Every identifier in PREMIS is a NAME that holds a NAMEType and a NAMEValue. */
export function identifier(name: string, { type, value }: Identifier, ...more: XmlContent[]): XmlNode {
  return premis(name, premis(`${name}Type`, type), premis(`${name}Value`, value), more);
}
