import { group, itself, leaf, type RecordRow } from "../xml";
import type { IfcContext, IfcCounts, IfcHeader, IfcSummary } from "./summary";

const required = true;
const repeats = true;

/** Several values of a header field share the one element that ifcm allows. */
const joined = (values: string[]): string => values.join("; ");

const header: RecordRow<IfcHeader>[] = [
  leaf("name", "string", (h) => h.name, { required, help: "The name that the file gives itself." }),
  leaf("creationDate", "dateTime", (h) => h.created, { required, help: "When the file was exported." }),
  leaf("author", "string", (h) => joined(h.authors), { help: "Who exported it." }),
  leaf("organization", "string", (h) => joined(h.organizations), { help: "The author's office." }),
  leaf("preprocessor", "string", (h) => h.preprocessor, { help: "The toolkit that wrote the file." }),
  leaf("originatingSystem", "string", (h) => h.originatingSystem, { help: "The program that held the model." }),
  leaf("authorization", "string", (h) => h.authorization, { help: "Who released the file." }),
  leaf("fileSchema", "string", (h) => joined(h.schemas), { required, help: "The IFC release, as declared." }),
  leaf("viewDefinition", "string", (h) => h.viewDefinitions.join(", "), { required, help: "Its model views." }),
  leaf("exportOptions", "string", (h) => joined(h.exportOptions), { help: "The rest of FILE_DESCRIPTION." }),
];

function context({ type, identifier, dimensions, precision, trueNorth }: IfcContext): string {
  const name = [type, identifier].filter(Boolean).join("/");
  const values = [name ? `'${name}'` : "$", dimensions ?? "$", precision ?? "$"];
  return `(${[...values, ...(trueNorth ? [`(${trueNorth.join(",")})`] : [])].join(",")})`;
}

const parameters: RecordRow<IfcSummary>[] = [
  leaf(
    "ifcApplication",
    "string",
    (ifc) => ifc.applications.map((a) => [a.developer, a.version, a.name, a.identifier].filter(Boolean).join(", ")),
    { repeats, help: "Developer, version, name and identifier of a program that worked on the model." },
  ),
  leaf("IfcGeometricRepresentationContext", "string", (ifc) => [...new Set(ifc.contexts.map(context))], {
    repeats,
    help: "Type and identifier, dimensions, precision and true north of a context; $ where unset.",
  }),
  leaf("ifcSiUnit", "string", (ifc) => ifc.units.filter((u) => u.assigned).map((u) => `(${u.type ?? "$"},${u.name})`), {
    repeats,
    help: "What is measured, and the unit that the project assigns to it.",
  }),
];

const count = (name: string, key: keyof IfcCounts, entity: string): RecordRow<IfcCounts> =>
  leaf(name, "integer", (counts) => counts[key], { help: `Instances of ${entity} and its subtypes.` });

const quantities = [
  count("floorCount", "storeys", "IfcBuildingStorey"),
  count("roomCount", "spaces", "IfcSpace"),
  count("wallCount", "walls", "IfcWall"),
  count("windowsCount", "windows", "IfcWindow"),
  count("doorCount", "doors", "IfcDoor"),
  count("pipeCount", "pipes", "IfcPipeSegment"),
  count("columnCount", "columns", "IfcColumn"),
  count("numberOfComponents", "products", "IfcProduct"),
  count("numberOfRelations", "relationships", "IfcRelationship"),
  count("numberOfActors", "actors", "IfcActor"),
];

const metrics: RecordRow<IfcSummary>[] = [
  leaf("numberOfEntityTypesUsed", "integer", (ifc) => ifc.entityTypes, { help: "Entity types that occur." }),
  leaf("numberOfTotalEntitiesUsed", "integer", (ifc) => ifc.instances, { help: "All instances." }),
  leaf("optionalAttributes", "integer", (ifc) => ifc.optionalAttributes?.percentage, {
    help: "The percentage of optional attributes that have a value.",
  }),
];

const dependencies: RecordRow<IfcSummary>[] = [
  leaf(
    "webResourceLink",
    "string",
    (ifc) => ifc.webLinks.map((link) => `${link.url} (${link.entity}, ${link.count})`),
    {
      repeats,
      help: "A URL, the entity that holds it, and how often.",
    },
  ),
];

/** DURAARK's ifcm 1.1, with its own spellings. */
export const ifcm: RecordRow<IfcSummary> = group("ifcm", itself<IfcSummary>, [
  group("header", (ifc) => ifc.header, header, { required }),
  group("ifcparameters", itself, parameters, { required }),
  group("quantities", (ifc) => ifc.counts, quantities, { required }),
  group("informationMetric", itself, metrics, { required }),
  group("Dependencies", itself, dependencies, { required }),
]);
