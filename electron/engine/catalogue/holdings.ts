import { readFileSync } from "node:fs";
import path from "node:path";
import { setImmediate as nextTurn } from "node:timers/promises";
import {
  buildingsOf,
  catalogueIriOf,
  entrySchema,
  hasIdentifier,
  nameOf,
  searchRows,
  type Building,
  type CatalogueEntry,
  type SearchRow,
} from "../../../shared/catalogue";
import { anyOf, msg, phrase } from "../../../shared/i18n";
import { Failure, throwIfCancelled, type Job } from "../../../shared/io";
import { checkStore, namesIn } from "./store";

const buildingsNamed = 5;

/** The packages of a catalogue at one moment. What is derived from them is made on first use. */
export class Holdings {
  #buildings?: Building[];
  #rows?: SearchRow[];

  constructor(
    readonly entries: Map<string, CatalogueEntry>,
    /** Files that cannot be read. They are left alone, and adding their packages again mends them. */
    readonly damaged: string[],
  ) {}

  get buildings(): Building[] {
    return (this.#buildings ??= buildingsOf([...this.entries.values()]));
  }

  get rows(): SearchRow[] {
    return (this.#rows ??= searchRows(this.buildings));
  }

  building(identifier: string): Building {
    const own = this.buildings.find(({ id }) => id === identifier);
    const found = own ? [own] : this.buildings.filter((building) => isCalled(building, identifier));
    if (found.length === 1) return found[0];
    if (found.length === 0) {
      const message = phrase('The catalogue knows no building with the identifier "{identifier}".', { identifier });
      throw new Failure("invalid", message, "Search for the building to see its identifier.");
    }
    const named = found.slice(0, buildingsNamed).map((building) => `${building.id} (${nameOf(building)})`);
    throw new Failure(
      "invalid",
      phrase('{count} buildings have the identifier "{identifier}".', { count: found.length, identifier }),
      phrase("Name one of them, such as {buildings}.", { buildings: anyOf(named) }),
    );
  }
}

function isCalled(building: Building, identifier: string): boolean {
  return hasIdentifier(building, identifier) || catalogueIriOf(building) === identifier;
}

/** Reads only what `known` lacks, since stored entries never change; `known` itself comes back if nothing is new. */
export async function loadHoldings(catalogue: string, job: Job, known?: Holdings): Promise<Holdings> {
  await checkStore(catalogue);
  const folder = path.join(catalogue, "packages");
  const names = await namesIn(folder, /^[\da-f]{64}\.json$/);
  const entries = new Map<string, CatalogueEntry>();
  const damaged: string[] = [];
  let read = 0;
  for (const [done, name] of names.entries()) {
    const key = name.slice(0, 64);
    const kept = known?.entries.get(key);
    const entry = kept ?? readEntry(path.join(folder, name));
    if (entry?.key === key) entries.set(key, entry);
    else damaged.push(path.join(folder, name));
    if (!kept && entries.has(key) && ++read % 500 === 0) {
      job.report({ stage: msg("Reading the catalogue"), done, total: names.length, unit: "items" });
      await nextTurn();
      throwIfCancelled(job);
    }
  }
  const isSame = read === 0 && entries.size === known?.entries.size && damaged.length === known.damaged.length;
  return isSame ? known : new Holdings(entries, damaged);
}

/** Blocking, which for many small files is several times as fast. */
function readEntry(file: string): CatalogueEntry | undefined {
  try {
    return entrySchema.parse(JSON.parse(readFileSync(file, "utf8")));
  } catch {
    return undefined;
  }
}
