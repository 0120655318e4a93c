import {
  conceptFinder,
  conceptMatcher,
  conceptsOf,
  statementsAbout,
  type Concept,
  type Dataset,
  type DatasetVersion,
  type FoundConcept,
  type Proposal,
  type Triple,
} from "../../../shared/catalogue";
import type { LinkTerm } from "../../../shared/metadata";
import { isProductClass } from "../formats";
import { rebuild } from "./dataset-store";

type ObservedConcept = Concept & { graph: Triple[]; version: DatasetVersion };

/** The concepts in the latest version of every data set. */
export interface Vocabularies {
  search(text: string): FoundConcept[];
  propose(terms: LinkTerm[]): Promise<Proposal[]>;
}

const conceptsFound = 20;

export async function loadVocabularies(catalogue: string, datasets: Dataset[]): Promise<Vocabularies> {
  const all: ObservedConcept[][] = [];
  for (const { versions } of datasets) {
    const graph = await rebuild(catalogue, versions);
    all.push(conceptsOf(graph).map((concept) => ({ ...concept, graph, version: versions[versions.length - 1] })));
  }
  const find = conceptFinder(all.flat());
  // Each data set gets its own say: a good match in a thesaurus must not hide a fair one in a classification.
  const matchers = all.map((concepts) => conceptMatcher(concepts));
  return {
    search: (text) => find(text, conceptsFound).map(found),
    propose: async (terms) =>
      (await worthLinking(matchers.length > 0 ? terms : [])).flatMap((term) =>
        matchers
          .flatMap((match) => match(term))
          .map(({ concept, ...grade }) => ({
            fileId: term.fileId,
            subject: term.subject,
            ...found(concept),
            ...grade,
          })),
      ),
  };
}

/** Most classes of a model are geometry and bookkeeping. IfcDirection is not about "directions", so only products count. */
async function worthLinking(terms: LinkTerm[]): Promise<LinkTerm[]> {
  const kept: LinkTerm[] = [];
  for (const term of terms) {
    if (term.subject.kind !== "ifc-class" || (await isProductClass(term.subject.name, term.schema ?? null)))
      kept.push(term);
  }
  return kept;
}

function found({ uri, label, definition, graph, version: observedAs }: ObservedConcept): FoundConcept {
  const { name, version, observed, source, triples } = observedAs;
  const dataset = { name, version, observed, source, triples };
  return { concept: { uri, label }, definition, dataset, statements: statementsAbout(graph, uri) };
}
