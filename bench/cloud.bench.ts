import { rmSync } from "node:fs";
import path from "node:path";
import { build } from "rolldown";
import { benchE57 } from "./e57-files";
import { benchPath, measure, race, rowsFromApp, type Measurement, type Row, type Suite } from "./measure";
import type { CloudOpening } from "./open-cloud";

const [home, opener] = [benchPath("cloud-home"), benchPath("open-cloud/open-cloud.cjs")];
const emptyCache = (): void => rmSync(home, { recursive: true, force: true });

export const run: Suite = async (report, large) => {
  process.env.DATESTONE_HOME = home;
  const input = path.join(__dirname, "open-cloud.ts");
  // In pieces, as the engines are, so that the tables that are loaded on first use do not count.
  const names = { entryFileNames: "[name].cjs", chunkFileNames: "[name]-[hash].cjs" };
  await build({ input, platform: "node", output: { dir: path.dirname(opener), format: "cjs", ...names } });
  try {
    inEngine(await benchE57("scaled", 40e6), "40 M", 3).forEach(report);
    if (!large) return;
    const file = await benchE57("scaled", 400e6);
    inEngine(file, "400 M", 1).forEach(report);
    inApp(file, "400 M").forEach(report);
  } finally {
    emptyCache();
  }
};

function inEngine(file: string, size: string, rounds: number): Row[] {
  const digest = (): Measurement => measure(["openssl", "dgst", "-sha256", "-r", file]);
  const sha256 = digest().stdout.slice(0, 64);
  const open = (): Measurement => measure([process.execPath, opener, file, sha256]);
  const [baseline, built] = race([digest, () => (emptyCache(), open())], rounds);
  const [reopened] = race([open], 3);
  const { firstPoints, whole, points } = JSON.parse(built.stdout) as CloudOpening;
  const unit = "× openssl";
  const pace = `${whole.toFixed(1)} s against ${baseline.seconds.toFixed(2)} s, ${(points / whole / 1e6).toFixed(1)} M points/s`;
  return [
    {
      name: `Octree of ${size} points, until it is whole`,
      value: whole / baseline.seconds,
      unit,
      target: 12,
      detail: pace,
    },
    { name: "  until it is also flushed to the drive", value: built.seconds / baseline.seconds, unit, target: 12 },
    { name: "  first points, with starting the engine", value: firstPoints, unit: "s", target: 2 },
    { name: "  the engine's peak memory", value: built.peakMB, unit: "MB", target: 1000 },
    { name: "  reopened from the cache, with starting the engine", value: reopened.seconds, unit: "s", target: 1 },
  ];
}

/** In the real app, with WebGL in software. */
function inApp(file: string, size: string): Row[] {
  emptyCache();
  return rowsFromApp("cloud-bench", { DATESTONE_BENCH_FILE: file }).map((row) => ({
    ...row,
    name: `App, ${size}: ${row.name}`,
  }));
}
