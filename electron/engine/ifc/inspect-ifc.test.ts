import { createHash } from "node:crypto";
import { writeFileSync } from "node:fs";
import path from "node:path";
import { zipSync } from "fflate";
import { expect, test } from "vitest";
import { faultsOf, stepFile } from "../../../scripts/testing/ifc";
import { smallBuilding } from "../../../scripts/testing/ifc-building";
import { scratchFolder } from "../../../scripts/testing/scratch";
import { unattendedJob, type Job } from "../../../shared/io/job";
import { withSourceFile } from "../io/source-file";
import { inspectIfc } from "./inspect-ifc";
import { openIfc } from "./open-ifc";

const model = Buffer.from(smallBuilding());

function saved(bytes: Uint8Array): string {
  const file = path.join(scratchFolder(), "model");
  writeFileSync(file, bytes);
  return file;
}

async function inspect(bytes: Uint8Array, family: "ifc" | "ifczip", job: Job = unattendedJob()) {
  const result = await withSourceFile(saved(bytes), (file) => inspectIfc(file, family, {}, job));
  expect(result.sha256).toBe(createHash("sha256").update(bytes).digest("hex"));
  return result;
}

test("an ifcZIP is inspected through its container", async () => {
  const zip = zipSync({
    "__MACOSX/._Mühle.ifc": Buffer.from("fork"),
    "Mühle.IFC": model,
    "oak.png": Buffer.from("texture"),
  });
  const [plain, zipped] = [await inspect(model, "ifc"), await inspect(zip, "ifczip")];
  expect([zipped.status, zipped.ifc]).toEqual([
    "valid",
    { ...plain.ifc, container: { entry: "Mühle.IFC", bytes: model.length, otherEntries: 1 } },
  ]);
});

test("a large model, which another thread digests, is read and digested whole", async () => {
  const padding = `/*${" ".repeat(2 ** 18)}*/\n`;
  const lines = smallBuilding().split("\n");
  const padded = Buffer.from(lines.map((line, i) => (i > 10 && i < 150 ? padding + line : line)).join("\n"));
  expect(padded.length).toBeGreaterThan(2 ** 25);
  const [plain, large] = [await inspect(model, "ifc"), await inspect(padded, "ifc")];
  expect([large.status, large.ifc!.roomGraph]).toEqual(["valid", plain.ifc!.roomGraph]);
  expect((await inspect(zipSync({ "a.ifc": [padded, { level: 0 }] }), "ifczip")).ifc!.counts).toEqual(
    plain.ifc!.counts,
  );
});

test("a model too large to be held is unpacked to a file", async () => {
  const padded = Buffer.from(smallBuilding().replace("DATA;", `DATA;/*${" ".repeat(2 ** 24)}*/`));
  const { status, ifc } = await inspect(zipSync({ "a.ifc": [padded, { level: 0 }] }), "ifczip");
  expect([status, ifc!.storeys[0].areaSquareMetres]).toEqual(["valid", 60]);
});

test.each<[string, () => Uint8Array, string, string]>([
  ["no model", () => zipSync({ "a.txt": model }), "invalid", "ifczip-no-model"],
  ["two models", () => zipSync({ "a.ifc": model, "b.ifc": model }), "invalid", "ifczip-several-models"],
  ["no end", () => zipSync({ "a.ifc": model }).subarray(0, 900), "damaged", "ifczip-damaged"],
  [
    "a changed byte",
    () =>
      Buffer.from(
        Buffer.from(zipSync({ "a.ifc": [model, { level: 0 }] }))
          .toString("latin1")
          .replace("Weir", "Wear"),
        "latin1",
      ),
    "damaged",
    "ifczip-damaged",
  ],
  ["too great an expansion", () => withDeclaredSize(2 ** 31), "invalid", "ifczip-limit"],
])("an ifcZIP with %s", async (_, zip, status, code) => {
  const result = await inspect(zip(), "ifczip");
  expect([result.status, faultsOf(result)]).toEqual([status, [code]]);
});

test("an entry that understates its size is not unpacked past it", async () => {
  expect(faultsOf(await inspect(withDeclaredSize(100), "ifczip"))).toContain("ifczip-damaged");
});

function withDeclaredSize(bytes: number): Uint8Array {
  const zip = Buffer.from(zipSync({ "a.ifc": model }));
  zip.writeUInt32LE(bytes, zip.indexOf("PK\x01\x02") + 24);
  return zip;
}

test.each([
  ["with", "\ufeff"],
  ["without", ""],
])("UTF-16 %s a mark is read, and is a fault", async (_, mark) => {
  const result = await inspect(Buffer.from(mark + smallBuilding(), "utf16le"), "ifc");
  expect([faultsOf(result), result.ifc!.counts.spaces]).toEqual([["step-byte-order-mark"], 6]);
});

test("the digest covers what follows the model's end", async () => {
  expect(faultsOf(await inspect(Buffer.from(stepFile("") + "x".repeat(3e6)), "ifc"))).toEqual(["step-trailing-text"]);
});

test("inspection reports progress, and can be cancelled", async () => {
  const controller = new AbortController();
  const job = { signal: controller.signal, report: () => controller.abort() };
  await expect(inspect(Buffer.from(stepFile(" ".repeat(3e6))), "ifc", job)).rejects.toMatchObject({
    kind: "cancelled",
  });
});

test("a model opens for reading by instance, and anything else is refused by name", async () => {
  const open = await openIfc(saved(model), unattendedJob());
  const [space] = open.model.all("IfcSpace");
  expect(space.related("IfcRelAggregates", "RelatedObjects", "RelatingObject")[0].text("Name")).toBe("Level 0");
  expect(open.model.get(space.id)!.value("PredefinedType")).toEqual({ enumeration: "INTERNAL" });
  await open.close();
  await expect(openIfc(saved(Buffer.from("text")), unattendedJob())).rejects.toThrow(
    /Cannot read the model in .*model/,
  );
});
