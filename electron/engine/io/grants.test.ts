import { symlinkSync } from "node:fs";
import { expect, test } from "vitest";
import { writeTree } from "../../../scripts/testing/packages";
import { scratchFolder } from "../../../scripts/testing/scratch";
import { Grants } from "./grants";

test("a chosen folder opens what lies in it, and nothing beside it or behind a link", async () => {
  const top = writeTree(scratchFolder(), { "chosen/a.txt": "", "chosen-not/b.txt": "", "c.txt": "" });
  symlinkSync(`${top}/chosen-not`, `${top}/chosen/link`);
  const grants = new Grants();
  await grants.add([`${top}/chosen`]);
  const inside = [`${top}/chosen`, `${top}/chosen/a.txt`, `${top}/chosen/new/out.zip`];
  const outside = [
    top,
    `${top}/chosen-not/b.txt`,
    `${top}/chosen/../c.txt`,
    `${top}/chosen/link/b.txt`,
    `${top}/chosen/link/../c.txt`,
    "a.txt",
  ];
  expect(await grants.refused([...inside, ...outside])).toEqual(outside);
});
