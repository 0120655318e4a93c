import type { CloudImage, PointSource } from "../cloud";
import type { Vec3 } from "../geometry";
import { phrase } from "../i18n";
import { Failure } from "../io";
import { e57Limits } from "../limits";
import type { E57Reader, ScanDescription } from "./reader";

export function e57PointSource(reader: E57Reader, fileName: string, fileBytes: number): PointSource {
  const { scans, images } = reader;
  const hasField = (wanted: string): boolean => scans.some(({ fields }) => fields.some(({ name }) => name === wanted));
  const places = new Set(scans.map((scan) => String(originOf(scan))));
  // A pose that all scans share, or that moves nothing, is only how the points were stored.
  const posesDiffer = scans.length > 1 ? places.size > 1 : scans.some((scan) => originOf(scan).some(Boolean));
  return {
    referenceSystem: reader.coordinateMetadata,
    scans: scans.map((scan) => {
      const isStation = isSwept(scan) || (scan.pose !== null && posesDiffer);
      return {
        name: scan.name,
        points: scan.points,
        origin: originOf(scan),
        pose: scan.pose,
        station: isStation ? originOf(scan) : null,
      };
    }),
    images: images.map(({ name, scan, pose, representations }) => ({ name, scan, pose, representations })),
    hasColour: hasField("colorRed"),
    hasIntensity: hasField("intensity"),
    points: (scan, options) => reader.points(scan, options),
    sample: (options) => reader.sample(options),
    image: (image) => readImage(reader, image, fileName, fileBytes),
  };
}

function originOf({ pose }: ScanDescription): Vec3 {
  return pose?.translation ?? [0, 0, 0];
}

function isSwept({ pose, fields }: ScanDescription): boolean {
  return fields.some(({ name }) => name === "sphericalRange" || (pose && name === "rowIndex"));
}

async function readImage(reader: E57Reader, image: number, fileName: string, fileBytes: number): Promise<CloudImage> {
  const number = image + 1;
  const declared = reader.images.at(image)?.representations.at(0)?.bytes ?? 0;
  // An image longer than its file is damaged, whatever the limit.
  if (declared > e57Limits.imageBytes && declared < fileBytes) {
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
  if (picture) return { picture, mask: await reader.imageBytes(image, 0, "mask") };
  const message = phrase("Image {number} of {fileName} is missing or damaged.", { number, fileName });
  throw new Failure("damaged", message, "See the file's findings.");
}
