import { nameKey } from "../i18n";
import { countryIndex } from "./countries";
import { distanceMetres, type Position } from "./position";

export interface GazetteerPlace extends Position {
  geonamesId: number;
  name: string;
  /** ISO 3166-1 alpha-2. */
  country: string;
  population: number;
  /** A quarter of a town, or a place that is gone: it can be searched for, but is nobody's postal town. */
  minor: boolean;
}

export interface NearPlace {
  place: GazetteerPlace;
  metres: number;
}

/** GeoNames gives each place one name, now the English one and now its own. */
const sameTowns = (
  "Köln/Cologne München/Munich Nürnberg/Nuremberg Hannover/Hanover Braunschweig/Brunswick Wien/Vienna Genève/Geneva/Genf " +
  "Luzern/Lucerne Praha/Prague/Prag Warszawa/Warsaw/Warschau Kraków/Cracow/Krakau Roma/Rome/Rom Milano/Milan/Mailand " +
  "Venezia/Venice/Venedig Firenze/Florence/Florenz Napoli/Naples/Neapel Torino/Turin Genova/Genoa/Genua Lisboa/Lisbon/Lissabon " +
  "Sevilla/Seville København/Copenhagen/Kopenhagen Göteborg/Gothenburg Bruxelles/Brussels/Brussel Antwerpen/Antwerp Gent/Ghent " +
  "Brugge/Bruges DenHaag/TheHague Athina/Athens/Athen Moskva/Moscow/Moskau Kyiv/Kiev/Kiew Bucureşti/Bucharest/Bukarest " +
  "Beograd/Belgrade/Belgrad Beijing/Peking NewYork/NewYorkCity"
)
  .split(" ")
  .map((names) => names.split("/").map(townKey));

/** Köln, Koln and Koeln are one. */
function townKey(name: string): string {
  return nameKey(name).replace(/([aou])e/g, "$1");
}

export function geonamesUri({ geonamesId }: GazetteerPlace): string {
  return `https://sws.geonames.org/${geonamesId}/`;
}

export class Gazetteer {
  /** The largest first. */
  readonly #places: GazetteerPlace[];
  readonly #keys: string[];
  readonly #countries: Map<string, string>;

  constructor(places: GazetteerPlace[]) {
    this.#places = [...places].sort((a, b) => b.population - a.population);
    this.#keys = this.#places.map(({ name }) => townKey(name));
    this.#countries = countryIndex([...new Set(places.map(({ country }) => country))]);
  }

  /** The code of a country that an address names, if it is known. */
  countryCalled(name: string): string | undefined {
    return this.#countries.get(nameKey(name));
  }

  /** By `name` or `name, country`: whole names first, then those that begin so, then those that contain it. */
  search(query: string, limit: number): GazetteerPlace[] {
    const [name, ...rest] = query.split(",");
    const country = this.countryCalled(rest.at(-1) ?? "");
    const key = townKey(name);
    if (!key) return [];
    const fitting = (fits: (known: string) => boolean): GazetteerPlace[] =>
      this.#places.filter((place, at) => fits(this.#keys[at]) && (!country || place.country === country));
    const found = [
      this.called(name, country),
      fitting((known) => known.startsWith(key)),
      fitting((known) => known.includes(key)),
    ];
    return [...new Set(found.flatMap((places) => places.slice(0, limit)))].slice(0, limit);
  }

  called(name: string, country?: string): GazetteerPlace[] {
    const key = townKey(name);
    const keys = sameTowns.find((names) => names.includes(key)) ?? [key];
    return this.#places.filter((place, at) => keys.includes(this.#keys[at]) && (!country || place.country === country));
  }

  nearest(position: Position, country?: string): NearPlace | null {
    let best: NearPlace | null = null;
    for (const place of this.#places) {
      // A degree of latitude is never shorter than 110 km, which rules most places out without trigonometry.
      if (best && Math.abs(place.latitude - position.latitude) * 110_000 > best.metres) continue;
      if (place.minor || (country && place.country !== country)) continue;
      const metres = distanceMetres(position, place);
      if (!best || metres < best.metres) best = { place, metres };
    }
    return best;
  }

  /** The largest places in a part of the map. */
  largestIn(southWest: Position, northEast: Position, limit: number): GazetteerPlace[] {
    const inside = ({ latitude, longitude }: GazetteerPlace): boolean =>
      latitude >= southWest.latitude &&
      latitude <= northEast.latitude &&
      longitude >= southWest.longitude &&
      longitude <= northEast.longitude;
    return this.#places.filter(inside).slice(0, limit);
  }
}
