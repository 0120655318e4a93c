import { readdirSync, readFileSync, statSync, truncateSync, utimesSync, writeFileSync } from "node:fs";
import path from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { fileOf, scanOf } from "../../../scripts/testing/e57";
import { hasReference, referencePath } from "../../../scripts/testing/reference";
import { scratchFolder } from "../../../scripts/testing/scratch";
import type { CloudUpdate } from "../../../shared/cloud/octree/cloud";
import { rootsOf, unpackNodes } from "../../../shared/cloud/octree/hierarchy";
import { translationBy } from "../../../shared/geometry/pose";
import { unattendedJob, type Job } from "../../../shared/io/job";
import { Cache } from "../cache/cache";
import { Cloud } from "./cloud";

const sha256 = "a".repeat(64);
const entry = `${sha256}.octree-2`;

async function project(scans = [scanOf(500)]) {
  const [file, folder] = [path.join(scratchFolder(), "scan.e57"), scratchFolder()];
  writeFileSync(file, await fileOf({ scans }));
  return { file, folder };
}

function begin({ file, folder }: { file: string; folder: string }, digest: string | null, job: Job = unattendedJob()) {
  const { size, mtime } = statSync(file);
  const cloud = new Cloud(
    { path: file, bytes: size, modified: mtime.toISOString(), sha256: digest },
    new Cache(folder),
  );
  onTestFinished(() => cloud.close());
  const updates: CloudUpdate[] = [];
  return { cloud, updates, opening: cloud.open((update) => updates.push(update), job) };
}

async function open(...args: Parameters<typeof begin>) {
  const { cloud, updates, opening } = begin(...args);
  const totals = await opening;
  const nodes = updates.flatMap((update) => (update.kind === "nodes" ? unpackNodes(update.table) : []));
  const records = Buffer.concat(
    await Promise.all(nodes.map(async (_, i) => new Uint8Array((await cloud.readNode(i)).buffer))),
  );
  const [{ info, sample }] = updates.filter((update) => update.kind === "info");
  return { cloud, totals, nodes, records, info, wasBuilt: sample !== undefined };
}

test("points come before the octree, and a second opening reads the same octree from the cache", async () => {
  const place = await project([scanOf(150_000)]);
  const first = await open(place, sha256);
  await first.cloud.close();
  const second = await open(place, sha256);
  expect([first.wasBuilt, second.wasBuilt, readdirSync(place.folder)]).toEqual([true, false, [entry]]);
  expect([second.totals, second.nodes]).toEqual([first.totals, first.nodes]);
  expect(second.records.equals(first.records)).toBe(true);
  expect(first.records.length).toBeGreaterThan(2 ** 21);
});

test("an octree built before the digest was known is kept once it is handed in, and otherwise dropped", async () => {
  const place = await project();
  await (await open(place, null)).cloud.close();
  expect(readdirSync(place.folder)).toEqual([]);
  const { cloud } = await open(place, null);
  expect(await cloud.identify(sha256)).toBe(false);
  await cloud.close();
  expect(readdirSync(place.folder)).toEqual([entry]);
});

test("a build learns from a late digest that it is not needed", async () => {
  const place = await project([scanOf(20_000)]);
  await (await open(place, sha256)).cloud.close();
  const { cloud, opening } = begin(place, null);
  opening.catch(() => undefined);
  expect(await cloud.identify(sha256)).toBe(true);
});

test("a file that has changed since its digest neither reads nor writes the cache", async () => {
  const place = await project();
  const request = {
    path: place.file,
    bytes: statSync(place.file).size,
    modified: statSync(place.file).mtime.toISOString(),
    sha256,
  };
  await (await open(place, sha256)).cloud.close();
  const cached = readFileSync(path.join(place.folder, entry));
  writeFileSync(place.file, await fileOf({ scans: [scanOf(499)] }));
  utimesSync(place.file, 1000, 1000);
  const cloud = new Cloud(request, new Cache(place.folder));
  const { points } = await cloud.open(() => undefined, unattendedJob());
  await cloud.close();
  expect(points).toBeLessThan(500);
  expect(readFileSync(path.join(place.folder, entry)).equals(cached)).toBe(true);
});

