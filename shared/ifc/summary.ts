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
}

export interface IfcSummary {
  /** As declared. */
  schema: string | null;
  instances: number;
  entityTypes: number;
  projectName: string | null;
  counts: IfcCounts;
  /** As written; null if unset. */
  sites: { latitude: number | null; longitude: number | null }[];
}
