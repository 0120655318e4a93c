// eslint-disable-next-line @typescript-eslint/no-restricted-imports -- This is the one use, and it has a fallback.
import { realpath } from "node:fs/promises";
import path from "node:path";
import { phrase } from "../../../shared/i18n";
import { Failure } from "../../../shared/io";
import { nameFromBytes, onDisk } from "./raw-names";

/**
 * Where a path really leads, links followed. The part that does not exist yet is kept as written. So is all of it on
 * a RAM disk or a virtual drive of Windows, where the system cannot tell.
 */
export async function realLocation(given: string): Promise<string> {
  const absolute = path.resolve(given);
  const parent = path.dirname(absolute);
  return realpath(onDisk(absolute), "buffer").then(nameFromBytes, async () =>
    parent === absolute ? absolute : path.join(await realLocation(parent), path.basename(absolute)),
  );
}

/** The files and folders that the user has chosen. The window may reach these, and what lies in them. */
export class Grants {
  readonly #roots = new Set<string>();
  readonly #checked = new Set<string>();

  get roots(): string[] {
    return [...this.#roots];
  }

  /** Takes real locations, such as another process's `roots`. */
  adopt(roots: string[]): void {
    for (const root of roots) this.#roots.add(root);
  }

  async add(paths: string[]): Promise<void> {
    this.adopt(await Promise.all(paths.map(realLocation)));
  }

  async refused(paths: string[]): Promise<string[]> {
    const unchecked = paths.filter((given) => !this.#checked.has(given));
    const locations = await Promise.all(unchecked.map(realLocation));
    return unchecked.filter((given, i) => {
      // Past a link, the system takes ".." to lead elsewhere than the text suggests.
      const plain = path.isAbsolute(given) && !given.split(/[\\/]/).includes("..");
      if (plain && this.#holds(locations[i])) this.#checked.add(given);
      return !this.#checked.has(given);
    });
  }

  async require(paths: string[]): Promise<void> {
    const [refused] = await this.refused(paths);
    if (refused === undefined) return;
    throw new Failure(
      "unreadable",
      phrase("{path} has not been chosen in Datestone.", { path: refused }),
      "Choose it, or drop it on the window.",
    );
  }

  #holds(location: string): boolean {
    const parent = path.dirname(location);
    return this.#roots.has(location) || (parent !== location && this.#holds(parent));
  }
}
