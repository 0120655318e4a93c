import type { Deposit, Description } from "../deposit/deposit";
import { distanceMetres } from "../geo/position";
import { hasIdentifier, identifiersOf, latestStep, type Building } from "./building";
import { catalogueOrigin, statedFor, type Values } from "./entry";
import { positionOf, summaryOf, type BuildingSummary } from "./summary";

/** A building of the catalogue that a new deposit may be of. */
export interface KnownBuilding {
  summary: BuildingSummary;
  description: Values;
  matchedBy: "identifier" | "position";
  /** Null if either has no position. */
  distanceMetres: number | null;
}

/** Two people who mark one large building on a map land about this far apart. */
const nearMetres = 100;
const mostOffers = 5;

/** Best first. A building that this very deposit has been exported for is no news, and is left out. */
export function knownBuildings(buildings: Building[], asset: Values, depositId: string): KnownBuilding[] {
  const [identifiers, position] = [identifiersOf(asset), positionOf(asset)];
  const offers = buildings.flatMap((building): KnownBuilding[] => {
    if (building.timeline.some(({ entry }) => entry.depositId === depositId)) return [];
    const { description } = latestStep(building);
    const there = positionOf(description);
    const metres = position && there ? distanceMetres(position, there) : null;
    const identified = identifiers.some((identifier) => hasIdentifier(building, identifier));
    if (!identified && (metres === null || metres > nearMetres)) return [];
    const matchedBy = identified ? "identifier" : "position";
    return [{ summary: summaryOf(building), description, matchedBy, distanceMetres: metres }];
  });
  const remoteness = (offer: KnownBuilding): number =>
    offer.matchedBy === "identifier" ? -1 : (offer.distanceMetres ?? 0);
  return offers.sort((a, b) => remoteness(a) - remoteness(b)).slice(0, mostOffers);
}

/**
 * The deposit's description with the known building's id and values. What a person typed or imported stays, so the
 * catalogue replaces only what the files suggested; identifiers that were typed follow the known ones.
 */
export function takeOver({ asset }: Pick<Deposit, "asset">, { description, summary }: KnownBuilding): Description {
  const origin = { kind: "imported", from: catalogueOrigin } as const;
  const own = (element: string): Description[string] =>
    statedFor(asset, element).filter((value) => value.origin.kind === "typed" || value.origin.kind === "imported");
  // A latitude means nothing beside the longitude of another position.
  const keepsPosition = own("latitude").length + own("longitude").length > 0 && asset.latitude && asset.longitude;

  const result = { ...asset };
  for (const [element, values] of Object.entries(description)) {
    const kept = element === "latitude" || element === "longitude" ? keepsPosition : own(element).length > 0;
    if (!kept) result[element] = values.map((value) => ({ ...value, origin }));
  }
  const known = [...new Set([summary.id, ...identifiersOf(description)])];
  const others = own("Identifier").filter(({ text }) => !known.includes(text.trim()));
  return { ...result, Identifier: [...known.map((text) => ({ text, origin })), ...others] };
}
