import { catalogueTriples, prepareQuery, toNTriples, type Dataset } from "../../../shared/catalogue";
import { msg, phrase } from "../../../shared/i18n";
import { Failure, type Job } from "../../../shared/io";
import { datasetIri } from "../../../shared/metadata";
import { listDatasets, rebuild, stateOf } from "./dataset-store";
import { loadHoldings, type Holdings } from "./holdings";
import { namedNode, Store } from "./oxigraph";
import type { SparqlRequest, SparqlResult } from "./sparql";

/** The store holds only what we wrote ourselves, or have read once already. */
const trusted = { format: "application/n-triples", lenient: true, no_transaction: true };

/** The catalogue in oxigraph: buildings in the default graph, and the latest version of each data set in a named one. */
export class SparqlStore {
  #loaded?: { store: Store; holdings: Holdings; datasets: string };

  constructor(private readonly catalogue: string) {}

  async query({ sparql, format }: SparqlRequest, job: Job): Promise<SparqlResult> {
    const { text, isGraph, namesGraphs } = prepareQuery(sparql);
    const options = { results_format: isGraph ? "text/turtle" : format, use_default_graph_as_union: !namesGraphs };
    // A mistake in the query shows at once, not after the catalogue has been loaded.
    ask(new Store(), text, options);
    const { store, holdings } = await this.#current(job);
    job.report({ stage: msg("Answering the query"), done: 0, total: 0, unit: "items" });
    return { text: ask(store, text, options), isGraph, damaged: holdings.damaged };
  }

  async #current(job: Job): Promise<{ store: Store; holdings: Holdings }> {
    const holdings = await loadHoldings(this.catalogue, job, this.#loaded?.holdings);
    const datasets = await listDatasets(this.catalogue);
    if (holdings !== this.#loaded?.holdings || stateOf(datasets) !== this.#loaded.datasets) {
      // The collector does not see how much WASM memory a store holds, and the method is missing from the typings.
      (this.#loaded?.store as { free(): void } | undefined)?.free();
      this.#loaded = undefined;
      this.#loaded = { store: await this.#load(holdings, datasets, job), holdings, datasets: stateOf(datasets) };
    }
    return this.#loaded;
  }

  async #load({ buildings }: Holdings, datasets: Dataset[], job: Job): Promise<Store> {
    const store = new Store();
    const stage = msg("Loading the catalogue for queries");
    store.load(
      catalogueTriples(buildings, datasets, (done) =>
        job.report({ stage, done, total: buildings.length, unit: "items" }),
      ),
      trusted,
    );
    for (const [done, { name, versions }] of datasets.entries()) {
      job.report({ stage, done, total: datasets.length, unit: "items", subject: name });
      const graph = toNTriples(await rebuild(this.catalogue, versions));
      store.load(graph, { ...trusted, to_graph_name: namedNode(datasetIri(name)) });
    }
    return store;
  }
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
