import type { Deposit, Description } from "../deposit";
import { distanceMetres } from "../geo";
import { msg } from "../i18n";
import { distinctValues, uuidIn } from "../metadata";
import { hasIdentifier, catalogueIriOf, latestStep, type Building } from "./building";
import { catalogueOrigin, identifiersOf, statedPosition, statedFor, type CatalogueValues } from "./entry";
import { distinct } from "./groups";
import { givenIdentifiers, standIn } from "./identity";
import { buildingSummary, type BuildingSummary } from "./summary";

/** A building of the catalogue that a new deposit may be of. */
export interface KnownBuilding {
  summary: BuildingSummary;
  description: CatalogueValues;
  /** The identifiers that give a deposit the building's IRI and join it to its timeline. */
  linking: string[];
  matchedBy: "identifier" | "position";
  /** Null if either has no position. */
  distanceMetres: number | null;
}

/** Two people who mark one large building on a map land about this far apart. */
const nearMetres = 100;
const mostOffers = 5;

/** The origin of a number that may have come from a model, and so must not come to count as a person's. */
const furtherNumber = {
  kind: "derived",
  how: msg("A further number that the catalogue has for this building"),
} as const;

/** Best first. A building that this very deposit has been exported for is no news, and is left out. */
export function knownBuildings(buildings: Building[], asset: CatalogueValues, depositId: string): KnownBuilding[] {
  const [identifiers, position] = [identifiersOf(asset), statedPosition(asset)];
  const offers = buildings.flatMap((building): KnownBuilding[] => {
    if (building.timeline.some(({ entry }) => entry.depositId === depositId)) return [];
    const { description } = latestStep(building);
    const there = statedPosition(description);
    const metres = position && there ? distanceMetres(position, there) : null;
    const identified = identifiers.some((identifier) => hasIdentifier(building, identifier));
    if (!identified && (metres === null || metres > nearMetres)) return [];
    const matchedBy = identified ? "identifier" : "position";
    return [
      {
        summary: buildingSummary(building),
        description,
        linking: linkingIdentifiers(building),
        matchedBy,
        distanceMetres: metres,
      },
    ];
  });
  const remoteness = (offer: KnownBuilding): number =>
    offer.matchedBy === "identifier" ? -1 : (offer.distanceMetres ?? 0);
  return offers.sort((a, b) => remoteness(a) - remoteness(b)).slice(0, mostOffers);
}

/**
 * The deposit's description with the known building's id and values. What a person typed or imported stays, so the
 * catalogue replaces only what the files suggested; identifiers that were typed follow the known ones.
 */
export function takeOver({ asset }: Pick<Deposit, "asset">, { description, linking }: KnownBuilding): Description {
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
  const given = linking.map((text) => ({ text, origin }));
  const further = identifiersOf(description).map((text) => ({ text, origin: furtherNumber }));
  const fromModels = statedFor(asset, "Identifier").filter((value) => value.origin.kind === "extracted");
  return { ...result, Identifier: distinctValues([...given, ...own("Identifier"), ...fromModels, ...further]) };
}

function linkingIdentifiers(building: Building): string[] {
  const entries = building.timeline.map(({ entry }) => entry);
  const given = entries.flatMap(givenIdentifiers);
  const current = identifiersOf(latestStep(building).description).filter((text) => given.includes(text));
  const links = given.length > 0 ? [given[0], ...current] : [standIn(entries[0])];
  // The first UUID gives the IRI, so no other may come before the building's.
  const iri = catalogueIriOf(building);
  const hasUuidFirst = links.map(uuidIn).find(Boolean) === uuidIn(iri);
  return distinct(hasUuidFirst ? links : [iri, ...links]);
}
