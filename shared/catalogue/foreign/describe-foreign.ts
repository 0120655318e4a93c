import { readMetadata, type ImportedMetadata } from "../../describe";
import { Failure } from "../../io";
import { catalogueLimits } from "../../limits";
import { isIri } from "../../metadata";
import { formatByExtension, type EntryContent, type EntryFile, type CatalogueValues } from "../entry";
import { compareText, distinct } from "../groups";
import { bagInfoRecord, csvRecord, xmlRecord, type PlainRecord } from "./plain-records";

interface PackageDocuments {
  sizes: ReadonlyMap<string, number>;
  read(path: string): Promise<Uint8Array>;
}

export interface ForeignPackage {
  content: EntryContent;
  packageId: string | null;
  created: string | null;
  /** Other makers' ids need not be unique, so a digest of the package's lists and records tells it from others. */
  fingerprint: string;
}

const buildmName = /(^|\/)[^/]*buildm[^/]*\.(xml|ttl|nt)$/i;
const metsName = /(^|\/)(mets[^/]*|ie\d*)\.xml$/i;
const listName = /^(metadata\/checksum\.\w+|manifest-\w+\.txt)$/;

/** In order of trust. */
const plainSources: [name: RegExp, read: (bytes: Uint8Array, path: string) => PlainRecord][] = [
  [/(^|\/)(dc|oai_dc|dublin_?core)\.xml$|^(data\/)?metadata\/descriptive\/[^/]+\.xml$/i, xmlRecord],
  [metsName, xmlRecord],
  [/^(data\/)?metadata\/metadata\.csv$/, csvRecord],
  [/^(bag|package)-info\.txt$/, bagInfoRecord],
];

const documentsPerKind = 3;

/** Takes from a verified package of another maker whatever it describes: buildm if it has any, else its title and the like. */
export async function describeForeign(
  reader: PackageDocuments,
  sha256: (content: string | Uint8Array) => string,
): Promise<ForeignPackage> {
  const listing = [...reader.sizes].sort(([a], [b]) => compareText(a, b));
  const digests: string[] = [];
  /** Reads the few topmost documents of a name. One that cannot be read describes nothing. */
  const readAll = async <T>(name: RegExp, read: (bytes: Uint8Array, path: string) => T | Promise<T>): Promise<T[]> => {
    const paths = listing.flatMap(([path, size]) =>
      name.test(path) && size <= catalogueLimits.recordBytes ? path : [],
    );
    const results: T[] = [];
    for (const path of paths.sort((a, b) => a.split("/").length - b.split("/").length).slice(0, documentsPerKind)) {
      const bytes = await reader.read(path);
      digests.push(sha256(bytes));
      try {
        results.push(await read(bytes, path));
      } catch (error) {
        if (!(error instanceof Failure)) throw error;
      }
    }
    return results;
  };

  const buildms = [...(await readAll(buildmName, readMetadata)), ...(await readAll(metsName, readMetadata))];
  const buildm = buildms.find(({ asset }) => Object.keys(asset).length > 0);
  const records: PlainRecord[] = [];
  for (const [name, read] of plainSources) records.push(...(await readAll(name, read)));
  await readAll(listName, () => null);

  const first = (term: string): string | null => textsOf(records, term)[0] ?? null;
  return {
    content: {
      depositId: null,
      previousPackageId: null,
      submitter: first("submitter"),
      asset: buildm ? { ...pick(plainValues(records), "name"), ...buildm.asset } : plainValues(records),
      revisesDescription: false,
      files: originals(listing, buildm),
      links: [],
    },
    packageId: first("package") ?? first("identifier"),
    created: first("created"),
    fingerprint: sha256(JSON.stringify([listing, digests])),
  };
}

function pick(values: CatalogueValues, element: string): CatalogueValues {
  return values[element] ? { [element]: values[element] } : {};
}

/** From the most trusted record that has the term. */
function textsOf(records: PlainRecord[], ...terms: string[]): string[] {
  const texts = (record: PlainRecord): string[] =>
    record.flatMap(([term, text]) => (terms.includes(term) && text.trim()) || []);
  return distinct(records.map(texts).find(({ length }) => length > 0) ?? []);
}

function plainValues(records: PlainRecord[]): CatalogueValues {
  const titles = textsOf(records, "title");
  const elements = {
    // A local number such as "17" would join the packages of unrelated buildings.
    Identifier: textsOf(records, "identifier").filter(isIri),
    name: titles.length > 0 ? titles : textsOf(records, "label"),
    description: textsOf(records, "description", "abstract"),
    location: textsOf(records, "spatial", "coverage").slice(0, 1),
  };
  const stated = Object.entries(elements).filter(([, texts]) => texts.length > 0);
  return Object.fromEntries(stated.map(([element, texts]) => [element, texts.map((text) => ({ text }))]));
}

/** Where the four profiles keep what was deposited. */
const originalsFolder =
  /^(data\/objects|objects|content\/streams|representations\/[^/]+\/data|data(?!\/metadata\/|\/METS\.xml$))\//;

function originals(listing: [string, number][], buildm: ImportedMetadata | undefined): EntryFile[] {
  const described = new Map(
    buildm?.objects.map(({ path, description }) => [path ?? description.name?.[0]?.text, description]),
  );
  return listing.flatMap(([place, bytes]) => {
    const path = place.replace(originalsFolder, "");
    if (path === place) return [];
    const description = described.get(path) ?? described.get(path.replace(/^.*\//s, "")) ?? {};
    return { path, bytes, sha256: null, format: formatByExtension(path), puid: null, description };
  });
}
