import type { Deposit, DepositFile, FileRelation } from "../../deposit";
import { familyNamed } from "../../formats";
import { buildingIri, fileIri, idIri, isIri } from "../iris";
import type { PrefixedName } from "../namespaces";
import { about, link, turtle, typed, type Quad, type RdfValue } from "../rdf";
import { isDate, type BuildmElement, type Scope } from "./element";
import { buildmElements } from "./elements";
import { dateQuads } from "./rdf-dates";
import type { PlainValue } from "./record";

export const relationProperties: Record<FileRelation["kind"], PrefixedName> = {
  "part-of": "buildm:isPartOf",
  "derived-from": "prov:wasDerivedFrom",
  "same-entity": "prov:alternateOf",
};

/** buildm's vocabulary has no term for a file's size. */
export function rdfProperty({ rdf, measured }: BuildmElement): PrefixedName {
  return measured ? "schema:contentSize" : `buildm:${rdf}`;
}

function literal({ type, input }: BuildmElement, text: string): RdfValue {
  if (input === "latitude" || input === "longitude") return typed(text, "double");
  if (type === "string") return text;
  return type === "anyURI" ? link(text) : typed(text, type);
}

/** Every value is a literal. One with an authority is also a link to that record, which gets the value as its label. */
export function descriptionQuads(subject: string, scope: Scope, description: Record<string, PlainValue[]>): Quad[] {
  return buildmElements[scope].flatMap((element) => {
    if (isDate(element)) return dateQuads(subject, element, description);
    return (description[element.name] ?? []).flatMap(({ text, uri }) => {
      const linked = uri !== undefined && isIri(uri);
      const statements = about(subject, {
        [rdfProperty(element)]: [literal(element, text), linked ? link(uri) : null],
      });
      return linked ? [...statements, ...about(uri, { "rdfs:label": text })] : statements;
    });
  });
}

function classesOf({ inspection }: DepositFile): PrefixedName[] {
  const subclass = familyNamed(inspection?.format.family ?? "")?.buildmClass;
  return subclass ? ["buildm:DigitalObject", `buildm:${subclass}`] : ["buildm:DigitalObject"];
}

function buildmQuads(deposit: Deposit): Quad[] {
  const building = buildingIri(deposit);
  const present = new Set(deposit.files.map((file) => file.id));
  return [
    ...about(building, { a: "buildm:PhysicalAsset" }),
    ...descriptionQuads(building, "asset", deposit.asset),
    ...about(building, { "buildm:isRepresentedBy": deposit.files.map((file) => link(fileIri(file))) }),
    ...deposit.files.flatMap((file) => [
      ...about(fileIri(file), {
        a: classesOf(file),
        "buildm:represents": link(building),
        "buildm:filename": file.path,
      }),
      ...descriptionQuads(fileIri(file), "object", file.description),
    ]),
    ...deposit.relations
      .filter(({ from, to }) => present.has(from) && present.has(to))
      .flatMap(({ kind, from, to }) => [
        ...about(idIri(from), { [relationProperties[kind]]: link(idIri(to)) }),
        ...(kind === "part-of" ? about(idIri(to), { "buildm:hasPart": link(idIri(from)) }) : []),
      ]),
  ];
}

export function buildmTurtle(deposit: Deposit): string {
  return turtle(buildmQuads(deposit));
}
