import { execFileSync } from "node:child_process";

/** The shifts from a geographic system to WGS 84 that need no grid file, in PROJ's order and the table's notation. */
export function datumShifts(system: string): string[] {
  const listing = listOperations(system, "EPSG:4326");
  const shifts = shiftsIn(listing);
  // Saxony and Thuringia reach WGS 84 by a grid alone, but have a shift to ETRS89, which is within a metre of it.
  return shifts.length === 0 && listing.includes("hgridshift") ? shiftsIn(listOperations(system, "EPSG:4258")) : shifts;
}

function listOperations(source: string, target: string): string {
  const search = ["--spatial-test", "intersects", "--grid-check", "discard_missing", "--hide-ballpark"];
  const output = ["-o", "PROJ,WKT2:2019", "--single-line"];
  return execFileSync("projinfo", ["-s", source, "-t", target, ...search, ...output], {
    encoding: "utf8",
  });
}

function shiftsIn(listing: string): string[] {
  return listing.split(/^Operation No.*$/m).flatMap((operation) => {
    const parameters = helmertParameters(/^\+proj=.*$/m.exec(operation)?.[0] ?? "");
    // The operation's own area closes its WKT.
    const box = [...operation.matchAll(/BBOX\[([^\]]*)\]/g)].at(-1)?.[1];
    if (!parameters || !box) return [];
    const [south, west, north, east] = box.split(",");
    const heading = operation.trim().split("\n")[0];
    const accuracy = /, ([\d.]+) m, /.exec(heading)?.[1];
    const offshore = heading.includes("- offshore") ? "offshore" : "";
    return [[[west, south, east, north], accuracy && Number(accuracy), offshore, parameters].join(";")];
  });
}

const radiansPerSecond = Math.PI / 648_000;
const withoutShift = ["pipeline", "noop", "axisswap", "unitconvert", "longlat", "cart", "push", "pop"];

/** A pipeline's steps as one shift for `+towgs84`. Its angles are so small that they add up. Null if it is no such shift. */
function helmertParameters(pipeline: string): number[] | null {
  let sum = [0, 0, 0, 0, 0, 0, 0];
  for (const step of pipeline.split("+step")) {
    const method = /\+proj=(\w+)/.exec(step)?.[1] ?? "";
    if (withoutShift.includes(method)) continue;
    if (method !== "helmert" && method !== "molobadekas") return null;
    const values = (...keys: string[]): number[] =>
      keys.map((key) => Number(new RegExp(`\\+${key}=(\\S+)`).exec(step)?.[1] ?? 0));
    // `+towgs84` turns the position, where the other convention turns the frame.
    const rotation = values("rx", "ry", "rz").map((angle) => (step.includes("coordinate_frame") ? -angle : angle));
    const [[rx, ry, rz], [millionths]] = [rotation.map((angle) => angle * radiansPerSecond), values("s")];
    // Molodensky-Badekas turns and scales about a pivot, which comes to a further translation.
    const pivot = values("px", "py", "pz");
    const turned = [ry * pivot[2] - rz * pivot[1], rz * pivot[0] - rx * pivot[2], rx * pivot[1] - ry * pivot[0]];
    const translation = values("x", "y", "z").map((metres, i) => metres - turned[i] - millionths * 1e-6 * pivot[i]);
    const sign = step.includes("+inv") ? -1 : 1;
    sum = [...translation, ...rotation, millionths].map((value, i) => sum[i] + sign * value);
  }
  const rounded = sum.map((value) => Number(value.toFixed(6)));
  return rounded.slice(3).some(Boolean) ? rounded : rounded.slice(0, 3);
}
