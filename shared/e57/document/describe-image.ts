import type { RepresentationKind, RepresentationSummary } from "../../cloud";
import { phrase } from "../../i18n";
import { imageLabel, type E57Log, type FilePart } from "../log";
import type { ImageSummary } from "../summary";
import { readSensor } from "./describe-scan";
import { readPose } from "./pose";
import { readDateTime } from "./readings";
import { representationParameters } from "./standard-tree";
import { childNumber, childString, sizeAttribute } from "./values";
import { child, type E57Element } from "./xml-tree";

export interface ImageBlob {
  fileOffset: number;
  length: number;
  format: "jpeg" | "png";
  isMask: boolean;
  representation: RepresentationSummary;
}

export interface Image extends FilePart {
  summary: ImageSummary;
  blobs: ImageBlob[];
}

const kinds = Object.keys(representationParameters) as RepresentationKind[];
const blobKinds = [
  ["jpegImage", "jpeg", false],
  ["pngImage", "png", false],
  ["imageMask", "png", true],
] as const;

export function describeImage(element: E57Element, index: number, now: Date, parentLog: E57Log): Image {
  const label = imageLabel(index, childString(element, "name"));
  const log = parentLog.about(label, { image: index });
  const blobs: ImageBlob[] = [];
  const representations = kinds.flatMap((kind) => {
    const found = child(element, `${kind}Representation`);
    return found ? readRepresentation(found, kind, blobs, log) : [];
  });
  const projections = representations.filter(({ kind }) => kind !== "visualReference");
  if (representations.length === 0)
    log.add("e57-missing-element", phrase("{subject} has no representation."), { group: "image" });
  if (projections.length > 1) log.add("e57-repeated-element", phrase("{subject} has more than one projection."));
  if (projections.length > 0 && !child(element, "pose")) {
    log.add(
      "e57-image-without-pose",
      phrase("{subject} has a {kind} projection but no pose.", { kind: projections[0].kind }),
    );
  }
  const summary: ImageSummary = {
    guid: childString(element, "guid"),
    name: childString(element, "name"),
    description: childString(element, "description"),
    acquired: readDateTime(element, "acquisitionDateTime", now, log),
    scanGuid: childString(element, "associatedData3DGuid"),
    scan: null,
    sensor: readSensor(element),
    pose: readPose(element, log),
    representations,
    damaged: false,
  };
  return { summary, label, log, blobs, xmlSpan: [element.start, element.end], hasBadBytes: false };
}

function readRepresentation(
  element: E57Element,
  kind: RepresentationKind,
  blobs: ImageBlob[],
  log: E57Log,
): RepresentationSummary {
  const representation: RepresentationSummary = {
    kind,
    format: null,
    bytes: null,
    maskBytes: null,
    width: childNumber(element, "imageWidth"),
    height: childNumber(element, "imageHeight"),
    pixelWidth: childNumber(element, "pixelWidth"),
    pixelHeight: childNumber(element, "pixelHeight"),
    focalLength: childNumber(element, "focalLength"),
    principalPointX: childNumber(element, "principalPointX"),
    principalPointY: childNumber(element, "principalPointY"),
    radius: childNumber(element, "radius"),
  };
  for (const [name, format, isMask] of blobKinds) {
    const tag = child(element, name)?.tag;
    const [fileOffset, length] = ["fileOffset", "length"].map((size) => (tag ? sizeAttribute(tag, size) : null));
    if (fileOffset === null || length === null) continue;
    blobs.push({ fileOffset, length, format, isMask, representation });
    if (isMask) representation.maskBytes = length;
    else if (!representation.format) Object.assign(representation, { format, bytes: length });
  }
  if (!child(element, "jpegImage") && !child(element, "pngImage")) {
    log.add("e57-missing-element", phrase("{subject} has neither a jpegImage nor a pngImage."), { group: "image" });
  }
  return representation;
}
