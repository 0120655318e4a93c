import { truncateSync, writeFileSync } from "node:fs";
import path from "node:path";
import { setTimeout } from "node:timers/promises";
import { zipSync } from "fflate";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { guid, stepFile } from "../../../scripts/testing/ifc";
import { hasReference, referencePath } from "../../../scripts/testing/reference";
import { scratchFolder } from "../../../scripts/testing/scratch";
import { add, subtract } from "../../../shared/geometry/vector";
import { unattendedJob, type Job } from "../../../shared/io/job";
import { surveyLimits } from "../../../shared/limits";
import { readModelGeometry } from "./read-model";

/** In millimetres: a wall of 4 by 0.2 by 3 m far out on the map, on a storey 2.5 m up, and a marker at the origin. */
const walls = `
#1=IFCPROJECT(${guid(1)},$,'Mill',$,$,$,$,(#4),#2);
#2=IFCUNITASSIGNMENT((#3));
#3=IFCSIUNIT(*,.LENGTHUNIT.,.MILLI.,.METRE.);
#4=IFCGEOMETRICREPRESENTATIONCONTEXT($,'Model',3,1.E-5,#5,$);
#5=IFCAXIS2PLACEMENT3D(#6,$,$);
#6=IFCCARTESIANPOINT((0.,0.,0.));
#7=IFCDIRECTION((0.,0.,1.));
#8=IFCLOCALPLACEMENT($,#5);
#10=IFCCARTESIANPOINT((500000123.,5800000456.,2500.));
#11=IFCAXIS2PLACEMENT3D(#10,$,$);
#12=IFCLOCALPLACEMENT($,#11);
#13=IFCBUILDINGSTOREY(${guid(2)},$,'Loft',$,$,#12,$,$,.ELEMENT.,2500.);
#14=IFCRELAGGREGATES(${guid(3)},$,$,$,#1,(#13));
#20=IFCRECTANGLEPROFILEDEF(.AREA.,$,#26,4000.,200.);
#21=IFCEXTRUDEDAREASOLID(#20,#5,#7,3000.);
#22=IFCSHAPEREPRESENTATION(#4,'Body','SweptSolid',(#21));
#23=IFCPRODUCTDEFINITIONSHAPE($,$,(#22));
#25=IFCCARTESIANPOINT((0.,0.));
#26=IFCAXIS2PLACEMENT2D(#25,$);
#30=IFCBUILDINGELEMENTPROXY(${guid(4)},$,'Marker',$,$,#8,#23,$,$);
#31=IFCWALL(${guid(5)},$,'K\\X2\\00FC\\X0\\che',$,$,#12,#23,$,$);
#32=IFCWALL(${guid(6)},$,'Twin',$,$,#12,#23,$,$);
#33=IFCRELCONTAINEDINSPATIALSTRUCTURE(${guid(7)},$,$,$,(#31,#32),#13);`;

function read(content: string | Uint8Array, job: Job = unattendedJob()) {
  const file = path.join(scratchFolder(), "mill.ifc");
  writeFileSync(file, content);
  return readModelGeometry(file, job);
}

