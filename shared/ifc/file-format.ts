import { phrase, plural } from "../i18n";
import { distinctParts, type FileFormat, type WorkStep } from "../inspection";
import type { ModelView } from "../model";
import { isWorthless } from "./extract/doubts";
import { ifcFindings } from "./findings";
import { ifcm } from "./ifcm";
import type { IfcSummary } from "./summary";

/** In STEP, in XML, and zipped. */
export const ifcFormat: FileFormat<IfcSummary, ModelView> = {
  label: "IFC",
  revision: 2,
  findings: ifcFindings,
  record: {
    root: ifcm,
    standIns: (fileDate) => ({ creationDate: fileDate }),
    remedies: {
      "header/creationDate": phrase("The file's described date, or else the time it was last changed, stands in."),
    },
  },
  view: viewOf,
};

function viewOf(summary: IfcSummary): ModelView {
  const { schema, schemaUsed, counts, header, encoding, geometry, container } = summary;
  const hasShapes = encoding === "step" && geometry.length > 0;
  return {
    kind: "model",
    edition: schema ?? "IFC",
    gist: [
      plural(counts.storeys, "{count} storey", "{count} storeys"),
      plural(counts.spaces, "{count} room", "{count} rooms"),
      plural(counts.products, "{count} component", "{count} components"),
    ],
    software: header.originatingSystem,
    statements: summary.candidates.map(({ subject, element, text, where, wording, doubt, whereabouts }) => {
      const source = wording ? { where, wording } : { where };
      return { subject, element, text, source, doubt, isWorthless: isWorthless(doubt), whereabouts };
    }),
    steps: stepsOf(summary),
    authors: authorsOf(summary),
    significantProperties: significantProperties(summary),
    schema,
    validation: schemaUsed ? phrase("{schema}, without its WHERE rules", { schema: schemaUsed }) : null,
    counts: { storeys: counts.storeys, spaces: counts.spaces },
    classes: Object.keys(summary.entityCounts),
    classificationReferences: summary.classificationReferences,
    drawnFromBytes: (fileBytes) => (hasShapes ? (container?.bytes ?? fileBytes) : null),
  };
}

function stepsOf({ header, applications, schema }: IfcSummary): WorkStep[] {
  const programs = applications.map(({ name, version }) =>
    version && name?.includes(version) ? name : distinctParts([name, version], " "),
  );
  const software = distinctParts(programs, "; ") || header.originatingSystem;
  if (!software) return [];
  const method = distinctParts([schema, ...header.viewDefinitions], ", ");
  return [
    { kind: "export", where: "FILE_NAME, IfcApplication", software, method, organisations: header.organizations },
  ];
}

/** Most exporters fill the header's author with the name of the account. */
function authorsOf({ header, candidates }: IfcSummary): ModelView["authors"] {
  const creators = candidates.filter(({ element }) => element === "creator").map(({ text }) => text);
  return [
    ...header.authors.map((name) => ({ name, isLogin: !header.organizations.includes(name) })),
    ...[header.authorization ?? [], creators].flat().map((name) => ({ name, isLogin: false })),
  ];
}

function significantProperties(summary: IfcSummary): ModelView["significantProperties"] {
  const { partial, schema, schemaUsed, header, metresPerUnit, counts, geometry, mapConversion } = summary;
  if (partial) return {};
  const declared = { schema, "model view definition": header.viewDefinitions.join(", ") };
  // The counts include subtypes, which only a known schema can tell.
  if (schemaUsed === null) return declared;
  return {
    ...declared,
    "unit of length in metres": metresPerUnit,
    "number of products": counts.products,
    "number of storeys": counts.storeys,
    "number of spaces": counts.spaces,
    "number of walls": counts.walls,
    "number of doors": counts.doors,
    "number of windows": counts.windows,
    "kinds of geometry": geometry.map(({ kind }) => kind).join(", "),
    "coordinate reference system": mapConversion?.crs?.name,
  };
}
