import fc from "fast-check";
import { describe, expect, it } from "vitest";
import type { Pose, Vec3 } from "../../geometry/frames";
import { chain, movePoints, translationBy, turnAbout } from "../../geometry/pose";
import { bellShaped, seededRandom } from "../../geometry/random";
import { spreadPoints } from "../../geometry/statistics";
import { normalise, scale } from "../../geometry/vector";
import { sampleFacts } from "../../sample/facts";
import { scanFrom, stationPose, stations } from "../../sample/scanner";
import { Scene } from "../../sample/scene";
import { estimateQuality } from "./estimate-quality";
import { limitedFigures } from "./figures";
import { qualitySampleSize, type ScanSample } from "./scan-sample";

const room: Vec3 = [8, 6, 3];
const within = (value: number, share: number) => ({
  asymmetricMatch: (found: number) => Math.abs(found - value) <= share * value,
  toString: () => `${value} ± ${share * 100}%`,
});

/** An empty room scanned on a grid of angles, with noise in the range. `error` spoils the stored pose. */
function griddedScan(
  station: Vec3,
  noise: number,
  { rows = 120, keep = 12_000, error = translationBy([0, 0, 0]) } = {},
): ScanSample {
  const random = seededRandom(Math.round(station[0] * 100));
  const xyz = new Float64Array(3 * 2 * rows * rows);
  for (let i = 0; i < 2 * rows * rows; i++) {
    const [azimuth, elevation] = [Math.floor(i / rows) / rows, ((i % rows) + 0.5) / rows - 0.5].map(
      (half) => half * Math.PI,
    );
    const ray = [Math.cos(elevation) * Math.cos(azimuth), Math.cos(elevation) * Math.sin(azimuth), Math.sin(elevation)];
    const range =
      Math.min(...ray.map((d, axis) => Math.abs(((d > 0 ? room[axis] : 0) - station[axis]) / d))) +
      noise * bellShaped(random);
    xyz.set(scale(ray as Vec3, range), 3 * i);
  }
  return {
    name: `At ${station[0]}`,
    pose: chain(translationBy(station), error),
    validPoints: xyz.length / 3,
    xyz: spreadPoints(xyz, keep),
  };
}

/** The same room as an unordered cloud of even density, with noise in every direction and no pose. */
function evenCloud(count: number, noise: number, seed = 1): ScanSample {
  const random = seededRandom(seed);
  const areas = [room[1] * room[2], room[0] * room[2], room[0] * room[1]];
  const points = Array.from({ length: count }, () => {
    const pick = random() * (areas[0] + areas[1] + areas[2]);
    const across = pick < areas[0] ? 0 : pick < areas[0] + areas[1] ? 1 : 2;
    return room.map(
      (size, axis) => size * (axis === across ? Math.round(random()) : random()) + noise * bellShaped(random),
    );
  });
  return { name: null, pose: null, validPoints: count, xyz: Float64Array.from(points.flat()) };
}

const moved = (scan: ScanSample, by: Pose): ScanSample => ({ ...scan, pose: scan.pose ? chain(scan.pose, by) : by });
const qualityOf = (...scans: ScanSample[]) => estimateQuality(scans).quality;
const [west, middle, east]: Vec3[] = [
  [2, 2, 1.5],
  [4, 4, 1.4],
  [6, 2.5, 1.6],
];

describe("noise", () => {
  it.each([0.002, 0.01])("recovers %f m of range noise in a gridded scan", (noise) => {
    expect(qualityOf(griddedScan(west, noise)).noise?.medianMetres).toEqual(within(noise, 0.2));
  });

  it.each([0.002, 0.01])("recovers %f m in an unordered cloud", (noise) => {
    expect(qualityOf(evenCloud(12_000, noise)).noise?.medianMetres).toEqual(within(noise, 0.15));
  });

  it("recovers noise that is as large as the spacing", () => {
    const random = seededRandom(2);
    const xyz = Float64Array.from({ length: 120_000 }, (_, i) =>
      i % 3 === 2 ? 0.01 * bellShaped(random) : 3 * random(),
    );
    expect(qualityOf({ name: null, pose: null, validPoints: 40_000, xyz }).noise?.medianMetres).toEqual(
      within(0.01, 0.2),
    );
  });
});

describe("spacing", () => {
  it.each([90_000, 3_000])("is the step of a square grid, from a sample of %i of its points", (kept) => {
    const xyz = Float64Array.from(
      { length: 270_000 },
      (_, i) => 0.02 * [Math.floor(i / 900), Math.floor(i / 3) % 300, 0][i % 3],
    );
    const { spacing } = qualityOf({ name: null, pose: null, validPoints: 90_000, xyz: spreadPoints(xyz, kept) });
    expect(spacing?.medianMetres).toEqual(within(0.02, 0.08));
  });

  it("spreads more in a scan from one station than in an even cloud", () => {
    const [scan, even] = [griddedScan(west, 0.002), evenCloud(12_000, 0.002)].map((each) => qualityOf(each).spacing!);
    expect(scan.p90Metres / scan.p10Metres).toBeGreaterThan(2 * (even.p90Metres / even.p10Metres));
  });
});

