import path from "node:path";
import type { CloudImage } from "../../../shared/contract/cloud";
import { phrase } from "../../../shared/i18n/message";
import { Failure } from "../../../shared/io/failure";
import type { Job } from "../../../shared/io/job";
import { e57Limits } from "../../../shared/limits";
import { openE57 } from "../e57/open-e57";
import type { SourceFile } from "../io/source-file";

export async function readImage(file: SourceFile, image: number, job: Job): Promise<CloudImage> {
  const reader = await openE57(file, job);
  const number = image + 1;
  const fileName = path.basename(file.path);
  const declared = reader.images.at(image)?.representations.at(0)?.bytes ?? 0;
  // An image longer than its file is damaged, whatever the limit.
  if (declared > e57Limits.imageBytes && declared < file.size) {
    const message = phrase(
      "Image {number} of {fileName} cannot be shown: it has {declared} bytes, and the limit is {limit}.",
      { number, fileName, declared, limit: e57Limits.imageBytes },
    );
    throw new Failure(
      "limit",
      message,
      "It can still be checked and packed. To see it, export it with smaller images.",
    );
  }
  const picture = await reader.imageBytes(image);
  if (!picture)
    throw new Failure(
      "damaged",
      phrase("Image {number} of {fileName} is missing or damaged.", { number, fileName }),
      "See the file's findings.",
    );
  return { picture, mask: await reader.imageBytes(image, 0, "mask") };
}
