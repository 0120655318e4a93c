import { distanceMetres, type Position } from "./position";

/** A town, and how far from its middle an address can still bear its name. */
export interface TownReach extends Position {
  reachMetres: number;
}

/** Where a position or a part of an address can lie. With it, two files' values are compared without a gazetteer. */
export interface Whereabouts {
  /** The towns of its name. */
  towns?: TownReach[];
  /** ISO 3166 codes. A position near a border has several. */
  countries?: string[];
}

export function isInReach(position: Position, towns: TownReach[]): boolean {
  return towns.some((town) => distanceMetres(position, town) <= town.reachMetres);
}
