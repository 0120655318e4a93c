import { readFileSync, truncateSync, writeFileSync } from "node:fs";
import path from "node:path";
import { describe, expect, it } from "vitest";
import { moved, turnAtStation } from "../../../scripts/testing/real-scans";
import { hasReference } from "../../../scripts/testing/reference";
import { scratchFolder } from "../../../scripts/testing/scratch";
import { outline, scanAt, stationFile, wholeScansOf, without, writeStations } from "../../../scripts/testing/survey";
import type { ScanSample } from "../../../shared/cloud/quality/scan-sample";
import { translationBy } from "../../../shared/geometry/pose";
import { unattendedJob } from "../../../shared/io/job";
import type { SurveyVerdict } from "../../../shared/survey/survey";
import { writeSample } from "../sample/write-sample";
import { survey } from "./survey";

/** `plant` may change the folder once the stations are in it. */
async function judged(
  scans: ScanSample[],
  plant?: (files: string[], folder: string) => unknown,
): Promise<SurveyVerdict> {
  const folder = scratchFolder();
  const files = await writeStations(folder, scans);
  await plant?.(files, folder);
  return survey([folder], undefined, unattendedJob());
}

const answers = ({ whole, registered, covered }: SurveyVerdict): string => `${whole} ${registered} ${covered}`;

function flipByte(file: string): void {
  const bytes = readFileSync(file);
  bytes[Math.floor(bytes.length / 2)] ^= 0xff;
  writeFileSync(file, bytes);
}

describe("a day's folder", () => {
  const room = { walls: outline(0, 0, 8, 5) };
  const scans = [scanAt(room, 2, 2, 2), scanAt(room, 5.5, 3, 2)];

  it.each([
    ["notes.txt", "Two stations.", "yes yes yes"],
    ["notes.txt", "", "no yes yes"],
    ["station-3.e57", "", "no unknown unknown"],
    ["station-3.e57", "<html>Not found</html>", "no unknown unknown"],
    ["station-3.xyz", "1 2 3\n4 5 6\n", "unknown unknown unknown"],
    ["station-3.fls", "\x01\x02\x03", "unknown unknown unknown"],
  ])("with a further %s that holds %j is judged %s", async (name, content, expected) => {
    const verdict = await judged(scans, (_, folder) => writeFileSync(path.join(folder, name), content));
    expect(answers(verdict)).toBe(expected);
  });

  it("is not whole with a file that was cut off, or a scan without points", async () => {
    expect(answers(await judged(scans, ([, second]) => truncateSync(second, 40_960)))).toBe("no unknown unknown");
    const verdict = await judged([...scans, without(scans[0], () => true)]);
    expect([verdict.whole, verdict.reasons.whole[0].stations]).toEqual(["no", [3]]);
  });

  it("does not let a copy bear its original out", async () => {
    const verdict = await judged([scans[0], scans[0]]);
    expect(verdict.stations).toHaveLength(1);
    expect(verdict.reasons.whole[1].message).toMatch(/station-2.e57 was left out. It is the same as .*station-1.e57/);
  });

  it.each([
    ["EPSG:25833", "yes unknown unknown"],
    ["urn:ogc:def:crs:EPSG::25832", "yes yes yes"],
  ])("in EPSG:25832 and %s is judged %s", async (other, expected) => {
    const verdict = await judged(scans, async (files) => {
      for (const [i, coordinateMetadata] of ["EPSG:25832", other].entries()) {
        writeFileSync(files[i], await stationFile(scans[i], { coordinateMetadata }));
      }
    });
    expect(answers(verdict)).toBe(expected);
  });
});

it("finds no fault in the sample house", async () => {
  const folder = scratchFolder();
  await writeSample(folder, unattendedJob(), { density: 0.2 });
  const verdict = await survey([folder], undefined, unattendedJob());
  expect([verdict.whole, verdict.stations.length]).toEqual(["yes", 10]);
  expect(answers(verdict)).not.toMatch(/\bno\b/);
}, 60_000);

describe.skipIf(!hasReference)(
  "the reference corpus's real scans, one station in each file",
  { timeout: 60_000 },
  () => {
    const room = (): Promise<ScanSample[]> => wholeScansOf("corpus/real-scans/room-two-stations.e57");

    it("are registered, and leave the bays on both sides of the room partly seen", async () => {
      const verdict = await judged(await room());
      expect(answers(verdict)).toBe("yes yes no");
      const missing = verdict.places.filter(({ covered }) => covered === "no");
      expect(missing.map(({ position }) => position[1] > 3 || position[1] < -1.5)).toEqual([true, true]);
    });

    it("are not registered once a station is moved, turned or left without its pose", async () => {
      const [first, second] = await room();
      const faults = [moved(second, translationBy([0.1, 0, 0])), moved(second, turnAtStation(second, 5))];
      for (const faulty of [...faults, { ...second, pose: null }]) {
        expect(answers(await judged([first, faulty]))).toBe("yes no unknown");
      }
    });

    it("have the station of a damaged file marked", async () => {
      const verdict = await judged(await room(), ([, second]) => flipByte(second));
      expect(answers(verdict)).toBe("no unknown unknown");
      expect(verdict.stations.map(({ whole }) => whole)).toEqual(["yes", "no"]);
    });

    it("show where the west end of the room was removed", async () => {
      const verdict = await judged((await room()).map((scan) => without(scan, ([x]) => x < -1)));
      const atCut = verdict.places.filter(({ position: [x, y] }) => Math.abs(x + 1) < 0.4 && y > -1.5 && y < 3);
      expect(atCut.map(({ covered }) => covered)).toEqual(["no"]);
    });

    it("do not take a row of desks under a duct for the wall that was removed behind it", async () => {
      const { places } = await judged((await room()).map((scan) => without(scan, ([x]) => x < -1.5)));
      expect(places.filter(({ position: [x, y] }) => x < -1 && y > -1.5 && y < 3)).toHaveLength(1);
    });

    it("say nothing of coverage out of doors", async () => {
      const verdict = await judged(await wholeScansOf("corpus/real-scans/outdoors-two-stations.e57"));
      expect(answers(verdict)).toBe("yes yes unknown");
    });
  },
);
