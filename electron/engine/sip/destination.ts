import { existsSync } from "node:fs";
import path from "node:path";
import type { DepositFile } from "../../../shared/deposit";
import { phrase } from "../../../shared/i18n";
import { Failure } from "../../../shared/io";
import { foldersAbove } from "../../../shared/paths";
import { packageRecordPaths } from "../../../shared/sip";
import { realLocation } from "../io";

function holds(folder: string, inner: string): boolean {
  const way = path.relative(folder, inner);
  return way !== ".." && !way.startsWith(`..${path.sep}`) && !path.isAbsolute(way);
}

/** A package among its own sources would be packed into the next one, and so on each time. */
export async function requireOutside(out: string, sourceFolders: Iterable<string>): Promise<void> {
  const target = await realLocation(out);
  for (const folder of sourceFolders) {
    if (!holds(await realLocation(folder), target)) continue;
    const message = phrase("{path} lies inside {folder}, which is being packed.", { path: out, folder });
    throw new Failure("invalid", message, "Choose a place outside it.");
  }
}

/** The folders that are packed as folders. That in which a loose file happens to lie is not one. */
export function packedFolders(files: DepositFile[]): Set<string> {
  const folders = new Set<string>();
  for (const { path: place, source } of files) {
    const [top] = foldersAbove([place]);
    const inTree = path.normalize(`/${place}`);
    if (top && source.endsWith(inTree)) folders.add(path.join(source.slice(0, 1 - inTree.length), top));
  }
  return folders;
}

/** Anything that is put into a package makes that package invalid, as when an amended one is saved into the old. */
export async function requireOutsidePackages(out: string): Promise<void> {
  const marks = ["bagit.txt", ...Object.values(packageRecordPaths).flat()];
  for (let inner = await realLocation(out); path.dirname(inner) !== inner; inner = path.dirname(inner)) {
    const folder = path.dirname(inner);
    if (!marks.some((mark) => existsSync(path.join(folder, mark)))) continue;
    const message = phrase("{path} lies inside the package {folder}.", { path: out, folder });
    throw new Failure("invalid", message, "Choose a place outside it.");
  }
}
