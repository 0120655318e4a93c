import path from "node:path";
import { zipSync } from "fflate";
import { expect, test } from "vitest";
import { scratchFolder } from "../../../scripts/testing/scratch";
import { writeTree } from "../../../scripts/testing/tree";
import { unattendedJob } from "../../../shared/io/job";
import { inspector } from "./inspector";

const wordType = "application/vnd.openxmlformats-officedocument.wordprocessingml.document";
const tiff = (tag: string): Buffer => Buffer.from(`49492a00080000000100${tag}00000000`, "hex");
const files = {
  "minutes.docx": zipSync({ "[Content_Types].xml": Buffer.from(`<a ContentType="${wordType}.main+xml"/>`) }),
  "notes.txt": "Surveyed in May.\n",
  "targets.csv": "name;x\nT1;1\n",
  "job.xml": '<?xml version="1.0"?><job/>',
  "plan.svg": "<svg></svg>",
  "facade.tif": tiff("000103000100000001000000"),
  "facade.dng": tiff("12c601000400000001040000"),
  "facade.pef": tiff("000103000100000001000000"),
  "design.ifcx": '{"header": {"ifcxVersion": "ifcx_alpha"}}',
  "design.pla": `version https://git-lfs.github.com/spec/v1\noid sha256:${"0".repeat(64)}\nsize 5\n`,
};

test.each([
  ["lenient", ["design.pla"]],
  ["strict", ["facade.dng", "facade.pef", "design.ifcx", "design.pla"]],
])("of an office's files, the policy %s refuses only %j", async (policy, expected) => {
  const [folder, inspect] = [writeTree(scratchFolder(), files), await inspector({ policy })];
  const refused: string[] = [];
  for (const name of Object.keys(files)) {
    if (!(await inspect(path.join(folder, name), unattendedJob())).policy?.passed) refused.push(name);
  }
  expect(refused).toEqual(expected);
});
