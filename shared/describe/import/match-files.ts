import type { DepositFile } from "../../deposit";
import { families } from "../../formats";
import type { ImportedObject } from "./imported";

export interface Folder {
  path: string;
  files: DepositFile[];
}

function indexBy<Item>(items: Item[], keysOf: (item: Item) => string[]): (key: string) => Item[] {
  const index = new Map<string, Item[]>();
  for (const item of items) {
    for (const key of new Set(keysOf(item))) if (!index.get(key)?.push(item)) index.set(key, [item]);
  }
  return (key) => index.get(key) ?? [];
}

const evenPath = (path: string): string =>
  path
    .trim()
    // Windows copies a path in quotation marks.
    .replace(/^["'“„‘](.*)["'”“’]$/s, "$1")
    .normalize("NFC")
    .replace(/\\/g, "/")
    .replace(/^\.?\//, "");

const endingOf = (name: string): string => /\.(\w{1,8})$/.exec(name)?.[1].toLowerCase() ?? "";

/** `a/b/c`, `b/c` and `c`. */
function tails(path: string): string[] {
  const names = path.split("/").slice(-64);
  return names.map((_, at) => names.slice(at).join("/"));
}

/** Gives the files that a record could describe: one if it is clear, several if it is not. */
export function fileMatcher(files: DepositFile[]): (object: ImportedObject) => DepositFile[] {
  const byExactPath = indexBy(files, ({ path }) => [path]);
  const byPath = indexBy(files, ({ path }) => [evenPath(path).toLowerCase()]);
  const byTail = indexBy(files, ({ path }) => tails(evenPath(path).toLowerCase()));
  const byValue = (name: string): ((text: string) => DepositFile[]) =>
    indexBy(files, ({ description }) => description[name]?.map(({ text }) => text) ?? []);
  const [byIdentifier, byTitle] = [byValue("Identifier"), byValue("name")];
  const bySize = indexBy(files, ({ bytes }) => [String(bytes)]);

  const endings = new Set([...Object.keys(families), ...files.flatMap(({ path }) => endingOf(path) || [])]);

  /** A path may be written from a folder above the deposit's, or from one within it. */
  function named(path: string): DepositFile[] {
    const lower = evenPath(path).toLowerCase();
    return firstFound([
      byExactPath(path),
      byExactPath(evenPath(path)),
      byPath(lower),
      byTail(lower),
      ...tails(lower).map(byPath),
    ]);
  }

  return ({ path, mustMatch, description }) => {
    if (path !== null && mustMatch) return named(path);
    const texts = (name: string): string[] => description[name]?.map(({ text }) => text) ?? [];
    const [size] = texts("filesize");
    const identified = texts("Identifier")
      .map(byIdentifier)
      .filter((found) => found.length === 1);
    const found = firstFound([
      ...identified,
      path === null ? [] : named(path),
      ...texts("name").map(named),
      ...texts("name").map(byTitle),
    ]);
    // Under a title of its own, only its size gives a file away. One that is called by another file's name is not it.
    const isFileName = path !== null || texts("name").some((name) => endings.has(endingOf(name)));
    if (found.length === 0 && !isFileName) return files.length === 1 ? files : bySize(size);
    return found.length > 1 ? firstFound([found.filter(({ bytes }) => String(bytes) === size), found]) : found;
  };
}

/** Gives the folders that a path could mean, as `fileMatcher` gives files, each with all files below it. */
export function folderMatcher(files: DepositFile[]): (path: string) => Folder[] {
  const folders = new Map<string, Folder>();
  for (const file of files) {
    for (const { index } of file.path.matchAll(/\//g)) {
      const path = file.path.slice(0, index);
      if (!folders.get(path)?.files.push(file)) folders.set(path, { path, files: [file] });
    }
  }
  const byPath = indexBy([...folders.values()], ({ path }) => [evenPath(path).toLowerCase()]);
  const byTail = indexBy([...folders.values()], ({ path }) => tails(evenPath(path).toLowerCase()));
  return (written) => {
    const path = evenPath(written).replace(/\/(\*(\.\*)?)?$/, "");
    const [exact, lower] = [folders.get(path), path.toLowerCase()];
    return exact ? [exact] : firstFound([byPath(lower), byTail(lower), ...tails(lower).map(byPath)]);
  };
}

function firstFound<Item>(attempts: Item[][]): Item[] {
  return attempts.find((items) => items.length > 0) ?? [];
}
