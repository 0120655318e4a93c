import { Schema } from "./schema";
import type { SchemaTable } from "./schema-table";

const tables = {
  IFC2X_FINAL: () => import("../../../assets/ifc/IFC2X_FINAL.json"),
  IFC2X2_FINAL: () => import("../../../assets/ifc/IFC2X2_FINAL.json"),
  IFC2X3_FINAL: () => import("../../../assets/ifc/IFC2X3_FINAL.json"),
  IFC2X3_TC1: () => import("../../../assets/ifc/IFC2X3_TC1.json"),
  IFC4: () => import("../../../assets/ifc/IFC4.json"),
  IFC4_ADD1: () => import("../../../assets/ifc/IFC4_ADD1.json"),
  IFC4_ADD2_TC1: () => import("../../../assets/ifc/IFC4_ADD2_TC1.json"),
  IFC4X1: () => import("../../../assets/ifc/IFC4X1.json"),
  IFC4X2: () => import("../../../assets/ifc/IFC4X2.json"),
  IFC4X3_RC1: () => import("../../../assets/ifc/IFC4X3_RC1.json"),
  IFC4X3_RC2: () => import("../../../assets/ifc/IFC4X3_RC2.json"),
  IFC4X3_RC4: () => import("../../../assets/ifc/IFC4X3_RC4.json"),
  IFC4X3_ADD1: () => import("../../../assets/ifc/IFC4X3_ADD1.json"),
  IFC4X3_ADD2: () => import("../../../assets/ifc/IFC4X3_ADD2.json"),
} satisfies Record<string, () => Promise<{ default: SchemaTable }>>;

export type Release = keyof typeof tables;

/**
 * exact: the file is validated against the release. related: there is no table of the declared release, and this one
 * serves only to read it. unknown: the name is not one of IFC.
 */
export interface SchemaChoice {
  release: Release;
  match: "exact" | "related" | "unknown";
}

/** The first pattern that fits the name without its punctuation wins. A name without an addendum means the last one. */
const choices: [RegExp, Release, SchemaChoice["match"]][] = [
  [/^IFC2X(FINAL)?$/, "IFC2X_FINAL", "exact"],
  [/^IFC2X2(FINAL)?$/, "IFC2X2_FINAL", "exact"],
  [/^IFC2X3FINAL$/, "IFC2X3_FINAL", "exact"],
  [/^IFC2X3(TC1)?$/, "IFC2X3_TC1", "exact"],
  [/^IFC4FINAL$/, "IFC4", "exact"],
  [/^IFC4ADD1$/, "IFC4_ADD1", "exact"],
  [/^IFC4(ADD2(TC1)?)?$/, "IFC4_ADD2_TC1", "exact"],
  [/^IFC4X1(FINAL)?$/, "IFC4X1", "exact"],
  [/^IFC4X2(FINAL)?$/, "IFC4X2", "exact"],
  [/^IFC4X3RC1$/, "IFC4X3_RC1", "exact"],
  [/^IFC4X3RC2$/, "IFC4X3_RC2", "exact"],
  [/^IFC4X3RC4$/, "IFC4X3_RC4", "exact"],
  [/^IFC4X3ADD1$/, "IFC4X3_ADD1", "exact"],
  [/^IFC4X3(ADD2)?$/, "IFC4X3_ADD2", "exact"],
  [/^IFC4X3RC/, "IFC4X3_RC4", "related"],
  [/^IFC4X[34]/, "IFC4X3_ADD2", "related"],
  [/^IFC4X2/, "IFC4X2", "related"],
  [/^IFC4X1/, "IFC4X1", "related"],
  [/^IFC(2X4|4RC)/, "IFC4", "related"],
  [/^IFC4(?!X?\d)/, "IFC4_ADD2_TC1", "related"],
  [/^IFC2X3/, "IFC2X3_TC1", "related"],
  [/^IFC2X2/, "IFC2X2_FINAL", "related"],
  [/^IFC(2X(?!\d)|20|15|10)/, "IFC2X_FINAL", "related"],
];

/** The releases that declared the same name before the one chosen for it, the latest first. */
const forerunners = new Map<string, Release[]>([
  ["IFC2X3", ["IFC2X3_FINAL"]],
  ["IFC4", ["IFC4_ADD1", "IFC4"]],
  ["IFC4X3", ["IFC4X3_ADD1"]],
]);

/** A schema's name may be followed by its object identifier in braces. */
function bareName(declared: string | null): string {
  return (declared ?? "")
    .split("{")[0]
    .toUpperCase()
    .replace(/[\s_.-]/g, "");
}

export function earlierReleases(declared: string | null): Release[] {
  return forerunners.get(bareName(declared)) ?? [];
}

export function chooseSchema(declared: string | null): SchemaChoice {
  const name = bareName(declared);
  const [, release = "IFC4_ADD2_TC1", match = "unknown"] = choices.find(([pattern]) => pattern.test(name)) ?? [];
  return { release, match };
}

const loaded = new Map<Release, Promise<Schema>>();

export function loadSchema(release: Release): Promise<Schema> {
  const schema = loaded.get(release) ?? tables[release]().then((table) => new Schema(release, table.default));
  loaded.set(release, schema);
  return schema;
}
