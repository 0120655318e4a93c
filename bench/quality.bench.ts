import type { Inspection } from "../shared/formats/inspection";
import { benchE57, type Encoding } from "./e57-files";
import { datestoneCommand, measure, race, type Suite } from "./measure";

const points = 40e6;
const cases: [encoding: Encoding, scans: number][] = [
  ["scaled", 8],
  ["float", 8],
  ["spherical", 8],
  ["scaled", 2_000],
];

export const run: Suite = async (report) => {
  for (const [encoding, scans] of cases) {
    const file = await benchE57(encoding, points, scans);
    const inspect =
      (...flags: string[]) =>
      () =>
        measure(datestoneCommand("inspect", file, "--format", "json", ...flags));
    const [plain, withQuality] = race([inspect(), inspect("--quality")]);
    const noise = (JSON.parse(withQuality.stdout) as Inspection).e57?.quality?.noise?.medianMetres ?? NaN;
    const name = `inspect --quality, 40 M ${encoding} points in ${scans} scans`;
    const detail = `${withQuality.seconds.toFixed(2)} s against ${plain.seconds.toFixed(2)} s; noise ${(1000 * noise).toFixed(2)} mm of 2`;
    report({ name, value: withQuality.seconds / plain.seconds, unit: "× inspect", target: 2, detail });
    report({ name: `${name}, peak memory`, value: withQuality.peakMB, unit: "MB", target: 250 });
  }
};
