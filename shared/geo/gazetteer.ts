import { nameKey, wordsOf } from "../i18n";
import { countryFinder } from "./countries";
import { distanceMetres, type Position } from "./position";
import type { TownReach } from "./whereabouts";

export interface GazetteerPlace extends Position {
  geonamesId: number;
  name: string;
  /** ISO 3166-1 alpha-2. */
  country: string;
  population: number;
  /** A quarter of a town, or a place that is gone: it can be searched for, but is nobody's postal town. */
  minor: boolean;
}

/** All places, by row. Most questions are answered from a few rows, so a place is made only when it is asked for. */
export interface PlaceTable {
  latitudes: Float64Array;
  longitudes: Float64Array;
  populations: Int32Array;
  name(row: number): string;
  /** The first byte of the name in UTF-8. */
  initial(row: number): number;
  country(row: number): string;
  /** The same object each time. */
  place(row: number): GazetteerPlace;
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

const spellingsOf = (key: string): string[] => sameTowns.find((names) => names.includes(key)) ?? [key];

export function geonamesUri({ geonamesId }: GazetteerPlace): string {
  return `https://sws.geonames.org/${geonamesId}/`;
}

/** The nearest town may lie across a border. */
const borderMetres = 15_000;
const metropolis = 3_000_000;
/** A degree of latitude is never shorter. */
const degreeMetres = 110_000;

const reachOf = ({ population }: GazetteerPlace): number => (population >= metropolis ? 60_000 : 40_000);

export class Gazetteer {
  #keys?: string[];
  #findCountry?: (name: string) => string | undefined;

  constructor(private readonly table: PlaceTable) {}

  /** The code of a country that an address names, if it is known. */
  countryCalled(name: string): string | undefined {
    if (!name.trim()) return undefined;
    if (!this.#findCountry) {
      const codes = new Set<string>();
      this.table.populations.forEach((_, row) => codes.add(this.table.country(row)));
      this.#findCountry = countryFinder([...codes]);
    }
    return this.#findCountry(name);
  }

  /** By `name` or `name, country`: whole names first, then those that begin so, then those that contain it. */
  search(query: string, limit: number): GazetteerPlace[] {
    const [name, ...rest] = query.split(",");
    const country = this.countryCalled(rest.at(-1) ?? "");
    const key = townKey(name);
    if (!key) return [];
    const keys = (this.#keys ??= Array.from(this.table.populations, (_, row) => townKey(this.table.name(row))));
    const fitting = (fits: (known: string) => boolean): GazetteerPlace[] =>
      this.#largest((row) => fits(keys[row]) && (!country || this.table.country(row) === country), limit);
    const same = spellingsOf(key);
    const found = [
      fitting((known) => same.includes(known)),
      fitting((known) => known.startsWith(key)),
      fitting((known) => known.includes(key)),
    ];
    return [...new Set(found.flat())].slice(0, limit);
  }

  /** The towns that an address can mean by a name. "Newcastle" can mean Newcastle upon Tyne. */
  townsCalled(name: string, country?: string): (TownReach & { population: number })[] {
    // A postal code often stands in the same field.
    const key = townKey(name.replace(/^\s*(?:[A-Z]{1,2}-)?\d{4,5}(?: ?[A-Z]{2})?\s/, ""));
    if (!/^[a-z]/.test(key)) return [];
    const keys = spellingsOf(key);
    const initials = new Set(keys.map((spelling) => spelling.toUpperCase().charCodeAt(0)));
    const isCalled = (row: number): boolean => {
      const initial = this.table.initial(row);
      if (initial >= 65 && initial <= 90 && !initials.has(initial)) return false;
      if (country && this.table.country(row) !== country) return false;
      const words = wordsOf(this.table.name(row));
      return words.some((_, last) => keys.includes(townKey(words.slice(0, last + 1).join(""))));
    };
    return this.#largest(isCalled, Infinity).map((place) => {
      const { latitude, longitude, population } = place;
      return { latitude, longitude, population, reachMetres: reachOf(place) };
    });
  }

  nearest(position: Position): NearPlace | null {
    const { latitudes, longitudes } = this.table;
    let best: NearPlace | null = null;
    let degrees = Infinity;
    for (let row = 0; row < latitudes.length; row++) {
      if (Math.abs(latitudes[row] - position.latitude) > degrees) continue;
      const metres = distanceMetres(position, { latitude: latitudes[row], longitude: longitudes[row] });
      if ((best && metres >= best.metres) || this.table.place(row).minor) continue;
      best = { place: this.table.place(row), metres };
      degrees = metres / degreeMetres;
    }
    return best;
  }

  /** The countries in which a position may lie. */
  countriesAt(position: Position): string[] {
    const metres = (this.nearest(position)?.metres ?? 0) + borderMetres;
    return [...new Set(this.within(position, metres).map(({ country }) => country))];
  }

  /** The largest first. */
  within(position: Position, metres: number): GazetteerPlace[] {
    const { latitudes, longitudes } = this.table;
    const isNear = (row: number): boolean =>
      Math.abs(latitudes[row] - position.latitude) * degreeMetres <= metres &&
      distanceMetres(position, { latitude: latitudes[row], longitude: longitudes[row] }) <= metres;
    return this.#largest(isNear, Infinity);
  }

  /** The largest places in a part of the map. */
  largestIn(southWest: Position, northEast: Position, limit: number): GazetteerPlace[] {
    const { latitudes, longitudes } = this.table;
    const isInside = (row: number): boolean =>
      latitudes[row] >= southWest.latitude &&
      latitudes[row] <= northEast.latitude &&
      longitudes[row] >= southWest.longitude &&
      longitudes[row] <= northEast.longitude;
    return this.#largest(isInside, limit);
  }

  #largest(fits: (row: number) => boolean, limit: number): GazetteerPlace[] {
    const { populations } = this.table;
    const rows: number[] = [];
    for (let row = 0; row < populations.length; row++) if (fits(row)) rows.push(row);
    rows.sort((a, b) => populations[b] - populations[a]);
    return rows.slice(0, limit).map((row) => this.table.place(row));
  }
}
