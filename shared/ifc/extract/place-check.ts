import { distanceMetres, type Atlas, type Position } from "../../geo";
import { phrase, type Message } from "../../i18n";
import type { Finding } from "../../inspection";
import { newIfcLog } from "../findings";
import type { BuildmCandidate } from "../summary";
import { trustedFirst } from "./candidates";
import { doubts, isWorthless } from "./doubts";

/** How near to its town a position must be to confirm it, and to be confirmed though it is in whole minutes. */
const [inTownMetres, middleMetres] = [15_000, 5_000];
/** A name that more towns share says little of where a building is. */
const mostNamesakes = 30;

/**
 * Holds a model's positions against its address and the map. It also notes where the address and the positions lie, so
 * that a deposit can hold those of one file against those of another. The atlas is loaded only if there is work for it.
 */
export async function checkPlaces(
  given: BuildmCandidate[],
  loadAtlas: () => Promise<Atlas>,
): Promise<{ candidates: BuildmCandidate[]; findings: Finding[] }> {
  const candidates = given.map((candidate) => ({ ...candidate }));
  const all = (name: string): BuildmCandidate[] => candidates.filter(({ element }) => element === name);
  const [town, country] = ["postalLocality", "addressCountry"].map((name) => all(name).find(({ doubt }) => !doubt));
  const longitudes = all("longitude");
  const pairs = all("latitude")
    .map((north, at) => [north, longitudes[at]])
    .filter(([{ doubt }]) => doubt === null || doubt === doubts.roughPosition);
  if (pairs.length === 0 && !town && !country) return { candidates, findings: [] };

  const atlas = await loadAtlas();
  const { gazetteer } = atlas;
  const log = newIfcLog();
  const namesakes = gazetteer.townsCalled(town?.text ?? "");
  for (const [north, east] of pairs) {
    const position: Position = { latitude: Number(north.text), longitude: Number(east.text) };
    const { doubt } = await atlas.check(position, { town: town?.text ?? "", country: country?.text ?? "" }, "en");
    const isInTown = namesakes.some(
      (place) => distanceMetres(position, place) <= (north.doubt ? middleMetres : inTownMetres),
    );
    const report = (message: Message): void =>
      log.add("ifc-doubtful-position", message, {
        where: north.wording ?? north.where,
        target: { field: "asset.latitude" },
      });
    if (isInTown) {
      // Town and position outvote the country, where Revit puts a state: IL is not Israel then.
      if (doubt && country && !gazetteer.countriesAt(position).includes(gazetteer.countryCalled(country.text) ?? ""))
        country.doubt = doubts.againstPosition;
      north.doubt = east.doubt = null;
    } else if (doubt) {
      north.doubt = east.doubt = town || country ? doubts.againstAddress : doubts.remotePosition;
      report(doubt.message);
    } else if (north.doubt && pairs.length === 1) {
      report(
        phrase("The site lies at {latitude}, {longitude}. {doubt}", { ...position, doubt: { text: north.doubt } }),
      );
    }
    if (!isWorthless(north.doubt)) north.whereabouts = { countries: gazetteer.countriesAt(position) };
  }

  const code = country && !country.doubt ? gazetteer.countryCalled(country.text) : undefined;
  if (country && code) country.whereabouts = { countries: [code] };
  const towns = town ? gazetteer.townsCalled(town.text, code) : [];
  if (town && towns.length > 0 && towns.length <= mostNamesakes)
    town.whereabouts = {
      towns: towns.map(({ latitude, longitude, reachMetres }) => ({ latitude, longitude, reachMetres })),
    };
  return { candidates: trustedFirst(candidates), findings: log.findings };
}
