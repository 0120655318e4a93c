import { benchE57 } from "./e57-files";
import { datestoneCommand, measure, race, type Suite } from "./measure";

export const run: Suite = async (report) => {
  const scan = await benchE57("scaled", 40_000_000);
  const [digest, compare] = race(
    [() => measure(["openssl", "dgst", "-sha256", scan, scan]), () => measure(datestoneCommand("compare", scan, scan))],
    3,
  );
  const detail = `${compare.seconds.toFixed(1)} s`;
  report({
    name: "compare two scans of 40 M points",
    value: compare.seconds / digest.seconds,
    unit: "× openssl",
    detail,
  });
  report({ name: "compare two scans of 40 M points, peak memory", value: compare.peakMB, unit: "MB" });
};
