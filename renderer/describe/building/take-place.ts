// Ways in which a person gives the building's place, each as one step of undo.
import type { DescribedValue, Description } from "../../../shared/deposit";
import { readPosition } from "../../../shared/describe";
import { countryName, formatDegrees, geonamesUri, type GazetteerPlace, type Position } from "../../../shared/geo";
import { msg } from "../../../shared/i18n";
import { locale } from "../../i18n";
import { changeBuilding } from "../change";

export function positionValues({ latitude, longitude }: Position, how: string): Description {
  const value = (degrees: number): DescribedValue[] => [
    { text: formatDegrees(degrees), origin: { kind: "derived", how } },
  ];
  return { latitude: value(latitude), longitude: value(longitude) };
}

export function addressValues(place: GazetteerPlace): Description {
  const origin = { kind: "derived", how: msg("From the gazetteer (GeoNames)") } as const;
  return {
    postalLocality: [{ text: place.name, uri: geonamesUri(place), origin }],
    addressCountry: [{ text: countryName(place.country, locale()), origin }],
  };
}

/** Takes the town as the address, and its middle as the position. */
export function takeTown(place: GazetteerPlace): void {
  const middle = positionValues(place, msg("The middle of the town (GeoNames): pick the building itself if you can"));
  changeBuilding({ ...middle, ...addressValues(place) });
}

/** Takes a pair of coordinates or a link to a map, if the text is one. */
export function takePair(written: string): boolean {
  const pair = readPosition(written);
  const typed = (text: string): DescribedValue[] => [{ text, origin: { kind: "typed" } }];
  if (pair) changeBuilding({ latitude: typed(pair.latitude), longitude: typed(pair.longitude) });
  return pair !== null;
}
