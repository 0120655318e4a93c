import { createWriteStream, existsSync, renameSync } from "node:fs";
import { createRequire } from "node:module";
import { pipeline } from "node:stream/promises";
import { buildingModel } from "../scripts/testing/ifc-building";
import { benchPath, datestoneCommand, measure, race, type Measurement, type Suite } from "./measure";

/** The least that a program built on web-ifc does to characterise a file. It neither hashes nor validates. */
const webIfcCount = `
  const api = new (require(${JSON.stringify(createRequire(__filename).resolve("web-ifc"))}).IfcAPI)();
  api.Init().then(() => {
    const model = api.OpenModel(require("node:fs").readFileSync(process.argv[1]));
    const counts = api.GetAllTypesOfModel(model).map((type) => api.GetLineIDsWithType(model, type.typeID).size());
    console.log(counts.reduce((a, b) => a + b));
  });`;

async function generated(megabytes: number): Promise<string> {
  const path = benchPath(`building-${megabytes}.ifc`);
  if (existsSync(path)) return path;
  const model = buildingModel({ roomsPerStorey: 20, facets: 400, hasMore: (bytes) => bytes < megabytes * 1e6 });
  await pipeline(model, createWriteStream(`${path}.part`));
  renameSync(`${path}.part`, path);
  return path;
}

const inspect = (path: string): Measurement => measure(datestoneCommand("inspect", "--format", "json", path), [0, 1]);

/** DATESTONE_BENCH_IFC names a model to measure instead of the generated one. */
export const run: Suite = async (report, large) => {
  const path = process.env.DATESTONE_BENCH_IFC ?? (await generated(200));
  const [ours, theirs] = race([() => inspect(path), () => measure([process.execPath, "-e", webIfcCount, path])]);
  const { bytes, ifc } = JSON.parse(ours.stdout) as {
    bytes: number;
    ifc: { instances: number; checked: { schema: boolean } };
  };
  if (!ifc.checked.schema || ifc.instances !== Number(theirs.stdout)) {
    throw new Error(`Datestone validated ${ifc.instances} instances, and web-ifc counts ${theirs.stdout}`);
  }
  const name = `inspect, ${Math.round(bytes / 1e6)} MB of IFC`;
  const seconds = `${ours.seconds.toFixed(2)} s against ${theirs.seconds.toFixed(2)} s, ${ifc.instances} instances`;
  report({
    name: `${name}: time`,
    value: ours.seconds / theirs.seconds,
    unit: "× web-ifc",
    target: 0.5,
    detail: seconds,
  });
  const memory = `${ours.peakMB.toFixed(0)} MB against ${theirs.peakMB.toFixed(0)} MB`;
  report({
    name: `${name}: peak memory`,
    value: ours.peakMB / theirs.peakMB,
    unit: "× web-ifc",
    target: 0.5,
    detail: memory,
  });
  if (!large) return;

  const [small, big] = [inspect(await generated(200)), inspect(await generated(2000))];
  const detail = `${big.seconds.toFixed(1)} s`;
  report({
    name: "inspect, 2 GB of IFC: time",
    value: big.seconds / small.seconds,
    unit: "× 200 MB",
    target: 12,
    detail,
  });
  report({ name: "inspect, 2 GB of IFC: peak memory", value: big.peakMB, unit: "MB", target: 2000 });
};
