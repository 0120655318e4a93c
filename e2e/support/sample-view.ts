// What the viewer's tests know of the sample, and of how it looks.
import { execFileSync } from "node:child_process";
import { randomUUID } from "node:crypto";
import { mkdirSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import type { Deposit } from "../../shared/deposit/deposit";
import { applyPose, type Vec3 } from "../../shared/geometry/frames";
import { invert } from "../../shared/geometry/pose";
import { sampleFacts } from "../../shared/sample/facts";
import { stations } from "../../shared/sample/scanner";
import type { App } from "./app";
import { expect as strictly, test } from "./test";
import { View, type ColourTest, type Pixel } from "./view";

// One tool's fault should not hide the state of those after it.
export const expect = strictly.configure({ soft: true, timeout: 60_000 });
export const fromMap = (point: Vec3) => applyPose(invert(sampleFacts.toMap), point);
export const positionOf = (name: string) => stations.find((station) => station.name === name)!.position;
export const apart = (a: Pixel, b: Pixel) => Math.hypot(a[0] - b[0], a[1] - b[1]);

export const brick: ColourTest = (r, g, b) => r > g + 40 && g > b && r < 215;
export const lawn: ColourTest = (r, g, b) => g > r + 10 && g > b + 25;
export const coloured: ColourTest = (r, g, b) => Math.max(r, g, b) - Math.min(r, g, b) > 40;
export const dark: ColourTest = (r, g, b) => r + g + b < 150;
export const violet: ColourTest = (r, g, b) => b > 80 && b > g + 45 && r > g;
export const highlight: ColourTest = (r, g, b) => g > r + 50 && b > r + 50 && Math.abs(g - b) < 30;
export const orange: ColourTest = (r, g, b) => r > g + 55 && g > b + 25;
export const alarm: ColourTest = (r, g, b) => r > g + 100 && r > b + 90;

export function writeSampleTo(folder: string): void {
  // A tenth of the points keeps software WebGL quick. Playwright's own loader cannot import the map projections.
  const job = `require("./shared/io/job").unattendedJob()`;
  const write = `require("./electron/engine/sample/write-sample").writeSample(process.argv[1], ${job}, { density: 0.1 })`;
  mkdirSync(folder);
  execFileSync(process.execPath, ["--import", "tsx", "-e", write, folder]);
}

/** The folder of a sample that the calling file's tests share. */
export function sampleFolder(): string {
  const folder = path.join(tmpdir(), `datestone-viewer-${randomUUID()}`);
  test.beforeAll(() => writeSampleTo(folder));
  test.afterAll(() => rmSync(folder, { recursive: true }));
  return folder;
}

export async function inspect(app: App) {
  await app.setTheme("light");
  await app.inspected();
  await app.goTo("Inspect");
  const view = new View(app);
  await view.button("Appearance").waitFor();
  await view.settled();
  return view;
}

export async function savedDeposit(app: App, home: string): Promise<Deposit> {
  await app.saved();
  const [name] = readdirSync(path.join(home, "deposits")).filter((found) => found.endsWith(".datestone"));
  return JSON.parse(readFileSync(path.join(home, "deposits", name), "utf8")).deposit;
}

/** Where a place of the house is drawn in plan, worked out from two scanner positions whose places are known. */
export async function planOf(view: View, names = ["Reading room", "Kitchen"]) {
  const [[a, b], [p, q]] = [[await view.station(names[0]), await view.station(names[1])], names.map(positionOf)];
  const scale = (b[0] - a[0]) / (q[0] - p[0]);
  return { scale, at: (x: number, y: number): Pixel => [a[0] + scale * (x - p[0]), a[1] - scale * (y - p[1])] };
}
