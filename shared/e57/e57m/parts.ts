import type { Pose, Vec3 } from "../../geometry";
import { group, leaf, type RecordRow, type XsdType } from "../../xml";
import type { Sensor, ValueRange } from "../summary";

export const required = true;
export const repeats = true;

const rotation = (["w", "x", "y", "z"] as const).map((name) =>
  leaf<Pose["rotation"]>(name, "float", (quaternion) => quaternion[name], { required }),
);
const translation = ["x", "y", "z"].map((name, axis) =>
  leaf<{ translation: Vec3 }>(name, "float", (pose) => pose.translation[axis], { required }),
);

export const pose: RecordRow<{ pose: Pose | null }> = group(
  "pose",
  (source) => source.pose,
  [
    group("rotation", (p: Pose) => p.rotation, rotation, { help: "A unit quaternion." }),
    group("translation", (p: Pose) => p, translation, { help: "In metres." }),
  ],
  { help: "From its own frame to the file's." },
);

export const sensor: RecordRow<{ sensor: Sensor }>[] = [
  leaf("sensor_vendor", "string", (source) => source.sensor.vendor),
  leaf("sensor_model", "string", (source) => source.sensor.model),
  leaf("sensor_serial_number", "string", (source) => source.sensor.serialNumber),
];

/** The pair `NAME_minimum` and `NAME_maximum`. */
export function limits<Source>(
  name: string,
  type: XsdType,
  get: (source: Source) => Partial<ValueRange> | null | undefined,
  maximumType: XsdType = type,
): RecordRow<Source>[] {
  return [
    leaf(`${name}_minimum`, type, (source) => get(source)?.min, { required }),
    leaf(`${name}_maximum`, maximumType, (source) => get(source)?.max, { required }),
  ];
}
