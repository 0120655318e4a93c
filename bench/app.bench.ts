import { benchE57 } from "./e57-files";
import { measure, race, rowsFromApp, type Suite } from "./measure";

/** The real app, with WebGL in software. */
export const run: Suite = async (report) => {
  const file = await benchE57("scaled", 40e6);
  const [baseline] = race([() => measure(["openssl", "dgst", "-sha256", file])], 3);
  rowsFromApp("app-bench", { DATESTONE_BENCH_FILE: file, DATESTONE_BENCH_BASELINE: `${baseline.seconds}` }).forEach(
    report,
  );
};
