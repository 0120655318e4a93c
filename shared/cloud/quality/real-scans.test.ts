import { beforeAll, describe, expect, it } from "vitest";
import { merged, moved, samplesOf, scaled, turnAtStation, withPoseApplied } from "../../../scripts/testing/real-scans";
import { hasReference } from "../../../scripts/testing/reference";
import type { Vec3 } from "../../geometry/frames";
import { translationBy, turnAbout } from "../../geometry/pose";
import { spreadPoints } from "../../geometry/statistics";
import { distanceBetween, normalise, scale } from "../../geometry/vector";
import type { Finding } from "../../inspection/finding";
import { estimateQuality } from "./estimate-quality";
import { judgeRegistration } from "./examine";
import { limitedFigures } from "./figures";
import type { ScanSample } from "./scan-sample";

const alarmsOf = (findings: Finding[]): string[] =>
  findings.filter(({ severity }) => severity !== "info").map(({ code }) => code);
const relativeError = (found: number | null | undefined, truth: number): number => Math.abs((found ?? NaN) / truth - 1);
const estimateOf = async (file: string) => estimateQuality(await samplesOf(`${file}.e57`));

describe.skipIf(!hasReference)("real scans in the reference folder", { timeout: 60_000 }, () => {
  let room: ScanSample[];
  let outdoors: ScanSample[];
  beforeAll(async () => {
    const published = await samplesOf("corpus/real-scans/room-two-stations.e57");
    room = published.map((scan) => ({ ...scan, xyz: spreadPoints(scan.xyz, 20_000) }));
    outdoors = await samplesOf("corpus/real-scans/outdoors-two-stations.e57");
  }, 60_000);

  it.each([
    ["west of 2 m", ([x]: number[]) => x < 2],
    ["west of 3 m", ([x]: number[]) => x < 3],
    ["above the desks", ([, , z]: number[]) => z > -0.5],
  ])("raises no alarm for the true poses where only the room %s was scanned", async (_, isKept) => {
    const cropped = (await samplesOf("corpus/real-scans/room-two-stations.e57")).map((scan) => {
      const posed = withPoseApplied(scan).xyz;
      const xyz = scan.xyz.filter((_, i) => isKept([...posed.subarray(i - (i % 3), i - (i % 3) + 3)]));
      return { ...scan, xyz, validPoints: Math.round((scan.validPoints * xyz.length) / scan.xyz.length) };
    });
    expect(judgeRegistration(cropped).verdict).not.toBe("no");
  });

  // The figures are those of the corpus's expected.json.
  it.each([
    { file: "room", spacing: [0.0421, 0.0506], noise: [0.0044, 0.0042], setting: "interior", most: 0.025 },
    { file: "outdoors", spacing: [0.1753, 0.1838], noise: [0.0057, 0.0058], setting: "exterior", most: 0.06 },
  ])("measures the $file scans as published, and raises no alarm", async ({ file, spacing, noise, setting, most }) => {
    const { quality, findings } = await estimateOf(`corpus/real-scans/${file}-two-stations`);
    expect(findings).toEqual([]);
    expect(quality.registered?.verdict).toBe("yes");
    expect(quality.registration?.worstMetres).toBeLessThan(most);
    quality.scans.forEach((scan, i) => {
      expect(relativeError(scan.spacingMetres, spacing[i])).toBeLessThan(0.1);
      expect(relativeError(scan.noiseMetres, noise[i])).toBeLessThan(0.3);
      expect(scan.setting).toBe(setting);
    });
  });

  const shifts: [metres: number, direction: Vec3][] = [
    [0.03, [1, 0, 0]],
    [0.03, [-1, -1, 0]],
    [0.03, [0, 0, 1]],
    [0.1, [0, -1, 0]],
    [0.3, [1, 0, 0]],
    [0.5, [-1, 2, 0]],
    [1, [0, 0, -1]],
    [3, [-1, 0, 0]],
    [10, [1, 0, 0]],
    [10, [1, -1, 0]],
  ];
  it.each(shifts)("measures a shift of %f m along %j, or says not registered", (metres, direction) => {
    const shift = translationBy(scale(normalise(direction), metres));
    const { verdict, pairs } = judgeRegistration([room[0], moved(room[1], shift)]);
    // The scanner itself is some 17 mm from true, which a small shift adds to.
    const mayMiss = metres < 0.05 && verdict === "no";
    const figure = pairs[0]?.errorMetres ?? null;
    if (figure === null) expect(verdict).toBe("no");
    else if (mayMiss) expect(figure).toBeGreaterThan(0.75 * metres);
    else expect(relativeError(figure, metres)).toBeLessThan(0.25);
  });

  it.each([-0.5, 2, 20, 90, 180])("says that a scan turned by %f° is not registered", (degrees) => {
    expect(judgeRegistration([room[0], moved(room[1], turnAtStation(room[1], degrees))]).verdict).toBe("no");
  });

  it("finds a shift and a turn out of doors", () => {
    for (const fault of [translationBy([0.5, 0, 0]), turnAtStation(outdoors[1], 5)]) {
      expect(judgeRegistration([outdoors[0], moved(outdoors[1], fault)]).verdict).toBe("no");
    }
  });

  it("finds the stations of scans whose poses were applied, and judges by them", () => {
    const onSite = room.map((scan) => moved(scan, translationBy([500_000, 5_000_000, 100])));
    const { verdict, stations } = judgeRegistration(onSite.map(withPoseApplied));
    expect(verdict).toBe("yes");
    stations.forEach((station, i) => expect(distanceBetween(station!, onSite[i].pose!.translation)).toBeLessThan(0.5));
    const shifted = [onSite[0], moved(onSite[1], translationBy([0, 1, 0]))];
    expect(judgeRegistration(shifted.map(withPoseApplied)).verdict).toBe("no");
  });

  it.each(["scans/inputs/room-unregistered", "scans/inputs/room-off-1m", "window/inputs/never-registered"])(
    "gives %s no figure",
    async (file) => {
      const { quality, findings } = await estimateOf(`faults/${file}`);
      expect(alarmsOf(findings)).toEqual(["quality-scans-unregistered"]);
      expect(quality.registration).toBeNull();
      expect(limitedFigures(quality).registration).toMatchObject({ withheld: "not-registered" });
    },
  );

  it("leaves the points at the scanner out of the noise, and lets a lone scan pass", async () => {
    const { quality } = await estimateOf("faults/scans/inputs/room-near-points");
    expect(relativeError(quality.noise?.medianMetres, 0.004)).toBeLessThan(0.3);
    expect(limitedFigures(quality).registration).toEqual({ metres: 0 });
  });

  it.each([
    ["room-10cm-steps", "quality-coarse-step", { coarseStepMetres: 0.1 }, "noise"],
    ["room-millimetres", "quality-unit", { likelyUnit: "millimetres" }, "noise"],
    ["room-degrees", "quality-unit", { likelyUnit: "degrees" }, "spacing"],
    ["room-y-up", "quality-up-axis", { likelyUpAxis: "y" }, "surfaces"],
  ] as const)("names the fault of %s", async (file, code, coordinates, figure) => {
    const { quality, findings } = await estimateOf(`faults/scans/inputs/${file}`);
    expect(alarmsOf(findings)).toEqual([code]);
    expect(quality).toMatchObject({
      coordinates,
      [figure]: null,
      withheld: { [figure]: { message: expect.any(String) } },
    });
  });

  it("names feet and centimetres, and a y axis that points up out of doors", () => {
    const faultsOf = (scan: ScanSample) => estimateQuality([scan]).quality.coordinates;
    expect(faultsOf(scaled(room[0], 1 / 0.3048))?.likelyUnit).toBe("feet");
    expect(faultsOf(scaled(merged(room), 100))?.likelyUnit).toBe("centimetres");
    expect(faultsOf(moved(outdoors[0], turnAbout([-Math.PI / 2, 0, 0])))?.likelyUpAxis).toBe("y");
  });

  it.each(["three-storeys", "room-in-tiles", "room-merged-doubled"])(
    "gives %s true shares, and cannot tell its registration",
    async (file) => {
      const { quality, findings } = await estimateOf(`faults/scans/inputs/${file}`);
      expect(Math.abs(quality.surfaces!.floorShare - 0.17)).toBeLessThan(0.035);
      expect(quality.exteriorShare).toBe(0);
      expect(findings.map(({ code }) => code)).toEqual(["quality-registration-unchecked"]);
      expect(limitedFigures(quality).registration).toMatchObject({ withheld: "cannot-tell" });
    },
  );

  it("does not take a scanner that looks only forwards to be out of doors", () => {
    const { xyz } = room[0];
    const ahead = xyz.filter((_, i) => xyz[i - (i % 3)] > 2.5 * Math.abs(xyz[i - (i % 3) + 2]));
    expect(estimateQuality([{ ...room[0], xyz: ahead }]).quality.scans[0].setting).not.toBe("exterior");
  });

  it.each(["generated/rooms-20k", "pye57/pumpAVisualReferenceImage", "cry-inc-e57/bunnyFloat"])(
    "raises no alarm for %s",
    async (file) => expect(alarmsOf((await estimateOf(`corpus/e57/${file}`)).findings)).toEqual([]),
  );
});
