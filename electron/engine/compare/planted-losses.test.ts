import { readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { gunzipSync } from "node:zlib";
import { describe, expect, it } from "vitest";
import { hasReference, referencePath } from "../../../scripts/testing/reference";
import { scratchFolder } from "../../../scripts/testing/scratch";
import {
  joinStep,
  splitStep,
  withNewGlobalIds,
  without,
  withSharedResources,
  type StepText,
} from "../../../scripts/testing/step-edits";
import { compareProperties, comparisonResult } from "../../../shared/compare";
import { unattendedJob } from "../../../shared/io/job";
import { inspectFile } from "../inspection/inspect-file";
import { readProperties } from "./read-properties";

const job = unattendedJob();

async function opened(name: string) {
  const bytes = readFileSync(referencePath("corpus", name));
  const text = (name.endsWith(".gz") ? gunzipSync(bytes) : bytes).toString("latin1");
  const file = path.join(scratchFolder(), "model.ifc");
  const read = async (content: string) => {
    writeFileSync(file, content, "latin1");
    return readProperties(await inspectFile(file, {}, job), [], job);
  };
  const original = await read(text);
  const against = async (step: StepText) =>
    comparisonResult(await compareProperties(original, await read(joinStep(step)), 0.0001, job));
  return { step: splitStep(text), against };
}

describe.skipIf(!hasReference)("real models in ../shared", () => {
  it.each(["4walls1floorSite", "construction-scheduling-task"])(
    "only the owner history of %s can be deleted unnoticed",
    async (name) => {
      const { step, against } = await opened(`ifc/XbimEssentials/${name}.ifc`);
      const unnoticed: string[] = [];
      for (const kind of new Set(step.instances.map(({ entity }) => entity))) {
        const ids = step.instances.filter(({ entity }) => entity === kind).map(({ id }) => id);
        if ((await against(without(step, new Set(ids)))).verdict === "nothing-lost") unnoticed.push(kind);
      }
      expect(unnoticed.sort().join(" ")).toBe(
        "IFCAPPLICATION IFCORGANIZATION IFCOWNERHISTORY IFCPERSON IFCPERSONANDORGANIZATION",
      );
    },
    30_000,
  );

  it("sharing resources loses nothing, and new GlobalIds hide no missing slab", async () => {
    const { step, against } = await opened("elements/schependomlaan/GEELEN-Breedplaat_V1.ifc.gz");
    const shared = withSharedResources({ ...step, instances: [...step.instances].reverse() });
    expect(shared.instances.length).toBeLessThan(step.instances.length - 1000);
    expect((await against(shared)).verdict).toBe("nothing-lost");
    const renewed = withNewGlobalIds(shared);
    expect(await against(renewed)).toMatchObject({ verdict: "cannot-tell", similarity: 1 });
    const slab = step.instances.filter(({ entity }) => entity === "IFCSLAB")[7];
    expect((await against(without(renewed, new Set([slab.id])))).losses[0]).toContain(slab.parameters.slice(1, 23));
  }, 30_000);
});
