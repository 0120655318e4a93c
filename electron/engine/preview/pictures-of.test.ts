import { readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import path from "node:path";
import { gunzipSync, inflateSync } from "node:zlib";
import { afterEach, beforeEach, describe, expect, it, onTestFinished, vi } from "vitest";
import { wallScan } from "../../../scripts/testing/compare-files";
import { hasReference, referencePath } from "../../../scripts/testing/reference";
import { scratchFolder } from "../../../scripts/testing/scratch";
import type { Alignment, DepositFile } from "../../../shared/deposit/deposit";
import { translationBy } from "../../../shared/geometry";
import { e57Bytes } from "../../../shared/e57/writer/write-e57";
import { unattendedJob } from "../../../shared/io/job";
import { previewLimits } from "../../../shared/limits";
import { subjectOf } from "../../../shared/preview/subject";
import { ifcReader } from "../ifc";
import { inspectFile } from "../inspection/inspect-file";
import { threadWorthyBytes } from "../io/thread";
import { picturesOf } from "./pictures-of";
import { pictureOfScans } from "./scan-pictures";

const job = unattendedJob();
const scanBytes = (offsetMetres = 0) => e57Bytes({ scans: [wallScan({ name: "Wall", points: 20_000, offsetMetres })] });

async function depositFile(name: string, content: string | Uint8Array): Promise<DepositFile> {
  const source = path.join(scratchFolder(), name);
  writeFileSync(source, content);
  const { size: bytes, mtime } = statSync(source);
  const inspection = await inspectFile(source, {}, job);
  return {
    id: name,
    path: name,
    source,
    bytes,
    modified: mtime.toISOString(),
    inspection,
    inspected: null,
    description: {},
  };
}

/** RGBA, from the PNG's one data chunk, whose rows hold differences. */
function pixelsOf(png: Uint8Array | null): Uint8Array {
  const file = Buffer.from(png!);
  const stride = 4 * file.readUInt32BE(16);
  const pixels = new Uint8Array(inflateSync(file.subarray(41, -16))).filter((_, at) => at % (stride + 1) > 0);
  for (let at = 0; at < pixels.length; at++) if (at % stride >= 4) pixels[at] += pixels[at - 4];
  return pixels;
}

/** The share of pixels that are drawn. */
function coverage(png: Uint8Array | null): number {
  const alphas = pixelsOf(png).filter((_, at) => at % 4 === 3);
  return alphas.filter(Boolean).length / alphas.length;
}

const pictures = (files: DepositFile[], alignments: Alignment[] = []) => picturesOf({ files, alignments }, job);
const previewOf = async (file: DepositFile) => (await pictures([file])).previews.get(file.id) ?? null;

type Block = [x: number, y: number, side: number];

/** A model of cubes that stand on the ground, in metres. */
function cubes(name: string, ...blocks: Block[]): Promise<DepositFile> {
  const lines = blocks.flatMap(([x, y, side], index) => {
    const id = (n: number): string => `#${100 + 10 * index + n}`;
    return [
      `${id(0)}=IFCCARTESIANPOINT((${x}.,${y}.,0.));`,
      `${id(1)}=IFCAXIS2PLACEMENT3D(${id(0)},$,$);`,
      `${id(2)}=IFCLOCALPLACEMENT($,${id(1)});`,
      `${id(3)}=IFCRECTANGLEPROFILEDEF(.AREA.,$,#9,${side}.,${side}.);`,
      `${id(4)}=IFCEXTRUDEDAREASOLID(${id(3)},#2,#7,${side}.);`,
      `${id(5)}=IFCSHAPEREPRESENTATION(#3,'Body','SweptSolid',(${id(4)}));`,
      `${id(6)}=IFCPRODUCTDEFINITIONSHAPE($,$,(${id(5)}));`,
      `${id(7)}=IFCBUILDINGELEMENTPROXY('${String(index).padStart(22, "1")}',$,'Cube',$,$,${id(2)},${id(6)},$,$);`,
    ];
  });
  return depositFile(
    name,
    `ISO-10303-21;HEADER;FILE_DESCRIPTION((''),'2;1');FILE_NAME('${name}','',(''),(''),'','','');FILE_SCHEMA(('IFC4'));ENDSEC;DATA;
#1=IFCCARTESIANPOINT((0.,0.,0.));#2=IFCAXIS2PLACEMENT3D(#1,$,$);#3=IFCGEOMETRICREPRESENTATIONCONTEXT($,'Model',3,1.E-5,#2,$);
#4=IFCSIUNIT(*,.LENGTHUNIT.,$,.METRE.);#5=IFCUNITASSIGNMENT((#4));#6=IFCPROJECT('0000000000000000000001',$,'Cubes',$,$,$,$,(#3),#5);
#7=IFCDIRECTION((0.,0.,1.));#8=IFCCARTESIANPOINT((0.,0.));#9=IFCAXIS2PLACEMENT2D(#8,$);
${lines.join("\n")}
ENDSEC;END-ISO-10303-21;`,
  );
}

beforeEach(() => void vi.stubEnv("DATESTONE_HOME", scratchFolder()));
afterEach(() => void vi.unstubAllEnvs());

describe("the cover", () => {
  it("of two models is the picture of one model that holds both, and each is tessellated once, even without a cache", async () => {
    const [front, back]: Block[] = [
      [500_004, 5_000_000, 6],
      [500_000, 5_000_005, 10],
    ];
    const whole = await previewOf(await cubes("whole.ifc", front, back));
    const files = [await cubes("back.ifc", back), await cubes("front.ifc", front)];
    vi.stubEnv("DATESTONE_HOME", files[0].source);
    const readShapes = vi.spyOn(ifcReader, "readShapes");
    onTestFinished(() => readShapes.mockRestore());
    const { cover } = await pictures(files);
    expect(readShapes).toHaveBeenCalledTimes(2);
    expect(cover).toMatchObject({ kind: "model", fileIds: ["back.ifc", "front.ifc"], offered: 2 });
    const [drawn, expected] = [pixelsOf(cover!.png), pixelsOf(whole)];
    expect(drawn.filter((value, at) => Math.abs(value - expected[at]) > 24).length / drawn.length).toBeLessThan(0.01);
  });

  it("leaves out a model in another frame, and a preview is not framed on a marker", async () => {
    const house = await cubes("house.ifc", [40, 40, 10], [50, 40, 10], [0, 0, 1]);
    const { cover, previews } = await pictures([await cubes("on-map.ifc", [155_000, 463_000, 10]), house]);
    expect(cover).toMatchObject({ fileIds: ["house.ifc"], offered: 2 });
    expect(coverage(cover!.png)).toBeGreaterThan(0.35);
    expect(coverage(previews.get("house.ifc")!)).toBeGreaterThan(0.35);
  });

  it("shows scans where there is no model of a building, and a far one only once it is aligned", async () => {
    const scans = [await depositFile("a.e57", await scanBytes()), await depositFile("b.e57", await scanBytes(5000))];
    const files = [await cubes("chair.ifc", [0, 0, 1]), ...scans];
    expect((await pictures(files)).cover).toMatchObject({ kind: "cloud", fileIds: [expect.any(String)], offered: 2 });
    const [model, scan] = scans.map(({ id, inspection }) => ({ fileId: id, sha256: inspection!.sha256 }));
    const transform = translationBy([2, -5000, 0]);
    const { cover } = await pictures(files, [{ scan, model, transform } as Alignment]);
    expect(cover!.fileIds).toHaveLength(2);
    expect(coverage(cover!.png)).toBeGreaterThan(0.1);
  });

  it.skipIf(!hasReference)("holds the trades' models of Schependomlaan in ../shared", async () => {
    const folder = referencePath("corpus/elements/schependomlaan");
    const files: DepositFile[] = [];
    for (const name of readdirSync(folder).filter((each) => /^(MULTICOM-trappen|XELLA)/.test(each)))
      files.push(await depositFile(name.replace(/\.gz$/, ""), gunzipSync(readFileSync(path.join(folder, name)))));
    const { cover, previews } = await pictures(files);
    expect([previews.size, cover!.fileIds.length]).toEqual([2, 2]);
    expect(coverage(cover!.png)).toBeGreaterThan(0.15);
  });
});

describe("a preview", () => {
  it("of a scan is as good at a northing of five million as at the origin", async () => {
    const near = coverage(await previewOf(await depositFile("a.e57", await scanBytes())));
    expect(near).toBeGreaterThan(0.15);
    expect(near).toBeLessThan(0.7);
    expect(coverage(await previewOf(await depositFile("a.e57", await scanBytes(5e6))))).toBeCloseTo(near, 2);
  });

  it("comes from the cache the second time, and gives way to a saved view", async () => {
    const file = await depositFile("a.e57", await scanBytes());
    const first = await previewOf(file);
    rmSync(file.source);
    expect(Buffer.from((await previewOf(file))!).equals(first!)).toBe(true);
    expect(Buffer.from((await previewOf({ ...file, savedView: btoa("view") }))!).toString()).toBe("view");
  });

  it("is drawn for every file, and smaller where there are many", async () => {
    const file = await depositFile("a.e57", await scanBytes());
    const files = Array.from({ length: previewLimits.fullPreviews + 1 }, (_, id) => ({ ...file, id: `${id}` }));
    const { previews, cover } = await pictures(files);
    expect([...previews.values()].map((png) => Buffer.from(png).readUInt32BE(16))).toEqual(files.map(() => 320));
    expect(coverage(previews.get("0")!)).toBeCloseTo(coverage(cover!.png), 1);
  });

  it("draws a large scan file on a thread, alike, and a cancellation ends that", async () => {
    const file = await depositFile("a.e57", await scanBytes());
    const subject = subjectOf(file)!;
    const large = { ...subject, bytes: threadWorthyBytes };
    const cancel = new AbortController();
    const cancelled = pictureOfScans([large], "small", { ...job, signal: cancel.signal });
    cancel.abort();
    await expect(cancelled).rejects.toThrow("ended");
    const [there, here] = [await pictureOfScans([large], "small", job), await pictureOfScans([subject], "small", job)];
    expect(Buffer.from(there.png!).equals(here.png!)).toBe(true);
  });

  it("is missing, with the reason, for a broken scan, a model without shapes and a file that has changed", async () => {
    const changed = await depositFile("changed.e57", await scanBytes());
    writeFileSync(changed.source, await e57Bytes({ scans: [wallScan({ name: "Other", points: 100 })] }));
    const others = [await depositFile("a.txt", "text"), await depositFile("broken.e57", "ASTM-E57 and no more")];
    expect(await pictures([...others, await cubes("bare.ifc"), changed])).toEqual({
      previews: new Map(),
      undrawn: new Map([
        ["broken.e57", "no-points"],
        ["bare.ifc", "no-shapes"],
        ["changed.e57", "unreadable"],
      ]),
      cover: null,
    });
  });
});
