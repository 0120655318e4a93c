import path from "node:path";
import { Failure } from "../../../shared/io/failure";
import type { Job } from "../../../shared/io/job";
import { e57Limits } from "../../../shared/limits";
import { openE57 } from "../e57/open-e57";
import type { SourceFile } from "../io/source-file";

/** The JPEG or PNG, as long as its representation's `bytes` say, and after it the PNG of its mask if that is intact. */
export async function readImage(file: SourceFile, image: number, job: Job): Promise<Uint8Array> {
  const reader = await openE57(file, job);
  const subject = `Image ${image + 1} of ${path.basename(file.path)}`;
  const declared = reader.images.at(image)?.representations.at(0)?.bytes ?? 0;
  // An image longer than its file is damaged, whatever the limit.
  if (declared > e57Limits.imageBytes && declared < file.size) {
    const message = `${subject} cannot be shown: it has ${declared} bytes, and the limit is ${e57Limits.imageBytes}.`;
    throw new Failure(
      "limit",
      message,
      "It can still be checked and packed. To see it, export it with smaller images.",
    );
  }
  const picture = await reader.imageBytes(image);
  if (!picture) throw new Failure("damaged", `${subject} is missing or damaged.`, "See the file's findings.");
  const mask = await reader.imageBytes(image, 0, "mask");
  if (!mask) return picture;
  const both = new Uint8Array(picture.length + mask.length);
  both.set(picture);
  both.set(mask, picture.length);
  return both;
}
