import type { Deposit, DepositFile, Description } from "../../deposit";
import { cloudOf, viewOf } from "../../formats";
import { objectDescription } from "../buildm/record";
import { activityDates } from "../dates/activity-dates";
import { buildingIri, fileIri, idIri, partIri } from "../iris";
import { link, type Quad, type RdfValue } from "../rdf";
import { dateAndWording, Graph, numberLiteral } from "./graph";
import { mediumOf, relatedFiles, textOf, textsOf, valuesOf } from "./values";

const modelIri = (file: DepositFile): string => partIri(fileIri(file), "model");
const models = (files: DepositFile[]): RdfValue => files.filter(isModel).map((file) => link(modelIri(file)));
const isModel = (file: DepositFile): boolean => mediumOf(file) === "3D";

/** PROBADO3D's core: model, file, contributor, object, place, event and subject. Only 3D files are models. */
export function probado3d(deposit: Deposit): Quad[] {
  const graph = new Graph(idIri(deposit.id));
  const { asset } = deposit;
  const object = addObject(graph, deposit);
  const subjects = graph.namedValues("subject", "probado:Subject", asset, "function", "architecturalStyle");
  const describe = objectDescription(deposit);
  const [parts, wholes] = [relatedFiles(deposit, "part-of", "from"), relatedFiles(deposit, "part-of", "to")];
  const sources = relatedFiles(deposit, "derived-from", "to");
  const shownModel = relatedFiles(deposit, "same-entity", "to");

  for (const file of deposit.files.filter(isModel)) {
    const description = describe(file);
    const modelFile = addModelFile(graph, file, description);
    // A further representation of an entity is one more file of its model.
    const first = shownModel(file.id).find(isModel);
    if (first) graph.add(modelIri(first), { "probado:modelFile": modelFile });
    graph.add(modelIri(file), {
      a: "probado:Model",
      "dc:identifier": textsOf(description, "Identifier"),
      "dc:title": textsOf(description, "name"),
      "dc:description": textsOf(description, "description"),
      "dc:type": textsOf(description, "hasType"),
      "dcterms:created": dateAndWording(valuesOf(description, "dateCreated")[0]),
      "dcterms:license": link(textOf(description, "license")),
      "dcterms:creator": graph.namedValues("agent", "probado:Contributor", description, "creator"),
      "dcterms:subject": subjects,
      "dcterms:hasPart": [models(parts(file.id)), textsOf(file.description, "hasPart")],
      "dcterms:isPartOf": [models(wholes(file.id)), textsOf(file.description, "isPartOf")],
      "dcterms:source": models(sources(file.id)),
      "probado:modelFile": modelFile,
      "probado:object": object,
      "probado:event": graph.namedValues("event", "probado:Event", description, "event"),
      "probado:levelOfDetail": textsOf(description, "levelOfDetail"),
      "probado:buildingArea": textsOf(asset, "buildingArea"),
      "probado:floorCount": numberLiteral(textOf(asset, "floorCount")),
      "probado:roomCount": numberLiteral(textOf(asset, "numberOfRooms")),
    });
  }
  addEvents(graph, deposit);
  return graph.quads;
}

function addObject(graph: Graph, deposit: Deposit): RdfValue {
  const { asset } = deposit;
  const building = buildingIri(deposit);
  const contributors = (role: string): RdfValue => graph.namedValues("agent", "probado:Contributor", asset, role);
  return graph.add(building, {
    a: "probado:Object",
    "dc:title": textsOf(asset, "name"),
    "dc:date": dateAndWording(valuesOf(asset, "completionDate")[0]),
    "dcterms:creator": contributors("architect"),
    "dcterms:contributor": contributors("contributor"),
    "probado:owner": contributors("owner"),
    "probado:place": graph.place(building, "probado:Place", asset),
  });
}

function addModelFile(graph: Graph, file: DepositFile, description: Description): RdfValue {
  return graph.add(fileIri(file), {
    a: "probado:ModelFile",
    "dc:title": file.path,
    "dc:format": textsOf(description, "format"),
    "probado:fileSize": file.bytes,
    "probado:pointCount": cloudOf(file.inspection)?.points,
    "probado:software": viewOf(file.inspection)?.software,
  });
}

/** An activity that made a model is an event of that model. */
function addEvents(graph: Graph, { activities, files }: Deposit): void {
  const byId = new Map(files.filter(isModel).map((file) => [file.id, file]));
  for (const activity of activities) {
    const event = graph.add(idIri(activity.id), {
      a: "probado:Event",
      "rdfs:label": activity.name,
      "dc:type": activity.type,
      "dc:date": dateAndWording(activityDates(activity).start),
      "dc:description": [activity.generalPurpose, activity.specificPurpose],
      "dcterms:contributor": activity.actors.map(({ name, uri }) =>
        graph.named("agent", "probado:Contributor", name, uri),
      ),
    });
    for (const file of activity.outputs.flatMap((id) => byId.get(id) ?? [])) {
      graph.add(modelIri(file), { "probado:event": event });
    }
  }
}
