import { group, leaf, type RecordRow } from "../../xml";
import type { FieldSummary, ScanSummary, ValueRange } from "../summary";
import { limits, required } from "./parts";

type Scan = ScanSummary;

const field = (scan: Scan, name: string): FieldSummary | undefined => scan.fields.find((f) => f.name === name);
const fieldsLike = (scan: Scan, name: RegExp): FieldSummary[] => scan.fields.filter((f) => name.test(f.name));

const has = (element: string, name: string): RecordRow<Scan> =>
  leaf(element, "boolean", (scan) => field(scan, name) !== undefined, { required });

/** A group that is there only if the scan has one of the fields that it speaks of. */
const about = (name: string, fields: RegExp, rows: RecordRow<Scan>[]): RecordRow<Scan> =>
  group(name, (scan: Scan) => fieldsLike(scan, fields).length > 0 && scan, rows);

/** The limits that the prototype sets for all of these fields together. */
function span(fields: FieldSummary[]): ValueRange | null {
  if (fields.some((f) => f.minimum === null || f.maximum === null)) return null;
  return { min: Math.min(...fields.map((f) => f.minimum ?? 0)), max: Math.max(...fields.map((f) => f.maximum ?? 0)) };
}

const scaling = (element: string, fields: RegExp): RecordRow<Scan> =>
  leaf(
    element,
    "float",
    (scan) => fieldsLike(scan, fields).map((f) => f.scale ?? (f.type === "Integer" ? -1 : 0))[0] ?? 0,
    { required, help: "The scale of a ScaledInteger, -1 for an Integer, otherwise 0." },
  );

const largest = (f: FieldSummary | undefined): number | undefined => f?.maximum ?? f?.measured?.max;

/** A scan without the index has one row, column or return, and so the largest index 0. */
const largestIndex = (element: string, name: string): RecordRow<Scan> =>
  leaf(element, "integer", (scan) => (field(scan, name) ? largest(field(scan, name)) : 0), { required });

const distances = /^(cartesian[XYZ]|sphericalRange)$/;
const angles = /^spherical(Azimuth|Elevation)$/;

export const pointFields: RecordRow<Scan>[] = [
  about("cartesian_fields", /^cartesian/, [
    has("cartesian_x_field", "cartesianX"),
    has("cartesian_y_field", "cartesianY"),
    has("cartesian_z_field", "cartesianZ"),
    has("cartesian_invalid_state_field", "cartesianInvalidState"),
  ]),
  about("spherical_fields", /^spherical/, [
    has("spherical_range_field", "sphericalRange"),
    has("spherical_elevation_field", "sphericalElevation"),
    has("spherical_azimuth_field", "sphericalAzimuth"),
    has("spherical_invalid_state_field", "sphericalInvalidState"),
  ]),
  about("point_range", distances, [
    ...limits("point_range", "float", (scan: Scan) => span(fieldsLike(scan, distances))),
    scaling("point_range_scaled_integer", distances),
  ]),
  about("angles", angles, [
    ...limits("angle", "float", (scan: Scan) => span(fieldsLike(scan, angles))),
    scaling("angle_scaled_integer", angles),
  ]),
  about("index_fields", /^(rowIndex|columnIndex|returnIndex|returnCount)$/, [
    has("row_index_field", "rowIndex"),
    largestIndex("row_index_maximum", "rowIndex"),
    has("column_index_field", "columnIndex"),
    largestIndex("column_index_maximum", "columnIndex"),
    has("return_index_field", "returnIndex"),
    has("return_count_field", "returnCount"),
    largestIndex("return_maximum", "returnIndex"),
  ]),
  about("time_fields", /^timeStamp$/, [
    has("time_stamp_field", "timeStamp"),
    has("is_Time_Stamp_invalid", "isTimeStampInvalid"),
    leaf("time_Maximum", "float", (scan) => largest(field(scan, "timeStamp")), { required }),
  ]),
  about("intensity_color_fields", /^(intensity|color(Red|Green|Blue))$/, [
    has("intensity_field", "intensity"),
    has("is_intensity_invalid_field", "isIntensityInvalid"),
    scaling("intensity_scaled_integer", /^intensity$/),
    has("color_red_field", "colorRed"),
    has("color_green_field", "colorGreen"),
    has("color_blue_field", "colorBlue"),
    has("is_color_invalid_field", "isColorInvalid"),
  ]),
];