test.each([
  ["emptied", (file: string) => truncateSync(file, 0)],
  ["cut short", (file: string) => truncateSync(file, statSync(file).size - 8)],
  [
    "altered",
    (file: string) => writeFileSync(file, readFileSync(file, "latin1").replace('"points":', '"pints": '), "latin1"),
  ],
])("an entry that was %s is built again", async (_, spoil) => {
  const place = await project();
  const first = await open(place, sha256);
  await first.cloud.close();
  spoil(path.join(place.folder, entry));
  expect(await open(place, sha256)).toMatchObject({ wasBuilt: true, totals: first.totals });
});

test("a cancelled build leaves nothing behind, and does not hold up the next", async () => {
  const [place, cancel] = [await project(), new AbortController()];
  const { cloud, opening } = begin(place, sha256, { signal: cancel.signal, report: () => cancel.abort() });
  await expect(opening).rejects.toMatchObject({ kind: "cancelled" });
  await cloud.close();
  expect(readdirSync(place.folder)).toEqual([]);
  expect((await open(place, sha256)).wasBuilt).toBe(true);
});

test("where the cache cannot be written, the sample is still shown and the failure names the place", async () => {
  const { file } = await project();
  const { updates, opening } = begin({ file, folder: path.join(file, "cache") }, sha256);
  await expect(opening).rejects.toMatchObject({ kind: "unwritable", message: expect.stringContaining("cache") });
  expect(updates).toMatchObject([{ kind: "info", sample: [{ records: expect.any(Int32Array) }] }]);
});

test("a pose is a station only if it tells the scans apart", async () => {
  const stationsOf = async (...places: [number, number, number][]) =>
    (
      await open(await project(places.map((place) => scanOf(9, undefined, { pose: translationBy(place) }))), null)
    ).info.scans.map(({ station }) => station);
  expect(await stationsOf([0, 0, 0], [4, 0, 0])).toEqual([[0, 0, 0], [4, 0, 0]]); // prettier-ignore
  expect(await stationsOf([4, 0, 0], [4, 0, 0])).toEqual([null, null]);
  expect(await stationsOf([0, 0, 0])).toEqual([null]);
});

test.skipIf(!hasReference)(
  "each file of the reference corpus gives the points and posed bounds that libE57Format reads",
  async () => {
    type Scan = { validPoints: number; posedBounds: { min: number[]; max: number[] } | null };
    const expected: Record<string, { readsWhole: boolean; scans: Scan[] }> = JSON.parse(
      readFileSync(referencePath("corpus/e57/expected.json"), "utf8"),
    );
    const folder = scratchFolder();
    for (const [name, { readsWhole, scans }] of Object.entries(expected)) {
      const opening = open({ file: referencePath("corpus/e57", name), folder }, null);
      if (!readsWhole) {
        await opening.catch((error) => expect(error.name, name).toBe("Failure"));
        continue;
      }
      const { nodes, totals } = await opening;
      const boxes = scans.flatMap(({ posedBounds }) => posedBounds ?? []);
      const valid = scans.reduce((sum, scan) => sum + scan.validPoints, 0);
      expect(totals, name).toEqual({ points: valid, pointsLeftOut: 0 });
      for (const side of ["min", "max"] as const) {
        for (const axis of boxes.length > 0 ? [0, 1, 2] : []) {
          const found = Math[side](...rootsOf(nodes).map((root) => nodes[root].bounds[side][axis]));
          expect(found, `${name} ${side} ${axis}`).toBeCloseTo(Math[side](...boxes.map((box) => box[side][axis])), 3);
        }
      }
    }
  },
);
