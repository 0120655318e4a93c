import type { RepresentationKind, RepresentationSummary } from "../../cloud";
import { group, leaf, type RecordRow } from "../../xml";
import type { ImageSummary } from "../summary";
import { pose, repeats, required, sensor } from "./parts";

const picture: RecordRow<RepresentationSummary>[] = [
  leaf("jpeg_image_size", "integer", (r) => (r.format === "jpeg" ? r.bytes : null), { help: "In bytes." }),
  leaf("png_image_size", "integer", (r) => (r.format === "png" ? r.bytes : null), { help: "In bytes." }),
  leaf("image_mask_size", "integer", (r) => r.maskBytes, { help: "In bytes." }),
  leaf("image_width", "integer", (r) => r.width, { required }),
  leaf("image_height", "integer", (r) => r.height, { required }),
];

const parameter = (name: string, key: keyof RepresentationSummary): RecordRow<RepresentationSummary> =>
  leaf(name, "float", (r) => r[key], { required });

const pixel = [parameter("pixel_width", "pixelWidth"), parameter("pixel_height", "pixelHeight")];
const principalPointY = parameter("principal_point_y", "principalPointY");

function representation(
  name: string,
  kind: RepresentationKind,
  rows: RecordRow<RepresentationSummary>[],
): RecordRow<ImageSummary> {
  return group(name, (i) => i.representations.filter((r) => r.kind === kind), [...picture, ...rows], { repeats });
}

export const image: RecordRow<ImageSummary>[] = [
  leaf("name", "string", (i) => i.name),
  leaf("guid", "string", (i) => i.guid, { required }),
  leaf("representation", "string", (i) => i.representations[0]?.kind, { help: "Its projection, if it has one." }),
  leaf("description", "string", (i) => i.description),
  leaf("acquisition_datetime", "dateTime", (i) => i.acquired),
  leaf("associated_data3D_guid", "string", (i) => i.scanGuid, { help: "The scan that it was taken with." }),
  ...sensor,
  pose,
  representation("visual_ref_representation", "visualReference", []),
  representation("spherical_representation", "spherical", pixel),
  representation("pinhole_representation", "pinhole", [
    parameter("focal_length", "focalLength"),
    ...pixel,
    parameter("principal_point_x", "principalPointX"),
    principalPointY,
  ]),
  representation("cylindrical_representation", "cylindrical", [
    ...pixel,
    parameter("radius", "radius"),
    principalPointY,
  ]),
];