describe("registration", () => {
  const directions: Vec3[] = [
    [1, 0, 0],
    [0, -1, 0],
    [0, 0, 1],
    [1, 1, 0],
    [-1, 2, 3],
  ];

  it.each(directions.flatMap((direction) => [0.002, 0.01].map((noise) => ({ direction, noise }))))(
    "recovers 30 mm along $direction under $noise m of noise",
    ({ direction, noise }) => {
      const error = translationBy(scale(normalise(direction), 0.03));
      const { registration } = qualityOf(griddedScan(west, noise), griddedScan(east, noise, { error }));
      expect(registration?.medianMetres).toEqual(within(0.03, 0.1));
    },
  );

  it("recovers 30 mm between unordered clouds that have no poses", () => {
    const second = evenCloud(12_000, 0.002, 2);
    const shifted = { ...second, xyz: movePoints(translationBy([0.03, 0, 0]), second.xyz) };
    expect(qualityOf(evenCloud(12_000, 0.002), shifted).registration?.worstMetres).toEqual(within(0.03, 0.1));
  });

  it("sees a turn, which leaves the middle of the room in place", () => {
    const error = chain(translationBy([-4, -3, 0]), turnAbout([0, 0, 0.01], [4, 3, 0]));
    // The walls lie between 3 and 5 m from the axis.
    expect(qualityOf(griddedScan(west, 0.002), griddedScan(east, 0.002, { error })).registration?.worstMetres).toEqual(
      within(0.035, 0.25),
    );
  });

  it("names the scan that is off, at map coordinates", () => {
    const scans = [
      griddedScan(west, 0.002),
      griddedScan(middle, 0.002, { error: translationBy([0, 0.03, 0]) }),
      griddedScan(east, 0.002),
    ];
    const { quality, findings } = estimateQuality(scans.map((scan) => moved(scan, sampleFacts.toMap)));
    expect(quality.scans.map((scan) => Math.round(scan.registrationMetres! * 100))).toEqual([0, 3, 0]);
    expect(findings).toMatchObject([
      { code: "quality-scans-misregistered", count: 2, targets: [{ scan: 1 }, { scan: 1 }] },
    ]);
    expect(findings[0].message).toMatch(/^Scan 2 \("At 4"\) lies about 30\smm off/);
  });

  it("does not take the two faces of a thin wall for an error", () => {
    const nextDoor = moved(griddedScan(west, 0.002), translationBy([room[0] + 0.1, 0, 0]));
    const { quality, findings } = estimateQuality([griddedScan(east, 0.002), nextDoor]);
    expect(quality).toMatchObject({ registration: null, registered: { verdict: "cannot-tell" } });
    expect(findings).toMatchObject([{ code: "quality-registration-unchecked", severity: "info" }]);
  });

  it("cannot tell in a corridor whose ends were not seen, but finds its walls doubled", () => {
    const corridor = (station: Vec3, error: Vec3): ScanSample => {
      const scan = griddedScan(station, 0.002, { error: translationBy(error) });
      return { ...scan, xyz: scan.xyz.filter((_, i) => Math.abs(scan.xyz[i - (i % 3)] + station[0] - 4) < 3.9) };
    };
    const pairOf = (error: Vec3) => qualityOf(corridor(west, [0, 0, 0]), corridor(east, error)).registered?.pairs[0];
    expect(pairOf([0.5, 0, 0])).toMatchObject({ verdict: "cannot-tell", errorMetres: null });
    expect(pairOf([0, 0.05, 0])).toMatchObject({ verdict: "no", errorMetres: null });
  });

  it("blames only the scan that the others contradict", () => {
    const off = griddedScan(middle, 0.002, { error: translationBy([1, 0, 0]) });
    const { registered, registration } = qualityOf(off, griddedScan(west, 0.002), griddedScan(east, 0.002));
    expect(registered?.scans.map(({ verdict }) => verdict)).toEqual(["no", "yes", "yes"]);
    expect(registration).toBeNull();
  });

  it("does not trust the figure that an earlier release stored", () => {
    const stored = qualityOf(griddedScan(west, 0.002), griddedScan(east, 0.002));
    delete stored.registered;
    delete stored.withheld;
    expect(limitedFigures(stored)).toMatchObject({
      noise: { metres: stored.noise?.medianMetres },
      registration: { metres: null, withheld: "cannot-tell" },
    });
  });
});

