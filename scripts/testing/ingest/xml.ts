import { SaxesParser } from "saxes";

export interface Tag {
  /** Without its prefix, as are the names of attributes. */
  name: string;
  namespace: string;
  attributes: Record<string, string>;
  children: Tag[];
  text: string;
}

/** Undefined unless the bytes are well-formed XML. */
export function readXml(bytes: Buffer | undefined): Tag | undefined {
  const open: Tag[] = [{ name: "", namespace: "", attributes: {}, children: [], text: "" }];
  const parser = new SaxesParser({ xmlns: true });
  parser.on("opentag", ({ local, uri, attributes: given }) => {
    const attributes = Object.fromEntries(Object.values(given).map((each) => [each.local, each.value]));
    const tag: Tag = { name: local, namespace: uri, attributes, children: [], text: "" };
    open[open.length - 1].children.push(tag);
    open.push(tag);
  });
  parser.on("text", (text) => void (open[open.length - 1].text += text));
  parser.on("closetag", () => void open.pop());
  try {
    parser.write(String(bytes ?? "")).close();
  } catch {
    return undefined;
  }
  return open[0].children[0];
}

export function children(parent: Tag | undefined, name: string): Tag[] {
  return parent?.children.filter((tag) => tag.name === name) ?? [];
}

/** All that lies below, at any depth. */
export function below(parent: Tag | undefined, name?: string): Tag[] {
  const found = (tag: Tag): Tag[] => (name === undefined || tag.name === name ? [tag] : []);
  return parent?.children.flatMap((tag) => [...found(tag), ...below(tag, name)]) ?? [];
}

export function textsBelow(parent: Tag | undefined, name: string): string[] {
  return below(parent, name).map(({ text }) => text);
}

export function byId(root: Tag): Map<string, Tag> {
  return new Map(below(root).flatMap((tag) => (tag.attributes.ID ? [[tag.attributes.ID, tag] as const] : [])));
}
