import type { Whereabouts } from "../geo";
import type { Message } from "../i18n";
import type { ClassificationReference } from "../model";
import type { IdsResult } from "./ids/result";

/**
 * What inspection yields of an IFC file, as plain JSON. An unknown value is null, an `instance` is the number in the
 * instance's name (`#12`), and every list and text is cut at a length that `ifcLimits` states.
 */
export interface IfcSummary {
  /** As declared. */
  schema: string | null;
  /** The release that the file was checked against, such as `IFC4_ADD2_TC1`; null if it was not validated. */
  schemaUsed: string | null;
  /** What was checked. WHERE rules never are. */
  checked: { syntax: boolean; header: boolean; schema: boolean; whereRules: false };
  encoding: "step" | "xml";
  /** Set for an ifcZIP: the model inside it, which all other values describe. */
  container: { entry: string; bytes: number; otherEntries: number } | null;
  /** The file is cut off or was not read to its end, so all counts are lower bounds. */
  partial: boolean;
  /** The names of the lists below that were cut at their limit. */
  shortened: string[];

  instances: number;
  entityTypes: number;
  /** IfcProject.Name. */
  projectName: string | null;
  /** IfcProject.GlobalId as written. Copies and templates share it, and it may be malformed. */
  projectGlobalId: string | null;
  counts: IfcCounts;
  /** Instances by exact entity type, spelled as in the schema (`IfcWallStandardCase`), the most frequent first. */
  entityCounts: Record<string, number>;
  /** The OPTIONAL attributes of all instances that have a value; the percentage is a whole number. */
  optionalAttributes: { set: number; total: number; percentage: number } | null;

  header: IfcHeader;
  applications: IfcApplication[];
  contexts: IfcContext[];
  /** The project's units, then every other distinct IfcSIUnit. */
  units: IfcUnit[];
  /** The project's unit of length, in metres. */
  metresPerUnit: number | null;
  webLinks: IfcWebLink[];

  sites: IfcSite[];
  buildings: IfcBuilding[];
  /** Lowest first. */
  storeys: IfcStorey[];
  mapConversion: IfcMapConversion | null;
  roomGraph: IfcRoomGraph;

  /** Shape representations by kind of geometry, the most frequent first. */
  geometry: IfcGeometryKind[];
  /** Component libraries: IfcLibraryInformation, IfcProjectLibrary, and libraries known only by a reference. */
  libraries: IfcLibrary[];
  classifications: IfcClassification[];
  classificationReferences: IfcClassificationReference[];
  /** The level of detail: products per cubic metre. */
  density: IfcDensity | null;

  /** Values for buildm. Those of one element stand in order of trust, the best first. */
  candidates: BuildmCandidate[];
  /** One for each specification of the IDS files that a whole model was checked against. */
  ids?: IdsResult[];
}

/** Subtypes included. */
export interface IfcCounts {
  storeys: number;
  spaces: number;
  walls: number;
  windows: number;
  doors: number;
  columns: number;
  products: number;
  relationships: number;
  /** IfcPipeSegment, and plain IfcFlowSegment typed as a pipe, which is how IFC2X3 says it. */
  pipes: number;
  actors: number;
}

/** Decoded, otherwise as written. An empty or unset field is null, or left out of its list. */
export interface IfcHeader {
  description: string[];
  implementationLevel: string | null;
  name: string | null;
  timeStamp: string | null;
  /** `timeStamp` as an xsd:dateTime, with a zone only if the file gives one; null unless it is ISO 8601 with a time. */
  created: string | null;
  authors: string[];
  organizations: string[];
  preprocessor: string | null;
  originatingSystem: string | null;
  authorization: string | null;
  schemas: string[];
  /** The names inside `ViewDefinition [...]`. */
  viewDefinitions: string[];
  /** The rest of the description. */
  exportOptions: string[];
}

export interface IfcApplication {
  name: string | null;
  version: string | null;
  identifier: string | null;
  developer: string | null;
}

/** An IfcGeometricRepresentationContext. A subcontext has the dimensions, precision and north of its parent. */
export interface IfcContext {
  /** Such as `Model` or `Plan`. */
  type: string | null;
  /** Such as `Body` or `Axis`. */
  identifier: string | null;
  subcontext: boolean;
  dimensions: number | null;
  precision: number | null;
  trueNorth: number[] | null;
}

