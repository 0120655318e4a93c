// The elements that ASTM E2807 defines.
import type { RepresentationKind } from "../../cloud";
import { colourNames } from "../format";

export interface Rule {
  types: string[];
  required?: boolean;
  /** Of a Structure or CompressedVector. */
  children?: Map<string, Rule>;
  requiredChildren?: string[];
  /** Of a Vector. */
  item?: Rule;
  heterogeneous?: boolean;
  /** Its placeholders get a finding of their own. */
  judgedElsewhere?: boolean;
  /** It comes from sines and cosines, which leave a tiny number where 0 is meant. */
  mayBeNearZero?: boolean;
}

type Rules = Record<string, Rule>;

const string: Rule = { types: ["String"] };
const integer: Rule = { types: ["Integer"] };
const float: Rule = { types: ["Float"] };
const angle: Rule = { types: ["Float", "ScaledInteger"] };
const numeric: Rule = { types: ["Integer", "ScaledInteger", "Float"] };
const blob: Rule = { types: ["Blob"] };
const reading: Rule = { ...float, judgedElsewhere: true };
const posePart: Rule = { ...float, required: true, mayBeNearZero: true };

const required = (rule: Rule): Rule => ({ ...rule, required: true });
const all = (names: readonly string[], rule: Rule): Rules => Object.fromEntries(names.map((name) => [name, rule]));
const extremes = (...stems: string[]): string[] => stems.flatMap((stem) => [`${stem}Minimum`, `${stem}Maximum`]);
const vector = (item: Rule, heterogeneous = false): Rule => ({ types: ["Vector"], item, heterogeneous });

function structure(rules: Rules, type = "Structure"): Rule {
  const requiredChildren = Object.keys(rules).filter((name) => rules[name].required);
  return { types: [type], children: new Map(Object.entries(rules)), requiredChildren };
}

function compressedVector(fields: Rules): Rule {
  const codec = structure({ inputs: required(vector(string)), bitPackCodec: structure({}) });
  return structure({ prototype: required(structure(fields)), codecs: vector(codec) }, "CompressedVector");
}

const dateTime = structure({ dateTimeValue: required(reading), isAtomicClockReferenced: integer });

// The standard requires both halves, but a missing one is only a warning: see pose.ts.
const pose = structure({
  rotation: structure(all(["w", "x", "y", "z"], posePart)),
  translation: structure(all(["x", "y", "z"], posePart)),
});

const cartesianBounds = structure(all(extremes("x", "y", "z"), required(float)));
const sphericalBounds = structure({
  ...all(extremes("range", "elevation"), required(float)),
  ...all(["azimuthStart", "azimuthEnd"], float),
});

const pointFields: Rules = {
  ...all(["cartesianX", "cartesianY", "cartesianZ", "sphericalRange", "intensity", "timeStamp"], numeric),
  ...all(colourNames, numeric),
  ...all(["sphericalAzimuth", "sphericalElevation"], angle),
  ...all(["cartesianInvalidState", "sphericalInvalidState"], integer),
  ...all(["isIntensityInvalid", "isColorInvalid", "isTimeStampInvalid"], integer),
  ...all(["rowIndex", "columnIndex", "returnIndex", "returnCount"], integer),
};

const lineGroups = compressedVector({
  idElementValue: required(integer),
  ...all(["startPointIndex", "pointCount"], integer),
  cartesianBounds,
  sphericalBounds,
});

const scanOrImage: Rules = {
  guid: required(string),
  ...all(["name", "description", "sensorVendor", "sensorModel", "sensorSerialNumber"], string),
  pose,
};

const scan = structure({
  ...scanOrImage,
  points: required(compressedVector(pointFields)),
  originalGuids: vector(string),
  ...all(["sensorHardwareVersion", "sensorSoftwareVersion", "sensorFirmwareVersion"], string),
  ...all(["temperature", "relativeHumidity", "atmosphericPressure"], reading),
  ...all(["acquisitionStart", "acquisitionEnd"], dateTime),
  cartesianBounds,
  sphericalBounds,
  indexBounds: structure(all(extremes("row", "column", "return"), integer)),
  intensityLimits: structure(all(extremes("intensity"), numeric)),
  colorLimits: structure(all(extremes(...colourNames), numeric)),
  pointGroupingSchemes: structure({
    groupingByLine: structure({ idElementName: required(string), groups: required(lineGroups) }),
  }),
});

/** Projections first. */
export const representationParameters: Record<RepresentationKind, string[]> = {
  spherical: ["pixelWidth", "pixelHeight"],
  pinhole: ["focalLength", "pixelWidth", "pixelHeight", "principalPointX", "principalPointY"],
  cylindrical: ["radius", "principalPointY", "pixelWidth", "pixelHeight"],
  visualReference: [],
};

const representations = Object.entries(representationParameters).map(([kind, parameters]) => [
  `${kind}Representation`,
  structure({
    ...all(["jpegImage", "pngImage", "imageMask"], blob),
    ...all(["imageWidth", "imageHeight"], required(integer)),
    ...all(parameters, required(float)),
  }),
]);

const image = structure({
  ...scanOrImage,
  associatedData3DGuid: string,
  acquisitionDateTime: dateTime,
  ...Object.fromEntries(representations),
});

export const rootRule: Rule = structure({
  ...all(["formatName", "guid"], required(string)),
  ...all(["versionMajor", "versionMinor"], required(integer)),
  ...all(["e57LibraryVersion", "coordinateMetadata"], string),
  creationDateTime: dateTime,
  data3D: vector(scan, true),
  images2D: vector(image, true),
});
