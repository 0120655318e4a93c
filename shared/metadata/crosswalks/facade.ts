import type { Deposit } from "../../deposit";
import { objectDescription } from "../buildm/record";
import { buildingIri, fileIri, idIri } from "../iris";
import { link, type Quad, type RdfValue } from "../rdf";
import { dateAndWording, Graph, numberLiteral } from "./graph";
import { relatedFiles, textOf, textsOf, valuesOf } from "./values";

/** The terms of MIT FACADE's Project Information Model that D6.2, annex 8.1, maps buildm to. */
export function facade(deposit: Deposit): Quad[] {
  const graph = new Graph(idIri(deposit.id));
  const { asset } = deposit;
  const building = buildingIri(deposit);
  const agents = (role: string): RdfValue => graph.namedValues("agent", "dcterms:Agent", asset, role);
  const concepts = (name: string): RdfValue => graph.namedValues("subject", "skos:Concept", asset, name);
  const project = graph.add(building, {
    a: "pim:Project",
    "dcterms:identifier": textsOf(asset, "Identifier"),
    "dcterms:title": textsOf(asset, "name"),
    "dcterms:description": textsOf(asset, "description"),
    "dcterms:creator": agents("architect"),
    "dcterms:contributor": agents("contributor"),
    "dcterms:rights": textsOf(asset, "rightsDetails"),
    // The annex writes dcterms:owner, which Dublin Core does not have.
    "pim:owner": agents("owner"),
    "pim:location": graph.place(building, "dcterms:Location", asset),
    "pim:buildingType": concepts("function"),
    "pim:architecturalStyle": concepts("architecturalStyle"),
    "pim:cost": textsOf(asset, "cost").map(numberLiteral),
  });

  const describe = objectDescription(deposit);
  const wholes = relatedFiles(deposit, "part-of", "to");
  for (const file of deposit.files) {
    const description = describe(file);
    graph.add(fileIri(file), {
      a: "pim:File",
      "dcterms:identifier": textsOf(description, "Identifier"),
      "dcterms:title": textsOf(description, "name"),
      "dcterms:creator": graph.namedValues("agent", "dcterms:Agent", description, "creator"),
      "dcterms:created": dateAndWording(valuesOf(description, "dateCreated")[0]),
      "dcterms:format": textsOf(description, "format"),
      "dcterms:rights": link(textOf(description, "license")),
      "dcterms:isPartOf": [
        project,
        wholes(file.id).map((whole) => link(fileIri(whole))),
        textsOf(file.description, "isPartOf"),
      ],
    });
  }
  return graph.quads;
}
