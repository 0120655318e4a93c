import path from "node:path";
import { contentOfDeposit, entrySchema, type CatalogueEntry, type EntryContent } from "../../../shared/catalogue";
import type { Deposit } from "../../../shared/deposit";
import { phrase } from "../../../shared/i18n";
import { Failure } from "../../../shared/io";
import { catalogueLimits } from "../../../shared/limits";
import { writeFileAtomically, writeUnlessPresent } from "../io";
import {
  defaultCatalogue,
  entryName,
  entryText,
  jsonOrNull,
  prepareStore,
  previewName,
  readIfPresent,
  sha256,
} from "./store";

interface PackageFacts {
  packageId: string | null;
  /** When the package says that it was made. */
  created: string | null;
  profile: string;
  path: string;
  /** PNG images, the most telling first. */
  previews: Uint8Array[];
}

export interface Addition {
  entry: CatalogueEntry;
  /** False if the catalogue held the package already. */
  added: boolean;
}

/** Enters a verified package that was made from `deposit`. It reads neither the package nor the other entries. */
export function addPackage(
  { deposit, ...facts }: PackageFacts & { deposit: Deposit; packageId: string },
  catalogue: string = defaultCatalogue(),
): Promise<Addition> {
  return addContent(sha256(facts.packageId), contentOfDeposit(deposit), facts, catalogue);
}

export async function addContent(
  key: string,
  content: EntryContent,
  { packageId, created, profile, path: location, previews: offered }: PackageFacts,
  catalogue: string,
): Promise<Addition> {
  const { previewBytes, previewsPerPackage } = catalogueLimits;
  const previews = offered.filter(({ length }) => length <= previewBytes).slice(0, previewsPerPackage);
  const entry: CatalogueEntry = {
    key,
    packageId,
    time: (utcTime(created) ?? new Date()).toISOString(),
    profile,
    location: path.resolve(location),
    ...content,
    previews: previews.map(sha256),
  };
  await prepareStore(catalogue);
  return { entry, added: await storeEntry(catalogue, entry, async () => previews) };
}

/** The previews go first, so that an entry never names one that is not there. A damaged entry is replaced. */
export async function storeEntry(
  catalogue: string,
  entry: CatalogueEntry,
  previews: () => Promise<Uint8Array[]>,
): Promise<boolean> {
  const file = path.join(catalogue, entryName(entry.key));
  const stored = await readIfPresent(file);
  if (stored && entrySchema.safeParse(jsonOrNull(stored)).data?.key === entry.key) return false;
  const fault = entrySchema.safeParse(entry).error?.issues[0];
  if (fault) {
    const message = phrase("The record in {location} cannot be catalogued: {field}: {cause}.", {
      location: entry.location,
      field: fault.path.join("."),
      cause: fault.message,
    });
    throw new Failure("invalid", message, "Inspect its files again, and export it anew.");
  }
  for (const png of await previews()) await writeUnlessPresent(path.join(catalogue, previewName(sha256(png))), png);
  await writeFileAtomically(file, entryText(entry));
  return true;
}

/** A time without a zone counts as UTC, so that the same package gets the same date on every computer. */
function utcTime(text: string | null): Date | null {
  if (!text || !/^\d{4}-\d\d-\d\d/.test(text)) return null;
  const time = new Date(text.replace(/^([\d-]{10})[T ]([\d:.]+)$/, "$1T$2Z"));
  return time.getUTCFullYear() >= 0 && time.getUTCFullYear() <= 9999 ? time : null;
}
