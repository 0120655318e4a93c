import type { Bounds } from "../../geometry";
import { group, itself, leaf, type RecordRow } from "../../xml";
import type { DeclaredLimits, ScanSummary, ValueRange } from "../summary";
import { limits, pose, repeats, required, sensor } from "./parts";
import { pointFields } from "./point-fields";

type Declared<Name extends keyof DeclaredLimits> = NonNullable<DeclaredLimits[Name]>;

const indexBounds: RecordRow<Declared<"indexBounds">>[] = [
  leaf("row_minimum", "integer", (bounds) => bounds.rowMinimum),
  leaf("row_maximum", "integer", (bounds) => bounds.rowMaximum),
  leaf("col_minimum", "integer", (bounds) => bounds.columnMinimum),
  leaf("col_maximum", "integer", (bounds) => bounds.columnMaximum),
  leaf("return_minimum", "integer", (bounds) => bounds.returnMinimum),
  leaf("return_maximum", "integer", (bounds) => bounds.returnMaximum),
];

const cartesianBounds = ["x", "y", "z"].flatMap((name, axis) =>
  limits(name, "float", ({ min, max }: Bounds) => ({ min: min[axis], max: max[axis] })),
);

const sphericalBounds: RecordRow<Declared<"sphericalBounds">>[] = [
  ...limits<Declared<"sphericalBounds">>("range", "float", (bounds) => bounds.range),
  ...limits<Declared<"sphericalBounds">>("elevation", "float", (bounds) => bounds.elevation),
  leaf("azimuth_minimum", "float", (bounds) => bounds.azimuthStart),
  leaf("azimuth_maximum", "float", (bounds) => bounds.azimuthEnd),
];

const colorLimits: RecordRow<Declared<"colorLimits">>[] = [
  ...limits<Declared<"colorLimits">>("color_red", "integer", (color) => color.red),
  // The official XSD types this one maximum as a float.
  ...limits<Declared<"colorLimits">>("color_green", "integer", (color) => color.green, "float"),
  ...limits<Declared<"colorLimits">>("color_blue", "integer", (color) => color.blue),
];

export const scan: RecordRow<ScanSummary>[] = [
  leaf("guid", "string", (s) => s.guid, { required }),
  leaf("name", "string", (s) => s.name),
  leaf("original_guids", "string", (s) => s.originalGuids, { repeats, help: "The scans that it was made from." }),
  leaf("description", "string", (s) => s.description),
  ...sensor,
  leaf("sensor_hardware_version", "string", (s) => s.sensor.hardwareVersion),
  leaf("sensor_software_version", "string", (s) => s.sensor.softwareVersion),
  leaf("sensor_firmware_version", "string", (s) => s.sensor.firmwareVersion),
  leaf("temperature", "float", (s) => s.temperature, { help: "In °C." }),
  leaf("relative_humidity", "float", (s) => s.relativeHumidity, { help: "In per cent." }),
  leaf("atmospheric_pressure", "float", (s) => s.atmosphericPressure, { help: "In Pa." }),
  leaf("acquisition_start", "dateTime", (s) => s.acquisitionStart),
  leaf("acquisition_end", "dateTime", (s) => s.acquisitionEnd),
  pose,
  group("index_bounds", (s) => s.declared.indexBounds, indexBounds, { help: "As declared." }),
  group("cartesian_bounds", (s) => s.declared.cartesianBounds ?? s.bounds, cartesianBounds, {
    help: "In metres: as declared, or measured where the scan declares none.",
  }),
  group("sphericalbounds", (s) => s.declared.sphericalBounds, sphericalBounds, {
    help: "In metres and radians, as declared.",
  }),
  group("intensity_limits", (s) => s.declared.intensityLimits, limits("intensity", "integer", itself<ValueRange>), {
    help: "Left out where the limits are not whole numbers.",
  }),
  group("color_limits", (s) => s.declared.colorLimits, colorLimits),
  leaf("pointSize", "integer", (s) => s.points, { required, help: "The number of points, valid or not." }),
  group("point_fields", itself, pointFields, { required, help: "What each point holds." }),
];
