import { msg, phrase, series, type Message } from "../i18n";
import { countryName } from "./countries";
import type { Gazetteer, NearPlace } from "./gazetteer";
import { distanceMetres, isOnEarth, type Position } from "./position";
import { isInReach } from "./whereabouts";

export interface Address {
  town: string;
  country: string;
}

export interface PositionCheck {
  nearest: NearPlace | null;
  /** What speaks against the position, and the one that was probably meant. */
  doubt: { message: Message; meant: Position | null } | null;
}

/** A position with what the map says of it. */
export interface Spot {
  position: Position;
  /** Null if it is not on the Earth. */
  nearest: NearPlace | null;
  isAtSea: boolean;
}

const nearTownMetres = 40_000;
const remoteMetres = 100_000;
/** A spot in the middle of one large town has no address in another, unless that is a city with suburbs of such size. */
const otherTown = { middleMetres: 3_000, apartMetres: 15_000, population: 50_000, cityPopulation: 500_000 };

interface Slip {
  position: Position;
  text: string;
}

function slipsOf({ latitude, longitude }: Position): Slip[] {
  const swapped = msg("Latitude and longitude seem to be swapped. The other way round, the building is near {place}.");
  const unsigned = msg(
    "A sign seems to be wrong: south and west are negative. With it changed, the building is near {place}.",
  );
  const slips: Slip[] = [
    { position: { latitude: longitude, longitude: latitude }, text: swapped },
    { position: { latitude, longitude: -longitude }, text: unsigned },
    { position: { latitude: -latitude, longitude }, text: unsigned },
    { position: { latitude: -latitude, longitude: -longitude }, text: unsigned },
  ];
  return slips.filter(({ position }) => isOnEarth(position));
}

/** Holds a position against the address, or without one against where people live. Countries are named in `language`. */
export function checkPosition(gazetteer: Gazetteer, spot: Spot, address: Address, language: string): PositionCheck {
  const { position, nearest, isAtSea } = spot;
  const doubted = (message: Message, meant: Position | null = null): PositionCheck => ({
    nearest,
    doubt: { message, meant },
  });
  if (position.latitude === 0 && position.longitude === 0) {
    return doubted(phrase("Latitude 0, longitude 0 lies in the Atlantic. Programs write it when no place was chosen."));
  }
  const country = gazetteer.countryCalled(address.country);
  const towns = gazetteer.townsCalled(address.town, country);
  const toTown = (at: Position): number => Math.min(...towns.map((town) => distanceMetres(at, town)));
  const inCountry = (at: Position): boolean => !country || gazetteer.countriesAt(at).includes(country);
  const named = ({ place }: NearPlace): string => `${place.name}, ${countryName(place.country, language)}`;
  const inOtherTown = (): boolean =>
    toTown(position) > otherTown.apartMetres &&
    towns.every(({ population }) => population < otherTown.cityPopulation) &&
    gazetteer
      .within(position, otherTown.middleMetres)
      .some(({ population, minor }) => !minor && population >= otherTown.population);

  const remote = !nearest || nearest.metres > remoteMetres;
  const abroad = !remote && !inCountry(position);
  const outOfTown = towns.length > 0 && (!isInReach(position, towns) || inOtherTown());
  if (!remote && !abroad && !outOfTown && !isAtSea) return { nearest, doubt: null };

  const offBy = (at: Position): number => (towns.length > 0 ? toTown(at) : (gazetteer.nearest(at)?.metres ?? Infinity));
  // A lone station on land has a town at one of its mirror images by mere chance.
  const mayHaveSlipped = isAtSea || !nearest || towns.length > 0 || country !== undefined;
  const [slip] = (mayHaveSlipped ? slipsOf(position) : [])
    .map((slip) => ({ ...slip, metres: offBy(slip.position) }))
    .filter(({ metres, position: at }) => metres <= nearTownMetres && inCountry(at))
    .sort((a, b) => a.metres - b.metres);
  const meantPlace = slip && gazetteer.nearest(slip.position);
  if (meantPlace) {
    const hint = { text: slip.text, values: { place: named(meantPlace) } };
    return doubted(isAtSea ? series([phrase("The coordinates lie at sea."), hint], " ") : hint, slip.position);
  }
  if (!nearest) return { nearest, doubt: null };

  const kilometres = (metres: number): number => Math.round(metres / 1000);
  const [place, distance] = [named(nearest), kilometres(nearest.metres)];
  if (isAtSea) return doubted(phrase("The coordinates lie at sea, {distance} km from {place}.", { distance, place }));
  if (remote) return doubted(phrase("No town lies within {distance} km of these coordinates.", { distance }));
  if (abroad) {
    const values = { place, country: address.country };
    return doubted(phrase("The coordinates lie near {place}, but the address says {country}.", values));
  }
  const values = { distance: kilometres(toTown(position)), town: address.town };
  return doubted(phrase("The coordinates lie {distance} km from the nearest known place called {town}.", values));
}
