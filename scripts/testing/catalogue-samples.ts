// Made-up deposits and a made-up thesaurus for the catalogue's tests and benchmark.
import { mkdirSync, writeFileSync } from "node:fs";
import path from "node:path";
import { addPackage, type Addition } from "../../electron/engine/catalogue/add-package";
import { sha256 } from "../../electron/engine/catalogue/store";
import { contentOfDeposit, type CatalogueEntry } from "../../shared/catalogue/entry";
import { emptyDeposit, type Deposit, type DepositFile } from "../../shared/deposit/deposit";

/** By buildm element name. A pair is a text and its authority's URI. */
export type Facts = Record<string, string | [text: string, uri: string]>;

export function sampleDeposit(id: string, facts: Facts, paths: string[] = []): Deposit {
  const origin = { kind: "typed" } as const;
  const asset = Object.entries(facts).map(([element, value]) => [
    element,
    [typeof value === "string" ? { text: value, origin } : { text: value[0], uri: value[1], origin }],
  ]);
  const created = "2020-01-01T00:00:00.000Z";
  const file = (path: string): DepositFile => ({
    id: `${id}/${path}`,
    path,
    source: path,
    bytes: 1,
    modified: created,
    inspection: null,
    inspected: null,
    description: {},
  });
  return { ...emptyDeposit(id, created), asset: Object.fromEntries(asset), files: paths.map(file) };
}

/** The entry of a package called `DEPOSIT@DAY`. */
export function sampleEntry(deposit: Deposit, day = "2020-01-01"): CatalogueEntry {
  const packageId = `${deposit.id}@${day}`;
  const time = `${day}T12:00:00.000Z`;
  return {
    key: sha256(packageId),
    packageId,
    time,
    profile: "bagit",
    location: packageId,
    ...contentOfDeposit(deposit),
    previews: [],
  };
}

export function addSample(
  catalogue: string,
  deposit: Deposit,
  day = "2020-01-01",
  previews: Uint8Array[] = [],
): Promise<Addition> {
  const packageId = `${deposit.id}@${day}`;
  return addPackage(
    { deposit, packageId, created: `${day}T12:00:00Z`, profile: "bagit", path: `/packages/${packageId}`, previews },
    catalogue,
  );
}

export const thesaurusBase = "http://example.org/thesaurus/";

/** Version 2 renames Gothic, revises the note on walls, withdraws doors and adds stairs. */
export function thesaurus(version: 1 | 2): string {
  const first = version === 1;
  return `@prefix : <${thesaurusBase}> .
@prefix skos: <http://www.w3.org/2004/02/skos/core#> .
@prefix xl: <http://www.w3.org/2008/05/skos-xl#> .
@prefix rdf: <http://www.w3.org/1999/02/22-rdf-syntax-ns#> .
:scheme a skos:ConceptScheme ; skos:prefLabel "Building terms"@en .
:gothic a skos:Concept ; xl:prefLabel :gothic-en ; skos:prefLabel "Gotik"@de .
:gothic-en xl:literalForm "${first ? "Gothic" : "Gothic (medieval)"}"@en .
:bauhaus a skos:Concept ; skos:prefLabel "Bauhaus"@en ; skos:altLabel "Dessau school"@en .
:walls a skos:Concept ; skos:prefLabel "walls (building elements)"@en, "Wände"@de ; skos:notation "EF_25_10" ;
  skos:scopeNote [ rdf:value "${first ? "Upright parts" : "Upright parts that enclose space"}"@en ] .
:windows a skos:Concept ; skos:prefLabel "windows"@en .
${first ? ':doors a skos:Concept ; skos:prefLabel "doors"@en .' : ':stairs a skos:Concept ; skos:prefLabel "stairs"@en .'}
`;
}

/** A bag as another program would write it. Paths in `payload` run from `data/`. */
export function writeForeignBag(
  folder: string,
  info: string,
  payload: Record<string, string> = { "plan.pdf": "%PDF" },
): string {
  const files = Object.entries(payload).map(([name, content]) => [`data/${name}`, content]);
  const manifest = files.map(([name, content]) => `${sha256(content)}  ${name}\n`).join("");
  files.push(
    ["bagit.txt", "BagIt-Version: 1.0\nTag-File-Character-Encoding: UTF-8\n"],
    ["bag-info.txt", info],
    ["manifest-sha256.txt", manifest],
  );
  for (const [name, content] of files) {
    mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    writeFileSync(path.join(folder, name), content);
  }
  return folder;
}