export interface IfcUnit {
  /** Such as `LENGTHUNIT`. */
  type: string | null;
  /** Prefix and name joined (`MILLIMETRE`), or the name of a converted unit (`FOOT`). */
  name: string;
  /** It is an IfcSIUnit. */
  si: boolean;
  /** The project's IfcUnitAssignment lists it. */
  assigned: boolean;
}

export interface IfcWebLink {
  url: string;
  /** The entity that holds the URL, such as `IfcClassificationReference`. */
  entity: string;
  count: number;
}

export interface IfcSite {
  /** Decimal degrees as written; null if unset. */
  latitude: number | null;
  longitude: number | null;
  /** In the project's unit of length. */
  elevation: number | null;
  instance: number;
  name: string | null;
}

export interface IfcBuilding {
  instance: number;
  name: string | null;
}

export interface IfcStorey {
  instance: number;
  name: string | null;
  elevationMetres: number | null;
  spaces: number;
  areaSquareMetres: number | null;
  /** stated: by the storey itself. spaces: the sum of its spaces' areas, stated or else measured from their outlines. */
  areaBasis: "stated" | "spaces" | null;
}

/** As written. */
export interface IfcMapConversion {
  /** An IfcMapConversion, an IfcRigidOperation, or the property set that stands for one in IFC2X3. */
  instance: number;
  entity?: string;
  /** With `northings`, a rigid operation's two coordinates, which are angles if its system is geographic. */
  eastings: number | null;
  northings: number | null;
  orthogonalHeight: number | null;
  xAxisAbscissa: number | null;
  xAxisOrdinate: number | null;
  scale: number | null;
  /** An IfcMapConversionScaled's factors for x, y and z. */
  factors?: number[];
  crs: IfcCrs | null;
  /** A point of the building in WGS 84; null unless the system is known and the result is plausible. */
  position: { latitude: number; longitude: number; approximate?: true } | null;
}

export interface IfcCrs {
  name: string | null;
  description: string | null;
  geodeticDatum: string | null;
  verticalDatum: string | null;
  mapProjection: string | null;
  mapZone: string | null;
  mapUnit: string | null;
  epsg: number | null;
}

/** Spaces joined by doors. */
export interface IfcRoomGraph {
  rooms: IfcRoom[];
  connections: IfcRoomConnection[];
}

export interface IfcRoom {
  instance: number;
  /** Usually the room's number. */
  name: string | null;
  longName: string | null;
  /** The instance of its storey. */
  storey: number | null;
  areaSquareMetres: number | null;
  /** The middle of its outline in the model's plan, in metres. */
  centre: [x: number, y: number] | null;
}

/** The instances of a door and its rooms. `to` is null where the door leads out of every modelled room. */
export interface IfcRoomConnection {
  door: number;
  from: number;
  to: number | null;
  /** boundaries: the file's space boundaries say so. geometry: the door stands on the rooms' outlines. */
  basis: "boundaries" | "geometry";
}

export interface IfcGeometryKind {
  /** The RepresentationType, such as `Brep`, `CSG`, `SweptSolid` or `Tessellation`. */
  kind: string;
  count: number;
}

export interface IfcLibrary {
  name: string | null;
  version: string | null;
  publisher: string | null;
  location: string | null;
}

export interface IfcClassification {
  name: string | null;
  source: string | null;
  edition: string | null;
  location: string | null;
}

/** Equal references are merged. */
export interface IfcClassificationReference extends ClassificationReference {
  /** How many objects it classifies. */
  objects: number;
}

export interface IfcDensity {
  productsPerCubicMetre: number;
  cubicMetres: number;
  /** stated: the volume of the buildings. spaces: the sum of the spaces' volumes. extent: the box around the elements' origins. */
  basis: "stated" | "spaces" | "extent";
}

export interface BuildmCandidate {
  /** asset: the building. object: this file. */
  subject: "asset" | "object";
  /** The element's name in buildm 2.2. */
  element: string;
  /** In the lexical form of the element's type. A latitude and its longitude have the same `instance`. */
  text: string;
  /** Null for the header, and for a count. */
  instance: number | null;
  /** The place in words, such as `#66 IfcProject.LongName`. */
  where: string;
  /** `where` as a message. It is given only if the place holds words of ours, and not just the file's own names. */
  wording?: Message;
  /** Why the value must not fill a field unasked, as a text for translation; null if nothing speaks against it. */
  doubt: string | null;
  /** For a latitude, a town and a country, as far as the gazetteer knows. */
  whereabouts?: Whereabouts;
}
