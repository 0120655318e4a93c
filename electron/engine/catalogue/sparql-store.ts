import { catalogueTriples, prepareQuery, toNTriples, type Dataset } from "../../../shared/catalogue";
import { msg, phrase } from "../../../shared/i18n";
import { Failure, type Job } from "../../../shared/io";
import { datasetIri } from "../../../shared/metadata";
import { listDatasets, rebuild, stateOf } from "./dataset-store";
import { loadHoldings, type Holdings } from "./holdings";
import { namedNode, Store } from "./oxigraph";
import { joinedNeeds, neededTriples, queryNeeds, type QueryNeeds } from "./query-needs";
import type { SparqlRequest, SparqlResult } from "./sparql";

/** The store holds only what we wrote ourselves, or have read once already. */
const trusted = { format: "application/n-triples", lenient: true, no_transaction: true };

const stage = msg("Loading the catalogue for queries");

/**
 * The catalogue in oxigraph: buildings in the default graph, and the latest version of each data set in a named one.
 * Of the data sets it holds only what the queries so far could match.
 */
export class SparqlStore {
  #loaded?: { store: Store; holdings: Holdings; datasets: string; needs: QueryNeeds };

  constructor(private readonly catalogue: string) {}

  async query({ sparql, format }: SparqlRequest, job: Job): Promise<SparqlResult> {
    const { text, isGraph, namesGraphs } = prepareQuery(sparql);
    const options = { results_format: isGraph ? "text/turtle" : format, use_default_graph_as_union: !namesGraphs };
    // A mistake in the query shows at once, not after the catalogue has been loaded.
    ask(new Store(), text, options);
    const { store, holdings } = await this.#current(queryNeeds(text), job);
    job.report({ stage: msg("Answering the query"), done: 0, total: 0, unit: "items" });
    return { text: ask(store, text, options), isGraph, damaged: holdings.damaged };
  }

  async #current(wanted: QueryNeeds, job: Job): Promise<{ store: Store; holdings: Holdings }> {
    const holdings = await loadHoldings(this.catalogue, job, this.#loaded?.holdings);
    const datasets = await listDatasets(this.catalogue);
    const state = stateOf(datasets);
    const earlier = this.#loaded;
    const kept = earlier?.holdings === holdings && earlier.datasets === state ? earlier : undefined;
    const needs = kept ? joinedNeeds(kept.needs, wanted) : wanted;
    if (kept?.needs === needs) return kept;

    this.#loaded = undefined;
    // The collector does not see how much WASM memory a store holds, and the method is missing from the typings.
    if (!kept) (earlier?.store as { free(): void } | undefined)?.free();
    const store = kept?.store ?? buildingStore(holdings, datasets, job);
    // Each load makes its own blank nodes, so a data set's statements must come in one go.
    store.update("DROP NAMED");
    for (const [done, { name, versions }] of datasets.entries()) {
      job.report({ stage, done, total: datasets.length, unit: "items", subject: name });
      const graph = neededTriples(await rebuild(this.catalogue, versions), needs);
      store.load(toNTriples(graph), { ...trusted, to_graph_name: namedNode(datasetIri(name)) });
    }
    this.#loaded = { store, holdings, datasets: state, needs };
    return this.#loaded;
  }
}

function buildingStore({ buildings }: Holdings, datasets: Dataset[], job: Job): Store {
  const store = new Store();
  const report = (done: number): void => job.report({ stage, done, total: buildings.length, unit: "items" });
  store.load(catalogueTriples(buildings, datasets, report), trusted);
  return store;
}

function ask(store: Store, query: string, options: Parameters<Store["query"]>[1]): string {
  try {
    return store.query(query, options) as string;
  } catch (error) {
    const { name, message } = error as Error;
    if (name !== "Error") {
      const cause = phrase("The query is too deeply nested, or its answer too large, for the memory at hand.");
      throw new Failure("limit", cause, "Simplify it, or add a LIMIT.");
    }
    const place = /^error at (\d+):(\d+)/.exec(message);
    if (!place)
      throw new Failure(
        "invalid",
        phrase("The query cannot be answered: {cause}", { cause: message.slice(0, 300) }),
        "Correct it.",
      );
    throw syntaxFailure(query, Number(place[1]), Number(place[2]), message);
  }
}

/** The first line holds the prefixes that were added. */
function syntaxFailure(query: string, line: number, column: number, cause: string): Failure {
  const faultyLine = query.split("\n")[line - 1] ?? "";
  const start = faultyLine
    .slice(0, column - 1)
    .slice(-40)
    .trim();
  const place = { line: line - 1, column, start };
  const message = start
    ? phrase(
        'The query is not valid SPARQL: it stops making sense at line {line}, column {column}, after "{start}".',
        place,
      )
    : phrase("The query is not valid SPARQL: it stops making sense at line {line}, column {column}.", place);
  const lacksPrefix = /prefix not found/i.test(cause);
  return new Failure(
    "invalid",
    message,
    lacksPrefix ? "Declare each PREFIX that it uses." : "Correct it at or before that place.",
  );
}
