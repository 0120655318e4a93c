import { msg, phrase, type Message } from "../i18n";
import { countryName } from "./countries";
import type { Gazetteer, NearPlace } from "./gazetteer";
import { distanceMetres, isOnEarth, type Position } from "./position";

export interface Address {
  town: string;
  country: string;
}

export interface PositionCheck {
  nearest: NearPlace | null;
  /** What speaks against the position, and the one that was probably meant. */
  doubt: { message: Message; meant: Position | null } | null;
}

const withinTownMetres = 40_000;
const withinCountryMetres = 100_000;
/** The nearest town may lie across a border. */
const borderMetres = 15_000;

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
export function checkPosition(
  gazetteer: Gazetteer,
  position: Position,
  address: Address,
  language: string,
): PositionCheck {
  const nearest = isOnEarth(position) ? gazetteer.nearest(position) : null;
  const country = gazetteer.countryCalled(address.country);
  const towns = address.town.trim() ? gazetteer.called(address.town, country) : [];
  const toTown = (at: Position): number => Math.min(...towns.map((town) => distanceMetres(at, town)));
  const toAnyPlace = (at: Position, within?: string): number => gazetteer.nearest(at, within)?.metres ?? Infinity;
  const inCountry = (at: Position): boolean => !country || toAnyPlace(at, country) <= toAnyPlace(at) + borderMetres;
  const named = ({ place }: NearPlace): string => `${place.name}, ${countryName(place.country, language)}`;

  const remote = !nearest || nearest.metres > withinCountryMetres;
  const abroad = nearest !== null && !inCountry(position);
  const outOfTown = towns.length > 0 && toTown(position) > withinTownMetres;
  if (!remote && !abroad && !outOfTown) return { nearest, doubt: null };

  const offBy = (at: Position): number => (towns.length > 0 ? toTown(at) : toAnyPlace(at, country));
  const [slip] = slipsOf(position)
    .map((slip) => ({ ...slip, metres: offBy(slip.position) }))
    .filter(({ metres, position }) => metres <= withinTownMetres && inCountry(position))
    .sort((a, b) => a.metres - b.metres);
  const meantPlace = slip && gazetteer.nearest(slip.position);
  if (meantPlace)
    return {
      nearest,
      doubt: { message: { text: slip.text, values: { place: named(meantPlace) } }, meant: slip.position },
    };
  if (!nearest) return { nearest, doubt: null };

  const kilometres = (metres: number): number => Math.round(metres / 1000);
  const doubted = (message: Message): PositionCheck => ({ nearest, doubt: { message, meant: null } });
  if (remote) {
    return doubted(
      phrase("No town lies within {distance} km of these coordinates.", { distance: kilometres(nearest.metres) }),
    );
  }
  if (abroad) {
    const values = { place: named(nearest), country: address.country };
    return doubted(phrase("The coordinates lie near {place}, but the address says {country}.", values));
  }
  const values = { distance: kilometres(toTown(position)), town: address.town };
  return doubted(phrase("The coordinates lie {distance} km from the nearest known place called {town}.", values));
}
