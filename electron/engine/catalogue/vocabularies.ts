import { conceptFinder, conceptsOf, statementsAbout, type Concept } from "../../../shared/catalogue/datasets/concepts";
import type { Triple } from "../../../shared/catalogue/datasets/triples";
import type { Dataset, DatasetVersion } from "../../../shared/catalogue/datasets/version";
import type { LinkTerm } from "../../../shared/catalogue/link-terms";
import { conceptMatcher, type FoundConcept, type Proposal } from "../../../shared/catalogue/proposals";
import { chooseSchema, loadSchema } from "../../../shared/ifc/schema/releases";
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
    if (term.subject.kind !== "ifc-class" || (await isProduct(term))) kept.push(term);
  }
  return kept;
}

async function isProduct({ subject, schema: declared = null }: LinkTerm): Promise<boolean> {
  const schema = await loadSchema(chooseSchema(declared).release);
  const entity = schema.entity(subject.name);
  return !!entity && !!schema.entity("IfcProduct")?.includes(entity);
}

function found({ uri, label, definition, graph, version: observedAs }: ObservedConcept): FoundConcept {
  const { name, version, observed, source, triples } = observedAs;
  const dataset = { name, version, observed, source, triples };
  return { concept: { uri, label }, definition, dataset, statements: statementsAbout(graph, uri) };
}
