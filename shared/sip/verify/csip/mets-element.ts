import type { MetsElement } from "../read-mets";

export function metsChildren(parent: MetsElement | undefined, name: string): MetsElement[] {
  return parent?.children.filter((child) => child.name === name) ?? [];
}

/** Those of that name at any depth, as file groups may stand in file groups. */
export function descendantsOf(parent: MetsElement, name: string): MetsElement[] {
  return parent.children.flatMap((child) => [...(child.name === name ? [child] : []), ...descendantsOf(child, name)]);
}

/** By its name in the specification, such as `xlink:href`. Empty if it is absent. */
export function attributeOf(element: MetsElement, name: string): string {
  return element.attributes[name.slice(name.indexOf(":") + 1)]?.trim() ?? "";
}

/** Enough of its start tag to find it by. */
export function tagOf(element: MetsElement): string {
  const known = ["ID", "LABEL", "USE", "xlink:href", "ROLE"].find((name) => attributeOf(element, name));
  return known ? `<${element.name} ${known}="${attributeOf(element, known)}">` : `<${element.name}>`;
}
