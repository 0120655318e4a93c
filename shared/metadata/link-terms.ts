import type { ConceptLink, Deposit, Description } from "../deposit";
import { modelOf } from "../formats";
import type { ModelView } from "../model";
import type { Scope } from "./buildm/element";
import { buildmElements } from "./buildm/elements";

/** Something in a deposit that could be linked to a concept. */
export interface LinkTerm extends Pick<ConceptLink, "fileId" | "subject"> {
  /** The URI and the code that the deposit itself gives for it. */
  uri?: string;
  code?: string;
  /** For an IFC class: the schema that its model declares. */
  schema?: string | null;
}

/** Described values, and of each model its classification references and all its classes. */
export function linkTerms({ asset, files }: Pick<Deposit, "asset" | "files">): LinkTerm[] {
  return [
    ...describedTerms(asset, "asset", null),
    ...files.flatMap(({ id, description, inspection }) => [
      ...describedTerms(description, "object", id),
      ...modelTerms(modelOf(inspection), id),
    ]),
  ];
}

function describedTerms(description: Description, scope: Scope, fileId: string | null): LinkTerm[] {
  return buildmElements[scope]
    .filter(({ authority }) => authority)
    .flatMap(({ name }) =>
      (description[name] ?? []).map(({ text, uri }): LinkTerm => ({
        fileId,
        subject: { kind: "element", name, label: text },
        uri,
      })),
    );
}

function modelTerms(model: ModelView | null, fileId: string): LinkTerm[] {
  if (!model) return [];
  const { classificationReferences, schema } = model;
  const references = classificationReferences.map(({ system, identification, name, location }): LinkTerm => {
    const subject = {
      kind: "classification",
      name: [system, identification].filter(Boolean).join(" "),
      label: name ?? identification ?? location ?? "",
    } as const;
    return { fileId, subject, uri: location ?? undefined, code: identification ?? undefined };
  });
  const classes = model.classes.map((name): LinkTerm => ({
    fileId,
    subject: { kind: "ifc-class", name, label: classLabel(name) },
    schema,
  }));
  return [...references, ...classes];
}

/** IfcWallStandardCase is a "wall": the case says only how its geometry is given. */
function classLabel(name: string): string {
  const core = name.replace(/^Ifc|(Standard|Elemented)Case$/g, "");
  return core.replace(/(?<=[a-z])(?=[A-Z])/g, " ").toLowerCase();
}

export function termKey({ fileId, subject }: Pick<ConceptLink, "fileId" | "subject">): string {
  return JSON.stringify([fileId, subject.kind, subject.name, subject.label]);
}

/** The same for a proposal and for the link that it becomes. */
export function linkKey(link: Pick<ConceptLink, "fileId" | "subject" | "concept">): string {
  return `${termKey(link)} ${link.concept.uri}`;
}

/** A link lapses when its value is edited, its class leaves the model, or its file leaves the deposit. */
export function liveLinks(deposit: Pick<Deposit, "asset" | "files" | "conceptLinks">): ConceptLink[] {
  if (deposit.conceptLinks.length === 0) return [];
  const terms = new Set(linkTerms(deposit).map(termKey));
  return deposit.conceptLinks.filter((link) => terms.has(termKey(link)));
}
