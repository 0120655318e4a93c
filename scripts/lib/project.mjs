import { readdirSync } from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";

export const root = path.resolve(path.dirname(fileURLToPath(import.meta.url)), "../..");

/**
 * The files under a folder of the project whose path, written with forward slashes, matches.
 * @param {string} folder
 * @param {RegExp} pattern
 * @returns {string[]}
 */
export function findFiles(folder, pattern) {
  return readdirSync(path.join(root, folder), { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => path.join(entry.parentPath, entry.name))
    .filter((file) => pattern.test(file.replaceAll(path.sep, "/")));
}
