import { readFile, stat, writeFile } from "node:fs/promises";
import path from "node:path";
import { Cache } from "../../electron/engine/cache/cache";
import { Cloud } from "../../electron/engine/cloud/cloud";
import { unpackNodes } from "../../shared/cloud/octree/hierarchy";
import { cartesianNames } from "../../shared/e57/format";
import { translationBy } from "../../shared/geometry/pose";
import { unattendedJob } from "../../shared/io/job";
import { fileOf, renewChecksums, scanOf, type Column } from "../testing/e57";
import { inScratch, type FuzzTarget } from "./target";

const sha256 = "0".repeat(64);
/** A changed byte of a double gives any coordinate at all. */
const doubles = cartesianNames.map((name, axis): Column => [{ name, type: "Float64" }, (i) => Math.sin(i + axis)]);
const scanFile = (): Promise<Uint8Array> =>
  fileOf({ scans: [scanOf(200, doubles, { pose: translationBy([5e5, 5e6, 0]) }), scanOf(50)] });

/** Opens a scan with the cache holding `entry`, reads every node, and returns the entry that the cache holds then. */
async function viewIn(folder: string, scan: Uint8Array, entry: Uint8Array): Promise<Uint8Array> {
  const [scanPath, entryPath] = ["scan.e57", `${sha256}.octree-2`].map((name) => path.join(folder, name));
  await Promise.all([writeFile(scanPath, scan), writeFile(entryPath, entry)]);
  const modified = (await stat(scanPath)).mtime.toISOString();
  const cloud = new Cloud({ path: scanPath, bytes: scan.length, modified, sha256 }, new Cache(folder));
  try {
    let nodes = 0;
    await cloud.open(
      (update) => (nodes += update.kind === "nodes" ? unpackNodes(update.table).length : 0),
      unattendedJob(),
    );
    for (let node = 0; node < nodes; node++) await cloud.readNode(node);
    await cloud.close();
    return await readFile(entryPath);
  } finally {
    await cloud.close();
  }
}

const view = (scan: Uint8Array, entry: Uint8Array): Promise<Uint8Array> =>
  inScratch((folder) => viewIn(folder, scan, entry));

export const targets: FuzzTarget[] = [
  {
    name: "octree",
    seeds: async () => [await scanFile()],
    repair: renewChecksums,
    run: (scan) => view(scan, new Uint8Array()),
  },
  {
    name: "octree-cache",
    seeds: async () => [await view(await scanFile(), new Uint8Array())],
    run: async (entry) => view(await scanFile(), entry),
  },
];
