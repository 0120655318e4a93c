import { execFileSync } from "node:child_process";
import path from "node:path";
import { distanceMetres, type Position } from "../../shared/geo/position";
import type { Area } from "../../shared/geo/reference-system-area";
import type { Converter } from "../../shared/geo/reference-system-converter";

export interface DescribedSystem {
  code: number;
  name: string;
  area: Area;
  /** Its horizontal part as a PROJ string. */
  definition: string;
  /** The geographic system that it is based on, as a code such as `EPSG:4289` or as WKT. */
  base: string;
  /** Such as `easting` or `southing`. */
  firstAxis: string;
  ellipsoid: [major: number, minor: number];
  /** Degrees east of Greenwich. */
  meridian: number;
}

/** Up to nine points spread over the area of a projected or compound system, and where PROJ puts them. */
export interface SampledSystem {
  id: string;
  code: number;
  northFirst: boolean;
  points: (Position & { east: number; north: number })[];
}

interface Answers {
  describe: { edition: string; systems: DescribedSystem[] };
  sample: SampledSystem[];
  "sample-quickly": SampledSystem[];
}

export interface Misses {
  allMetres: number;
  trustedMetres: number;
}

export const agreementMetres = 10;

export function askProj<Question extends keyof Answers>(question: Question): Answers[Question] {
  const script = path.join(__dirname, "ask_proj.py");
  const answer = execFileSync("/usr/bin/python3", [script, question], { encoding: "utf8", maxBuffer: 2 ** 26 });
  return JSON.parse(answer) as Answers[Question];
}

/** The same points, converted by the program cs2cs. */
export function askCs2cs(sample: SampledSystem): SampledSystem {
  const input = sample.points.map(({ east, north }) =>
    sample.northFirst ? `${north} ${east}\n` : `${east} ${north}\n`,
  );
  const output = execFileSync("cs2cs", ["-d", "8", sample.id, "EPSG:4326"], {
    input: input.join(""),
    encoding: "utf8",
  });
  const rows = output.split("\n").map((line) => line.split(/\s+/).map(Number));
  return {
    ...sample,
    points: sample.points.map((point, i) => ({ ...point, latitude: rows[i][0], longitude: rows[i][1] })),
  };
}

/** How far from PROJ's a converter puts the points, at most: all of them, and those that it does not call approximate. */
export function worstMisses(converter: Converter | null, { points }: SampledSystem): Misses {
  const worst = { allMetres: 0, trustedMetres: 0 };
  for (const point of points) {
    // A point this near the origin is taken for a local one.
    if (Math.hypot(point.east, point.north) * (converter?.metresPerUnit ?? 1) < 1000) continue;
    const position = converter?.toWgs84(point.east, point.north);
    const metres = position ? distanceMetres(position, point) : Infinity;
    worst.allMetres = Math.max(worst.allMetres, metres);
    if (position && !position.approximate) worst.trustedMetres = Math.max(worst.trustedMetres, metres);
  }
  return worst;
}
