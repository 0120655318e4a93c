import type { IdsDocument } from "../inspection/inspection";

/** An archive's rules for what it takes in. */
export interface Policy {
  name: string;
  /** Elements that must be filled beyond buildm's own required ones, as `asset.ELEMENT` or `object.ELEMENT`. */
  requiredElements: string[];
  ids: IdsDocument[];
}
