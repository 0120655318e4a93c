import { msg } from "../../i18n";
import { assetElements } from "./asset-elements";
import type { BuildmElement, ElementGroup, Scope } from "./element";
import { objectElements } from "./object-elements";

/** buildm 2.2. This table drives the form, the checks, XML, RDF, sheets and the XSD. */
export const buildmElements: Record<Scope, BuildmElement[]> = { asset: assetElements, object: objectElements };

export const allElements = [...assetElements, ...objectElements];

/** The groups of DURAARK D6.2, 5.1. */
export const groupLabels: Record<ElementGroup, string> = {
  essential: msg("Required"),
  size: msg("Size, use and ownership"),
  address: msg("Address"),
  construction: msg("Construction"),
  relations: msg("Relations to other files"),
  type: msg("Type and format"),
  content: msg("Provenance and content"),
};

const byKey = new Map(
  allElements.flatMap((element) =>
    [element.name, element.rdf].map((name) => [`${element.scope}.${name}`.toLowerCase(), element] as const),
  ),
);

/** Looks up `asset.NAME` or `object.NAME`, in any letter case, by its name in the XSD or in RDF. */
export function findElement(key: string): BuildmElement | undefined {
  return byKey.get(key.trim().toLowerCase());
}

/** For a name that the code itself spells. */
export function buildmElement(scope: Scope, name: string): BuildmElement {
  const element = findElement(`${scope}.${name}`);
  if (!element) throw new Error(`buildm has no element ${scope}.${name}`);
  return element;
}
