// DROID's signature files, in their own terms.
import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { SaxesParser } from "saxes";

export interface Element {
  name: string;
  attributes: Record<string, string | undefined>;
  children: Element[];
  text: string;
}

export interface ContainerSignature {
  type: "ZIP" | "OLE2";
  /** A file without byte sequences only has to be there. */
  files: { path: string; byteSequences: Element[] }[];
}

export interface RegisteredFormat {
  puid: string;
  name: string;
  version?: string;
  mimeTypes: string[];
  extensions: string[];
  hasPriorityOver: string[];
  /** Any one will do, if all its byte sequences match. */
  signatures: Element[][];
  containerSignatures: ContainerSignature[];
}

export interface SignatureFiles {
  release: string;
  containerRelease: string;
  formats: RegisteredFormat[];
}

/** The elements of that name at any depth. */
export function all(parent: Element, name: string): Element[] {
  return parent.children.flatMap((child) => (child.name === name ? [child] : all(child, name)));
}

const textsOf = (parent: Element, name: string): string[] => all(parent, name).map(({ text }) => text.trim());

function readRoot(folder: string, name: RegExp): Element {
  const files = readdirSync(folder).filter((file) => name.test(file));
  if (files.length !== 1) throw new Error(`${folder} must hold one file named like ${name.source}.`);
  const open: Element[] = [{ name: "", attributes: {}, children: [], text: "" }];
  const parser = new SaxesParser({ xmlns: false });
  parser.on("opentag", (tag) => {
    const element: Element = { name: tag.name, attributes: tag.attributes, children: [], text: "" };
    open[open.length - 1].children.push(element);
    open.push(element);
  });
  parser.on("text", (text) => void (open[open.length - 1].text += text));
  parser.on("closetag", () => void open.pop());
  parser.write(readFileSync(path.join(folder, files[0]), "utf8")).close();
  return open[0].children[0];
}

function lookUp(elements: Element[], attribute: string): (id: string | undefined) => Element {
  const byId = new Map(elements.map((element) => [element.attributes[attribute], element]));
  return (id) => {
    const element = byId.get(id);
    if (!element) throw new Error(`No ${elements[0].name} has the ${attribute} ${id}.`);
    return element;
  };
}

function containerSignature(element: Element): ContainerSignature {
  return {
    type: element.attributes.ContainerType === "ZIP" ? "ZIP" : "OLE2",
    files: all(element, "File").map((file) => ({
      path: textsOf(file, "Path")[0],
      byteSequences: all(file, "ByteSequence"),
    })),
  };
}

export function readSignatureFiles(folder: string): SignatureFiles {
  const binary = readRoot(folder, /^DROID_SignatureFile.*\.xml$/);
  const container = readRoot(folder, /^container-signature.*\.xml$/);
  const [entries, mappings] = [all(binary, "FileFormat"), all(container, "FileFormatMapping")];
  const formatWithId = lookUp(entries, "ID");
  const signatureWithId = lookUp(all(binary, "InternalSignature"), "ID");
  const containerWithId = lookUp(all(container, "ContainerSignature"), "Id");
  const formats = entries.map((entry): RegisteredFormat => {
    const { PUID: puid = "", Name: name = "", Version: version, MIMEType: types } = entry.attributes;
    return {
      puid,
      name: name.trim(),
      version: version?.trim() || undefined,
      mimeTypes: types?.split(",").map((type) => type.trim()) ?? [],
      extensions: textsOf(entry, "Extension").map((extension) => extension.toLowerCase()),
      hasPriorityOver: textsOf(entry, "HasPriorityOverFileFormatID").map((id) => `${formatWithId(id).attributes.PUID}`),
      signatures: textsOf(entry, "InternalSignatureID").map((id) => signatureWithId(id).children),
      containerSignatures: mappings
        .filter(({ attributes }) => attributes.Puid === puid)
        .map(({ attributes }) => containerSignature(containerWithId(attributes.signatureId))),
    };
  });
  return {
    release: `${binary.attributes.Version}`,
    containerRelease: `${container.attributes.signatureVersion}`,
    formats,
  };
}
