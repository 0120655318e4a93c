import { mkdirSync, rmSync } from "node:fs";
import path from "node:path";
import { build } from "rolldown";
import { builtPath } from "../electron/engine/io/locations";
import { benchPath, datestoneCommand, measure, race, type Suite } from "./measure";
import { pastLimits } from "./past-limits";

const cap = { seconds: 15, heapMB: 512, peakMB: 800 };
/** As deep in the checkout as the engine's sources, so that it finds web-ifc's worker as they do. */
const drawer = builtPath("bench", "view", "draw-file.cjs");

/** Each input must be refused, by a message that states its limit, by a process that is killed if it passes the cap. */
export const run: Suite = async (report) => {
  const folder = benchPath("limits");
  process.env.DATESTONE_HOME = benchPath("limits-home");
  const input = path.join(__dirname, "draw-file.ts");
  await build({ input, platform: "node", output: { file: drawer, format: "cjs", codeSplitting: false } });
  const [baseline] = race([() => measure([process.execPath, "-e", "0"])]);
  const failures: string[] = [];
  for (const { name, limit, program, make } of pastLimits) {
    rmSync(folder, { recursive: true, force: true });
    mkdirSync(folder);
    const given = await make(folder, limit + 1);
    const [node, ...args] = program === "view" ? [process.execPath, drawer, ...given] : datestoneCommand(...given);
    const capped = ["timeout", "-s", "KILL", `${cap.seconds}`, node, `--max-old-space-size=${cap.heapMB}`, ...args];
    const { seconds, peakMB, stdout, stderr } = measure(capped, [0, 1, 2, 134, 137, -1]);
    const said = (stdout + stderr).replace(/(?<=\d),(?=\d{3})/g, "");
    if (!new RegExp(`\\b${limit}\\b`).test(said))
      failures.push(`${name} was not refused for its limit:\n${said.slice(0, 700)}`);
    const detail = `${seconds.toFixed(2)} s, ${(seconds / baseline.seconds).toFixed(0)} × node -e 0`;
    report({ name: `Past the limit. ${name}`, value: peakMB, unit: "MB", target: cap.peakMB, detail });
  }
  for (const made of [folder, path.dirname(drawer), process.env.DATESTONE_HOME])
    rmSync(made, { recursive: true, force: true });
  if (failures.length > 0) throw new Error(failures.join("\n\n"));
};
