/** An IDS file: the name that findings call it by, and its text. */
export interface IdsDocument {
  name: string;
  xml: string;
}

export interface InspectOptions {
  /** Also estimate the quality of a cloud's scans. */
  quality?: boolean;
  /** Also check an IFC model against these. */
  ids?: IdsDocument[];
}
