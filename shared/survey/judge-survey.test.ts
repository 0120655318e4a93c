import { describe, expect, it } from "vitest";
import { merged, moved } from "../../scripts/testing/real-scans";
import { outline, pierced, scanAt, without, type Storey, type Wall } from "../../scripts/testing/survey";
import type { ScanSample } from "../cloud/quality/scan-sample";
import { translationBy, turnAbout } from "../geometry/pose";
import { unattendedJob } from "../io/job";
import { surveyLimits } from "../limits";
import { judgeSurvey, surveySampleSize } from "./judge-survey";
import type { SurveyVerdict } from "./survey";

async function judged(...samples: ScanSample[]): Promise<SurveyVerdict> {
  const scans = samples.map((sample, i) => {
    return { file: `${i}`, scan: 0, whole: "yes" as const, sample, system: null, unit: null };
  });
  const files = scans.map(({ file }) => ({ path: file, condition: "whole" as const, hidesStations: false }));
  return (await judgeSurvey(files, scans, unattendedJob())).verdict;
}

const scan = (storey: Storey, x: number, y: number): ScanSample => scanAt(storey, x, y, 1.4);
const room: Storey = { walls: outline(0, 0, 8, 5) };
const inRoom = [scan(room, 2, 2), scan(room, 5.5, 3)];
const twoRooms: Storey = { walls: [...outline(0, 0, 10, 6), ...pierced(5, 0, 6, [2.5, 3.5])] };
// prettier-ignore
const threeSides: Wall[] = [[0, 0, 8, 0], [0, 0, 0, 5], [0, 5, 8, 5]];
const roofed = (x: number): boolean => x < 8;

describe("covered", () => {
  it.each([0, 17, 45])(
    "is yes for a closed room turned by %d° on the map, and says what it cannot see",
    async (turn) => {
      const onMap = turnAbout([0, 0, (turn * Math.PI) / 180], [500_000, 5_700_000, 80]);
      const verdict = await judged(...inRoom.map((each) => moved(each, onMap)));
      expect(verdict).toMatchObject({ whole: "yes", registered: "yes", covered: "yes", places: [] });
      const [closed, unseen] = verdict.reasons.covered;
      expect(Number(/about (\d+) m²/.exec(closed.message)?.[1]) / 40).toBeCloseTo(0.95, 0.8);
      expect(unseen.message).toMatch(/closed doors, storeys without a station/);
    },
  );

  it("is no where a room was only seen through its door, and yes once it has a station", async () => {
    const first = scan(twoRooms, 4.5, 3.2);
    const { covered, places } = await judged(first);
    expect([covered, places[0].kind]).toEqual(["no", "open-edge"]);
    expect(places[0].position[0]).toBeGreaterThan(5);
    expect((await judged(first, scan(twoRooms, 7, 2))).covered).toBe("yes");
  });

  it("is no where an end of the room is missing", async () => {
    const { covered, places } = await judged(...inRoom.map((each) => without(each, ([x]) => x > 7)));
    expect([covered, places.length]).toEqual(["no", 1]);
    expect(places[0].position[0]).toBeCloseTo(7, 0);
    expect(places[0].size).toBeGreaterThan(3.8);
  });

  it("is no where the floor has a hole", async () => {
    const holed = inRoom.map((each) => without(each, ([x, y, z]) => z < 0.1 && x > 2.5 && x < 5 && y > 0.5 && y < 4.5));
    const { covered, places } = await judged(...holed);
    expect([covered, places[0].kind]).toEqual(["no", "floor-hole"]);
  });

  it("takes neither a column, a counter nor the view from a window for a gap", async () => {
    const furniture: Wall[] = [...outline(4, 1, 4.4, 1.4), [1, 3.6, 4, 3.6, 0, 0.9]];
    const storey = { walls: [...threeSides, ...pierced(8, 0, 5, [1, 4], 0.9), ...furniture], roofed };
    expect(await judged(scan(storey, 2, 2), scan(storey, 6, 3))).toMatchObject({ covered: "yes", places: [] });
  });

  it("cannot be told where a door stands open to the outside", async () => {
    const storey = { walls: [...threeSides, ...pierced(8, 0, 5, [2, 3])], roofed };
    const { covered, places } = await judged(scan(storey, 6, 2.5));
    expect([covered, places[0].kind]).toEqual(["unknown", "open-edge"]);
  });

  it("cannot be told where the rooms go round a space that nobody saw", async () => {
    const storey = { walls: [...outline(0, 0, 9, 9), ...outline(3, 3, 6, 6)] };
    // prettier-ignore
    const stations = [[1.5, 1.4], [7.5, 1.6], [7.4, 7.5], [1.6, 7.4]];
    const { registered, covered, places } = await judged(...stations.map(([x, y]) => scan(storey, x, y)));
    expect([registered, covered, places.map(({ kind }) => kind)]).toEqual(["yes", "unknown", ["closed-space"]]);
  });

  it("cannot be told for a merged cloud, or one in millimetres", async () => {
    const inMillimetres = { ...inRoom[0], xyz: inRoom[0].xyz.map((metres) => 1000 * metres) };
    for (const sample of [merged(inRoom), inMillimetres]) {
      expect(await judged(sample)).toMatchObject({ registered: "unknown", covered: "unknown" });
    }
  });
});

it("names the one station of three that was moved, and then says nothing of coverage", async () => {
  const verdict = await judged(...inRoom, moved(scan(room, 4, 1.5), translationBy([0.4, 0.3, 0])));
  expect(verdict).toMatchObject({ registered: "no", covered: "unknown", places: [] });
  expect(verdict.stations.map(({ registered }) => registered)).toEqual(["yes", "yes", "no"]);
  expect(verdict.reasons.registered.map(({ stations }) => stations)).toEqual([[3]]);
});

it("ties the forty stations of a hall together", async () => {
  const places = Array.from({ length: 40 }, (_, i) => [3 + 4 * (i % 8), 3.1 + 4 * Math.floor(i / 8)]);
  const piers = places.flatMap(([x, y]) => outline(x - 2.3, y - 2.4, x - 1.5, y - 1.6));
  const hall = { walls: [...outline(0, 0, 34, 22), ...piers] };
  expect((await judged(...places.map(([x, y]) => scanAt(hall, x, y, 1.6)))).registered).toBe("yes");
}, 60_000);

it("knows nothing without scans", async () => {
  expect(await judged()).toMatchObject({ whole: "unknown", registered: "unknown", covered: "unknown" });
});

it("samples no more points from a thousand scans than from a hundred", () => {
  for (const count of [100, 1000]) expect(count * surveySampleSize(count)).toBe(surveyLimits.verdictPoints);
});
