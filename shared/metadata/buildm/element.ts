/** asset: the building. object: one of its files. */
export type Scope = "asset" | "object";

export type ElementGroup = "essential" | "size" | "address" | "construction" | "relations" | "type" | "content";

/** How a value is spelled and checked. It is narrower than the XSD type: to the XSD a latitude is any string. */
export type InputKind =
  "line" | "prose" | "latitude" | "longitude" | "count" | "year" | "amount" | "date" | "moment" | "licence" | "unit";

export interface BuildmElement {
  scope: Scope;
  /** As the XSD spells it. */
  name: string;
  /** `asset.NAME` or `object.NAME`, as options, policies and sheets call it. */
  key: string;
  type: "string" | "integer" | "double" | "date" | "dateTime" | "anyURI";
  required: boolean;
  repeatable: boolean;
  group: ElementGroup;
  /** No two elements share a label, so it can head a sheet's column. */
  label: string;
  help: string;
  input: InputKind;
  /** Set where a value may carry an authority's URI. */
  authority?: "agent" | "place" | "subject";
  /** Always taken from the file, never typed or imported. */
  measured?: true;
  /** The property's name in buildm's RDF vocabulary. */
  rdf: string;
  /** The Dublin Core element that it maps to. */
  dc?: string;
}

type Row = Pick<BuildmElement, "name" | "group" | "label" | "help"> & Partial<BuildmElement>;

export function defineElements(scope: Scope, rows: Row[]): BuildmElement[] {
  const usual = { scope, type: "string", required: false, repeatable: false, input: "line" } as const;
  return rows.map((row) => ({ ...usual, key: `${scope}.${row.name}`, rdf: row.name, ...row }));
}

export function isDate({ input }: Pick<BuildmElement, "input">): boolean {
  return input === "year" || input === "date" || input === "moment";
}
