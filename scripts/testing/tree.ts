import { mkdirSync, writeFileSync } from "node:fs";
import path from "node:path";

export type Tree = Record<string, string | Uint8Array>;

export function writeTree(folder: string, tree: Tree): string {
  for (const [name, content] of Object.entries(tree)) {
    mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    writeFileSync(path.join(folder, name), content);
  }
  return folder;
}
