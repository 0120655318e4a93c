import path from "node:path";
import { expect, test } from "vitest";
import { datestone } from "../../scripts/testing/cli";
import { digestOf, smallProject, writeTree } from "../../scripts/testing/packages";
import { scratchFolder } from "../../scripts/testing/scratch";
import { parseXml } from "../../shared/xml/parse";

function inspectJson(...args: string[]) {
  const { status, stdout, stderr } = datestone(["inspect", "--format", "json", ...args]);
  return {
    status,
    stderr,
    lines: stdout
      .split("\n")
      .filter(Boolean)
      .map((line) => JSON.parse(line)),
  };
}

const codes = (line: { findings: { code: string }[] }) => line.findings.map(({ code }) => code);

test("a folder gives one line a file", async () => {
  const tree = await smallProject();
  const folder = writeTree(scratchFolder(), tree);
  const { status, lines } = inspectJson(folder);
  expect(status).toBe(0);
  expect(lines).toMatchObject([
    {
      path: path.join(folder, "house.ifc"),
      status: "valid",
      format: { puid: "fmt/700" },
      ifc: { counts: { storeys: 2 } },
    },
    { status: "unchecked", bytes: 17, sha256: digestOf(tree["notes.txt"]), format: { puid: "x-fmt/111" } },
    { status: "valid", sha256: digestOf(tree["scans/hall.e57"]), e57: { scans: [{ name: "Hall", points: 300 }] } },
  ]);
  const record = (file: string) =>
    parseXml(datestone(["inspect", "--format", "xml", path.join(folder, file)]).stdout, file).name;
  expect([record("house.ifc"), record("scans/hall.e57")]).toEqual(["ifcm", "e57m"]);
});

test("a damaged file gives 1, and a missing one gives 2 without ending the batch", async () => {
  const folder = writeTree(scratchFolder(), { "cut.e57": (await smallProject())["scans/hall.e57"].slice(0, 1500) });
  const cut = path.join(folder, "cut.e57");
  expect(inspectJson(cut)).toMatchObject({ status: 1, lines: [{ status: "damaged" }] });
  expect(inspectJson(path.join(folder, "gone.ifc"), cut)).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/gone\.ifc: it does not exist/),
    lines: [{ status: "damaged" }],
  });
  expect(datestone(["inspect", "--format", "yaml", cut]).status).toBe(2);
});

test("a policy limits formats, schemas and quality, and sets severities", async () => {
  const tree = await smallProject();
  const top = writeTree(scratchFolder(), {
    "in/house.ifc": tree["house.ifc"],
    "in/notes.txt": "a",
    "in/model.txt": tree["house.ifc"],
  });
  const judge = (policy: object) => {
    writeTree(top, { "policy.json": Buffer.from(`\ufeff${JSON.stringify(policy)}`, "utf16le") });
    return inspectJson("--policy", path.join(top, "policy.json"), path.join(top, "in"));
  };
  const passed = (policy: object) => judge(policy).lines.map((line) => line.policy.passed);
  expect(judge({}).status).toBe(0);
  expect(passed({ allowedFormats: ["fmt/700"] })).toEqual([true, true, false]);
  expect(passed({ allowedSchemas: ["ifc2*"] })).toEqual([false, false, true]);
  expect(passed({ severities: { "wrong-extension": "error" } })).toEqual([true, false, true]);
  const lowered = judge({ allowedFormats: [], severities: { "policy-format": "warning" } });
  expect([lowered.status, codes(lowered.lines[2])]).toEqual([0, ["policy-format"]]);
  expect(judge({ allowedFormats: [] }).status).toBe(1);
});

test("a limit on quality has the scans estimated, and judges the estimate", () => {
  const top = scratchFolder();
  expect(datestone(["sample", path.join(top, "sample"), "--density", "0.1"]).status).toBe(0);
  writeTree(top, { "policy.json": JSON.stringify({ qualityLimits: { spacingMetres: 0.001, noiseMetres: 0.05 } }) });
  const scan = inspectJson("--policy", path.join(top, "policy.json"), path.join(top, "sample")).lines.find(
    (line) => line.e57,
  );
  expect(scan.findings.filter(({ layer }) => layer === "policy")).toMatchObject([
    { code: "policy-quality", group: "point spacing" },
  ]);
});

test.each([
  ['{ "allowedFormat": [] }', /allowedFormat/],
  ['{ "requiredElements": ["asset.colour"] }', /"asset\.colour" is no buildm element/],
  ['{ "severities": { "no-such-code": "error" } }', /"no-such-code" is neither/],
  ['{ "policyVersion": 2 }', /version 2/],
  ['{\n "name": "a",\n}', /not valid JSON at line 3/],
  ['{ "ids": ["gone.ids"] }', /gone\.ids: it does not exist/],
])("the policy %s is refused with its cause", (text, cause) => {
  const top = writeTree(scratchFolder(), { "policy.json": text });
  expect(inspectJson("--policy", path.join(top, "policy.json"), top)).toEqual({
    status: 2,
    stderr: expect.stringMatching(cause),
    lines: [],
  });
});

test.each(["lenient", "strict", "heritage"])("the policy %s is shipped", async (name) => {
  const folder = writeTree(scratchFolder(), { "notes.bin": "a" });
  expect(inspectJson("--policy", name, folder).lines[0].policy.passed).toBe(name !== "strict");
});
