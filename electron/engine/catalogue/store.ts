// The catalogue on disk. Nothing in it but the marker is ever changed: each package and each version of a data set appears by one
// rename, whole or not at all. So it needs no lock, and a crash can leave nothing worse than a hidden draft.
import { createHash } from "node:crypto";
import { readdir, readFile } from "node:fs/promises";
import path from "node:path";
import type { CatalogueEntry } from "../../../shared/catalogue";
import { msg, phrase } from "../../../shared/i18n";
import { Failure } from "../../../shared/io";
import { errorCode, fileFailure, userDataPath, writeUnlessPresent } from "../io";

const storeFormat = { format: "datestone-catalogue", version: 2 } as const;

export const markerName = "catalogue.json";
export const markerText = `${JSON.stringify(storeFormat)}\n`;

export const restoreAdvice = msg("Restore the catalogue from a snapshot into a new folder, or add the packages again.");

export function defaultCatalogue(): string {
  return userDataPath("catalogue");
}

export function sha256(content: string | Uint8Array): string {
  return createHash("sha256").update(content).digest("hex");
}

/** Refuses a catalogue that this version must not touch. Returns false if the folder holds none yet. */
export async function checkStore(folder: string): Promise<boolean> {
  const marker = path.join(folder, markerName);
  const bytes = await readIfPresent(marker);
  if (bytes) checkFormat(bytes, marker);
  return bytes !== null;
}

/**
 * Makes the folder a catalogue of this format, before anything is written to it. Entries of format 1 are read as they
 * are, so an upgrade changes only the marker. That keeps out the releases that would merge buildings by a model's number.
 */
export async function prepareStore(folder: string): Promise<void> {
  const marker = path.join(folder, markerName);
  const bytes = await readIfPresent(marker);
  if (bytes && checkFormat(bytes, marker) === storeFormat.version) return;
  await writeUnlessPresent(marker, markerText);
}

/** Returns the version that a marker states. */
export function checkFormat(bytes: Uint8Array, fileName: string): number {
  const { format, version } = (jsonOrNull(bytes) ?? {}) as { format?: unknown; version?: unknown };
  if (format !== storeFormat.format || typeof version !== "number") {
    const advice = phrase("Check that the folder is the one you meant. {otherwise}", {
      otherwise: { text: restoreAdvice },
    });
    throw new Failure("damaged", phrase("{file} does not mark a Datestone catalogue.", { file: fileName }), advice);
  }
  if (version > storeFormat.version) {
    const message = phrase("{file} marks a catalogue of format {version}, which a newer Datestone wrote.", {
      file: fileName,
      version,
    });
    throw new Failure("unsupported", message, "Update Datestone. The catalogue was not changed.");
  }
  return version;
}

export function jsonOrNull(bytes: Uint8Array): unknown {
  try {
    return JSON.parse(new TextDecoder().decode(bytes));
  } catch {
    return null;
  }
}

export function readIfPresent(file: string): Promise<Buffer | null> {
  return readFile(file).catch((error) => orIfAbsent(error, file, null));
}

/** The names in a folder that fit a pattern; none if the folder does not exist. */
export async function namesIn(folder: string, pattern: RegExp): Promise<string[]> {
  const names = await readdir(folder).catch((error) => orIfAbsent<string[]>(error, folder, []));
  return names.filter((name) => pattern.test(name));
}

function orIfAbsent<T>(error: unknown, file: string, fallback: T): T {
  if (errorCode(error) === "ENOENT") return fallback;
  throw fileFailure(error, "read", file);
}

/** Names run from the catalogue's folder, with forward slashes. */
export function entryName(key: string): string {
  return `packages/${key}.json`;
}

export function previewName(digest: string): string {
  return `previews/${digest}.png`;
}

export function entryText(entry: CatalogueEntry): string {
  return `${JSON.stringify(entry)}\n`;
}
