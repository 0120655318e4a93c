import { truncateSync, writeFileSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { fileOf, imageOf, patched, u64 } from "../../../scripts/testing/e57";
import { scratchFolder } from "../../../scripts/testing/scratch";
import { unattendedJob } from "../../../shared/io/job";
import { e57Limits } from "../../../shared/limits";
import { openPoints } from "../formats/readers";
import { withSourceFile } from "../io/source-file";

async function firstImage(content: Uint8Array, length = content.length) {
  const file = path.join(scratchFolder(), "hall.e57");
  writeFileSync(file, patched(content, 16, u64(length)));
  truncateSync(file, length);
  const { picture, mask } = await withSourceFile(file, async (source) =>
    (await openPoints(source, unattendedJob())).image(0),
  );
  return [[...picture], mask && [...mask]];
}

test("a picture comes with its mask, if it has one", async () => {
  const [{ bytes }, { bytes: mask }] = [imageOf(), imageOf({}, 7)];
  expect(await firstImage(await fileOf({ images: [imageOf()] }))).toEqual([[...bytes], null]);
  expect(await firstImage(await fileOf({ images: [imageOf({ mask })] }))).toEqual([[...bytes], [...mask]]);
});

test("an image past the limit is told apart from a damaged one", async () => {
  const { imageBytes } = e57Limits;
  const file = await fileOf({ images: [imageOf()] }, [/(?<=<pngImage [^>]*length=")\d+/, `${imageBytes + 1}`]);
  await expect(firstImage(file)).rejects.toMatchObject({ kind: "damaged" });
  await expect(firstImage(file, 2 * imageBytes)).rejects.toMatchObject({
    kind: "limit",
    message: expect.stringContaining(`the limit is ${imageBytes}`),
  });
});