describe("readModelGeometry", () => {
  it("gives metres with z up and keeps millimetres on the map, from an ifcZIP of a schema that web-ifc refuses", async () => {
    const model = await read(zipSync({ "mill.ifc": Buffer.from(stepFile(walls, { schema: "IFC4RC4" })) }));
    const wall = model.elements.findIndex(({ id }) => id === 31);
    expect(model.elements[wall]).toMatchObject({ type: "IfcWall", name: "Küche" });
    const { positions, elementIndices } = model.batches[0];
    const extent = (pick: typeof Math.min) =>
      [0, 1, 2].map((axis) =>
        pick(...positions.filter((_, i) => i % 3 === axis && elementIndices[Math.floor(i / 3)] === wall)),
      ) as [number, number, number];
    expect([add(model.origin, extent(Math.min)), add(model.origin, extent(Math.max))]).toEqual(
      [
        [499_998.123, 5_800_000.356, 2.5],
        [500_002.123, 5_800_000.556, 5.5],
      ].map((corner) => corner.map((value) => expect.closeTo(value, 4))),
    );
    expect(model).toMatchObject({
      unplaced: [30],
      tree: [{ children: [{ name: "Loft", elevationMetres: 2.5, elements: [31, 32] }] }],
    });
  });

  it("draws the same from small letters, a line break in a number, and a header without a schema", async () => {
    const odd = walls
      .replace("IFCEXTRUDEDAREASOLID", "IfcExtrudedAreaSolid")
      .replace(".MILLI.", ".milli.")
      .replace("4000.", "40\r\n00./* it's 4 m */");
    const { bounds } = (await read(stepFile(odd).replace(/FILE_SCHEMA.*/, ""))).elements[1];
    expect(subtract(bounds.max, bounds.min)).toEqual([4, 0.2, 3].map((metres) => expect.closeTo(metres, 4)));
  });

  it("leaves out a shape that refers to itself, and draws the rest", async () => {
    const circle = `
#40=IFCBOOLEANRESULT(.DIFFERENCE.,#40,#21);
#41=IFCSHAPEREPRESENTATION(#4,'Body','CSG',(#40));
#42=IFCPRODUCTDEFINITIONSHAPE($,$,(#41));
#29=IFCSLAB(${guid(8)},$,'Endless',$,$,#8,#42,$,$);
#43=IFCRELAGGREGATES(${guid(9)},$,$,$,#30,(#30));`;
    // Only the watch's clock is hurried, and only while web-ifc is at the endless slab, which comes last.
    vi.useFakeTimers({ toFake: ["setInterval", "clearInterval"] });
    onTestFinished(() => void vi.useRealTimers());
    let [atSlab, finished] = [false, false];
    const report: Job["report"] = ({ done, total }) => (atSlab = done === 3 && total === 4);
    const reading = read(stepFile(walls + circle), { ...unattendedJob(), report }).finally(() => (finished = true));
    while (!finished) {
      vi.advanceTimersByTime(atSlab ? 10_000 : 100);
      await setTimeout(100);
    }
    const model = await reading;
    expect([model.elements.map(({ id }) => id), model.elementsNotDrawn]).toEqual([[30, 31, 32], 1]);
  });

  it("gives an empty model where nothing has a shape", async () => {
    expect(await read(stepFile(walls.split("#20=")[0]))).toMatchObject({
      bounds: null,
      batches: [],
      tree: [{ name: "Mill" }],
    });
  });

  it("says why it cannot read a file", async () => {
    await expect(read("Not a model")).rejects.toMatchObject({
      kind: "damaged",
      message: expect.stringContaining("mill.ifc"),
    });
  });

  it("refuses a model past the limit without reading it, plain or in an ifcZIP", async () => {
    const past = surveyLimits.modelBytes + 1;
    const refusal = { kind: "limit", message: expect.stringContaining(`it has ${past} bytes`) };
    const job = { ...unattendedJob(), report: vi.fn() };
    const plain = path.join(scratchFolder(), "mill.ifc");
    writeFileSync(plain, stepFile(walls));
    truncateSync(plain, past);
    await expect(readModelGeometry(plain, job)).rejects.toMatchObject(refusal);
    expect(job.report).not.toHaveBeenCalled();
    const zip = Buffer.from(zipSync({ "mill.ifc": Buffer.from(stepFile(walls)) }));
    zip.writeUInt32LE(past, zip.lastIndexOf("PK\x01\x02") + 24);
    await expect(read(zip)).rejects.toMatchObject(refusal);
  });

  describe("with three boxes of 12 triangles each", () => {
    const readUpTo = (modelTriangles: number) => {
      const before = { ...surveyLimits };
      Object.assign(surveyLimits, { modelTriangles });
      return read(stepFile(walls)).finally(() => Object.assign(surveyLimits, before));
    };

    it.each([36, 70])("draws the same near a limit of %i, where some are first only counted", async (limit) => {
      const usual = await read(stepFile(walls));
      expect(usual.triangles).toBe(36);
      expect(await readUpTo(limit)).toEqual(usual);
    });

    it("refuses them at a limit of 35", async () => {
      await expect(readUpTo(35)).rejects.toMatchObject({
        kind: "limit",
        message: expect.stringMatching(/mill\.ifc .* more than 35 triangles/),
      });
    });
  });

  it("can be cancelled while web-ifc works", async () => {
    const cancel = new AbortController();
    const report: Job["report"] = ({ unit }) => unit === "items" && cancel.abort();
    await expect(read(stepFile(walls), { signal: cancel.signal, report })).rejects.toMatchObject({ kind: "cancelled" });
  });

  it.skipIf(!hasReference)("draws the wall of the IFC2X3_FINAL file in the reference corpus", async () => {
    const model = await readModelGeometry(
      referencePath("corpus/ifc/XbimEssentials/ifc2x3_final_wall.ifc"),
      unattendedJob(),
    );
    expect(model).toMatchObject({ triangles: 12, elementsNotDrawn: 0, elements: [{ type: "IfcWallStandardCase" }] });
  });
});
