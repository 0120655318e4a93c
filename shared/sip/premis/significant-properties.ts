import type { E57Summary } from "../../e57/summary";
import type { IfcSummary } from "../../ifc/summary";
import type { Inspection } from "../../inspection/inspection";

type Values = Record<string, string | number | null | undefined>;

/**
 * What a migration of a scan or model must keep (DURAARK D3.3.1, 2.1.1). A file that could not be read whole has
 * none, because figures of a part would pass for those of the whole.
 */
export function significantProperties({ status, e57, ifc }: Inspection): { type: string; value: string }[] {
  if (status === "damaged" || ifc?.partial) return [];
  const values = e57 ? ofScan(e57) : ifc ? ofModel(ifc) : {};
  return Object.entries(values).flatMap(([type, value]) => ((value ?? "") === "" ? [] : { type, value: `${value}` }));
}

function ofScan({ scans, images, points, validPoints, posedBounds, coordinateMetadata }: E57Summary): Values {
  const corner = (coordinates?: readonly number[]): string | undefined =>
    coordinates?.map((metres) => Number(metres.toFixed(4))).join(" ");
  return {
    "number of scans": scans.length,
    "number of points": points,
    "number of valid points": validPoints,
    "number of images": images.length,
    "point attributes": [...new Set(scans.flatMap(({ fields }) => fields.map(({ name }) => name)))].join(", "),
    "minimum x y z in metres": corner(posedBounds?.min),
    "maximum x y z in metres": corner(posedBounds?.max),
    "coordinate reference system": coordinateMetadata,
  };
}

function ofModel({ schema, schemaUsed, header, metresPerUnit, counts, geometry, mapConversion }: IfcSummary): Values {
  const declared = { schema, "model view definition": header.viewDefinitions.join(", ") };
  // The counts include subtypes, which only a known schema can tell.
  if (schemaUsed === null) return declared;
  return {
    ...declared,
    "unit of length in metres": metresPerUnit,
    "number of products": counts.products,
    "number of storeys": counts.storeys,
    "number of spaces": counts.spaces,
    "number of walls": counts.walls,
    "number of doors": counts.doors,
    "number of windows": counts.windows,
    "kinds of geometry": geometry.map(({ kind }) => kind).join(", "),
    "coordinate reference system": mapConversion?.crs?.name,
  };
}
