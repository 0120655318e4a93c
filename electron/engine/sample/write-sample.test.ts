import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { faultsOf } from "../../../scripts/testing/ifc";
import { scratchFolder } from "../../../scripts/testing/scratch";
import { locateMetres } from "../../../shared/geo/reference-system";
import { unattendedJob } from "../../../shared/io/job";
import { sampleFacts } from "../../../shared/sample/facts";
import { inspectE57 } from "../e57/inspect-e57";
import { inspectIfc } from "../ifc/inspect-ifc";
import { withSourceFile } from "../io/source-file";
import { writeSample } from "./write-sample";

const job = unattendedJob();

describe("writeSample", () => {
  it("writes a faultless model and survey of one building at one place", async () => {
    const { modelPath, scanPath } = await writeSample(scratchFolder(), job, { density: 0.05 });
    const model = await withSourceFile(modelPath, (file) => inspectIfc(file, "ifc", {}, job));
    const survey = await withSourceFile(scanPath, (file) => inspectE57(file, { quality: true }, job));
    expect([model, survey].map((result) => [result.status, faultsOf(result)])).toEqual([
      ["valid", []],
      ["valid", []],
    ]);
    expect(model.ifc?.counts).toMatchObject({ storeys: 2, spaces: 6, walls: 12, doors: 5, windows: 27 });
    expect(model.ifc?.roomGraph.connections).toHaveLength(5);
    expect(survey.e57?.images.map(({ representations }) => representations[0].kind)).toEqual(["spherical", "pinhole"]);
    expect(Math.abs(survey.e57!.quality!.noise!.medianMetres / sampleFacts.noiseMetres - 1)).toBeLessThan(0.25);

    const near = (digits: number) => ({
      latitude: expect.closeTo(sampleFacts.latitude, digits),
      longitude: expect.closeTo(sampleFacts.longitude, digits),
    });
    expect(await locateMetres(sampleFacts.crs, sampleFacts.mapOrigin[0], sampleFacts.mapOrigin[1])).toEqual(near(6));
    expect(model.ifc?.sites[0]).toMatchObject(near(6));
    expect(survey.e57?.position).toEqual(near(3));
  });

  it("writes the same bytes every time", async () => {
    const write = async () =>
      Object.values(await writeSample(scratchFolder(), job, { density: 0.002 })).map((file) =>
        readFileSync(file, "base64"),
      );
    expect(await write()).toEqual(await write());
  });

  it("leaves no file behind when it is cancelled", async () => {
    const [folder, cancel] = [scratchFolder(), new AbortController()];
    const writing = writeSample(
      folder,
      { signal: cancel.signal, report: ({ done }) => done === 5 && cancel.abort() },
      { density: 0.002 },
    );
    await expect(writing).rejects.toMatchObject({ kind: "cancelled" });
    expect(readdirSync(folder)).toEqual([]);
  });
});
