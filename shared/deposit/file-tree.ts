// A deposit's files by folder, and the rows that a tree of them shows.
import { baseName, folderOf } from "../paths";
import type { DepositFile } from "./deposit";

export interface Folder {
  /** Empty for the top. */
  path: string;
  folders: Folder[];
  /** Those that lie directly in it. */
  files: DepositFile[];
}

/** `level` and `position` count from 1. A file's key is its id, and a folder's is its path with a final slash. */
export type TreeRow = { key: string; level: number; position: number; siblings: number } & (
  { file: DepositFile; folder?: undefined; isOpen?: undefined } | { folder: Folder; isOpen: boolean; file?: undefined }
);

export function fileTree(files: DepositFile[]): Folder {
  const top: Folder = { path: "", folders: [], files: [] };
  const byPath = new Map([["", top]]);
  function folderAt(path: string): Folder {
    let folder = byPath.get(path);
    if (folder) return folder;
    byPath.set(path, (folder = { path, folders: [], files: [] }));
    folderAt(folderOf(path)).folders.push(folder);
    return folder;
  }
  for (const file of files) folderAt(folderOf(file.path)).files.push(file);
  return top;
}

/** Folders come before files. Only what is in open folders is sorted, so a closed one costs nothing. */
export function treeRows(
  top: Folder,
  isOpen: (folder: Folder) => boolean,
  byName: (a: string, b: string) => number,
): TreeRow[] {
  const rows: TreeRow[] = [];
  const sorted = <Item extends { path: string }>(items: Item[]): Item[] =>
    items
      .map((item) => ({ item, name: baseName(item.path) }))
      .sort((a, b) => byName(a.name, b.name))
      .map(({ item }) => item);
  function add({ folders, files }: Folder, level: number): void {
    const siblings = folders.length + files.length;
    let position = 0;
    for (const folder of sorted(folders)) {
      const open = isOpen(folder);
      rows.push({ key: `${folder.path}/`, level, position: ++position, siblings, folder, isOpen: open });
      if (open) add(folder, level + 1);
    }
    for (const file of sorted(files)) rows.push({ key: file.id, level, position: ++position, siblings, file });
  }
  add(top, 1);
  return rows;
}

/** The files in a folder and in all folders below it. */
export function filesBelow(folder: Folder, into: DepositFile[] = []): DepositFile[] {
  for (const inner of folder.folders) filesBelow(inner, into);
  for (const file of folder.files) into.push(file);
  return into;
}

/** The files that these rows stand for, each once. */
export function filesOfRows(rows: TreeRow[]): DepositFile[] {
  return [...new Set(rows.flatMap(({ file, folder }) => file ?? filesBelow(folder)))];
}