describe("overlap", () => {
  it("names a stray scan, also when it is the first and the largest", () => {
    const stray = { ...moved(griddedScan(middle, 0.002, { rows: 150 }), translationBy([30, 0, 0])), name: "Shed" };
    const { quality, findings } = estimateQuality([stray, griddedScan(west, 0.002), griddedScan(east, 0.002)]);
    expect(quality.overlap).toEqual({ groups: 2, detached: [{ scans: [0], names: ["Shed"] }] });
    expect(findings).toMatchObject([
      { code: "quality-scans-detached", where: ['Scan 1 ("Shed")'], targets: [{ scan: 0 }] },
    ]);
  });

  it("finds the one stray among 2,000 scans, and still measures their noise", () => {
    // Two stations in each room of a row, whose walls are 0.2 m thick.
    const sizes = Array.from({ length: 2_000 }, (_, i) => qualitySampleSize(2_000, 40e6, i));
    const kinds = new Map(
      [...new Set(sizes)].map((keep) => [keep, [west, east].map((station) => griddedScan(station, 0.002, { keep }))]),
    );
    const scans = sizes.map((size, i) =>
      moved(kinds.get(size)![i % 2], translationBy([(i >> 1) * 8.2, 0, i === 1_234 ? 20 : 0])),
    );
    const { overlap, noise, registration, registered, surfaces } = qualityOf(...scans);
    expect(surfaces?.clutterShare).toBeLessThan(0.1);
    expect(registration).toBeNull();
    expect(registered?.scans.filter(({ verdict }) => verdict === "no").map(({ scan }) => scan)).toEqual([1_234]);
    expect(overlap?.detached.map((group) => group.scans)).toEqual([[1_234]]);
    expect(noise?.medianMetres).toEqual(within(0.002, 0.25));
  });
});

describe("surfaces and setting", () => {
  it("shares an empty room's points out by the areas of its sides", () => {
    const { surfaces, exteriorShare } = qualityOf(evenCloud(20_000, 0.002));
    expect(surfaces).toEqual({
      floorShare: within(48 / 180, 0.1),
      wallShare: within(84 / 180, 0.1),
      ceilingShare: within(48 / 180, 0.1),
      clutterShare: expect.closeTo(0, 1),
    });
    expect(exteriorShare).toBe(0);
  });

  it("counts a table and a heap as clutter", () => {
    const random = seededRandom(3);
    const table = Array.from({ length: 2_000 }, () => [1 + 3 * random(), 1 + 2 * random(), 0.75]);
    const heap = Array.from({ length: 2_000 }, () => [6 + random(), 4 + random(), 0.2 + random()]);
    const xyz = Float64Array.from([...evenCloud(16_000, 0.002).xyz, ...table.flat(), ...heap.flat()]);
    expect(qualityOf({ name: null, pose: null, validPoints: 20_000, xyz }).surfaces?.clutterShare).toEqual(
      within(0.2, 0.15),
    );
  });

  it("tells the sample's garden stations from its rooms, and finds no fault in the survey", () => {
    const scene = new Scene();
    const { quality, findings } = estimateQuality(
      stations.map((station) => {
        const { xyz, count } = scanFrom(scene, station, 0.08, sampleFacts.noiseMetres);
        return { name: station.name, pose: stationPose(station), validPoints: count, xyz };
      }),
    );
    expect(quality.scans.map(({ setting }) => setting)).toEqual(
      stations.map(({ indoors }) => (indoors ? "interior" : "exterior")),
    );
    expect(quality).toMatchObject({ exteriorShare: 0.4, overlap: { groups: 1 } });
    expect(findings.filter(({ severity }) => severity !== "info")).toEqual([]);
  });
});

describe("odd input", () => {
  it("gives no figures where there are no points", () => {
    const empty = { name: null, pose: null, validPoints: 0, xyz: new Float64Array() };
    for (const quality of [qualityOf(), qualityOf(empty, empty)]) {
      expect(quality).toMatchObject({
        spacing: null,
        noise: null,
        registration: null,
        overlap: null,
        surfaces: null,
        exteriorShare: null,
      });
    }
  });

  it("yields plain JSON for lines, duplicates, huge and non-finite numbers and broken poses", () => {
    const number = fc.oneof(fc.double(), fc.constantFrom(0, 1, 1e-200, 1e8), fc.integer({ min: -3, max: 3 }));
    const triple = fc.tuple(number, number, number);
    const pose = fc.record({
      rotation: fc.record({ w: number, x: number, y: number, z: number }),
      translation: triple,
    });
    const scan = fc
      .tuple(fc.array(triple, { minLength: 1, maxLength: 60, size: "max" }), triple, fc.option(pose))
      .map(([points, step, pose]) => {
        const xyz = Float64Array.from(
          { length: 600 },
          (_, i) => points[Math.floor(i / 3) % points.length][i % 3] + step[i % 3] * Math.floor(i / 30),
        );
        return { name: null, pose, validPoints: 200, xyz };
      });
    fc.assert(
      fc.property(fc.array(scan, { maxLength: 3 }), (scans) => {
        const quality = qualityOf(...scans, ...scans);
        expect(JSON.parse(JSON.stringify(quality))).toEqual(quality);
      }),
    );
  });
});
