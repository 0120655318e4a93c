import { existsSync } from "node:fs";
import { writeE57File } from "../electron/engine/e57/write-e57-file";
import type { RegistrationResult } from "../shared/alignment/registration-result";
import { cartesianFields, type RecordBatch } from "../shared/e57/writer/draft";
import type { Vec3 } from "../shared/geometry/frames";
import { movePoints, turnAbout } from "../shared/geometry/pose";
import { add, distanceBetween } from "../shared/geometry/vector";
import { sampleFacts } from "../shared/sample/facts";
import { scanFrom, type Station } from "../shared/sample/scanner";
import { Scene } from "../shared/sample/scene";
import { benchPath, datestoneCommand, measure, race, type Suite } from "./measure";

/** As a multiple of the 0.15 s that openssl needs for both files on a processor with SHA instructions. */
const tenSeconds = 65;
const sectors = 36;
/** With these angles, a step of 0.0745° gives 10 M points. */
const sweep: Omit<Station, "position" | "heading"> = {
  name: "Reading room",
  sweep: 360 / sectors,
  elevations: [-66, 88],
  step: 0.0745,
  indoors: true,
};
const [first, second]: Vec3[] = [
  [2.7, 2.3, 1.55],
  [3.6, 5.5, 1.3],
];

/** A scan of the sample's reading room about its own station, with no pose. It is written on first use and kept. */
async function scanFile(name: string, position: Vec3, heading: number): Promise<string> {
  const path = benchPath(name);
  if (existsSync(path)) return path;
  const scene = new Scene();
  function* batches(): Generator<RecordBatch> {
    for (let sector = 0; sector < sectors; sector++) {
      const degrees = sector * sweep.sweep;
      const station = { ...sweep, position, heading: heading + degrees };
      const { count, xyz } = scanFrom(scene, station, 1, sampleFacts.noiseMetres);
      const turned = movePoints(turnAbout([0, 0, (degrees * Math.PI) / 180]), xyz);
      const column = (axis: number): Float64Array => new Float64Array(count).map((_, i) => turned[3 * i + axis]);
      yield { cartesianX: column(0), cartesianY: column(1), cartesianZ: column(2) };
    }
  }
  await writeE57File(path, { scans: [{ fields: cartesianFields(100, 0.0001), batches: batches() }] });
  return path;
}

export const run: Suite = async (report) => {
  const fixed = await scanFile("reading-room-first.e57", first, 0);
  const moving = await scanFile("reading-room-second.e57", second, 131);
  const [digest, register] = race(
    [
      () => measure(["openssl", "dgst", "-sha256", fixed, moving]),
      () => measure(datestoneCommand("register", fixed, moving, "--format", "json")),
    ],
    3,
  );
  const matrix = (JSON.parse(register.stdout) as RegistrationResult).matrix ?? [];
  const error = distanceBetween(add(first, [matrix[3], matrix[7], matrix[11]]), second);
  const name = "register two scans of 10 M points";
  const detail = `${register.seconds.toFixed(1)} s against ${digest.seconds.toFixed(2)} s`;
  report({ name, value: register.seconds / digest.seconds, unit: "× openssl", target: tenSeconds, detail });
  report({ name: `${name}, error`, value: 1000 * error, unit: "mm", target: 50 });
  report({ name: `${name}, peak memory`, value: register.peakMB, unit: "MB" });
};
