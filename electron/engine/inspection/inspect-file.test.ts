import { appendFileSync, utimesSync, writeFileSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { scratchFolder } from "../../../scripts/testing/scratch";
import { unattendedJob } from "../../../shared/io/job";
import { inspectFile } from "./inspect-file";

test.each([
  ["grows", (file: string) => appendFileSync(file, "more")],
  ["is saved again at the same size", (file: string) => utimesSync(file, 1e9, 1e9)],
])("a file that %s while it is read gets no inspection", async (_, change) => {
  const file = path.join(scratchFolder(), "notes.bin");
  writeFileSync(file, Buffer.alloc(4 << 20, 7));
  let changed = false;
  const report = () => {
    if (!changed) change(file);
    changed = true;
  };
  await expect(inspectFile(file, {}, { ...unattendedJob(), report })).rejects.toMatchObject({
    kind: "unreadable",
    message: `${file} changed while it was being read.`,
  });
});
