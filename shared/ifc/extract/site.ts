import { distanceMetres, isOnEarth } from "../../geo";
import { phrase, type Message } from "../../i18n";
import type { IfcCode } from "../findings";
import { faultAtOrigin, type Candidates, type CandidateOrigin } from "./candidates";
import { defaultPlaceAt, doubts } from "./doubts";
import type { MapPosition } from "./map-conversion";

/** A site's angles, in degrees, minutes, seconds and millionths of a second. */
export interface SiteAngles {
  latitude: number[];
  longitude: number[];
  origin: CandidateOrigin;
}

const partsPerDegree = [1, 60, 3600, 3.6e9];
const partLimits = [Infinity, 60, 60, 1e6];
/** A site's coordinates often mark only the town. */
const agreementMetres = 5_000;

const isNegative = (part: number): boolean => part < 0 || Object.is(part, -0);

/** Negative if any part has a minus sign, since (0,-30,0) has nowhere else to put it. */
export function toDegrees(parts: number[]): number | null {
  if (parts.length === 0) return null;
  const size = parts.slice(0, 4).reduce((sum, part, i) => sum + Math.abs(part) / partsPerDegree[i], 0);
  const degrees = Number(size.toFixed(9));
  return parts.some(isNegative) && degrees > 0 ? -degrees : degrees;
}

function angleFault(parts: number[]): Message | null {
  const values = { angle: parts.slice(0, 5).join(), degrees: toDegrees(parts) ?? NaN };
  if (parts.length < 3 || parts.length > 4)
    return phrase("The angle ({angle}) does not have three or four parts. It is read as {degrees}°.", values);
  if (parts.some(isNegative) && parts.some((part) => part > 0))
    return phrase("The angle ({angle}) mixes signs, which IFC forbids. It is read as {degrees}°.", values);
  if (parts.some((part, i) => Math.abs(part) >= partLimits[i]))
    return phrase("The angle ({angle}) has a part that is out of range. It is read as {degrees}°.", values);
  return null;
}

/** Offers the positions of the sites and of the map conversion. True if a site lies at a default. */
export function offerPositions(sites: SiteAngles[], located: MapPosition | null, candidates: Candidates): boolean {
  let isAtDefault = false;
  for (const site of sites) {
    const [latitude, longitude] = [toDegrees(site.latitude), toDegrees(site.longitude)];
    if (latitude === null || longitude === null) continue;
    const position = { latitude, longitude };
    const report = (code: IfcCode, message: Message): void =>
      candidates.log.add(code, message, faultAtOrigin(site.origin));
    const faulty = angleFault(site.latitude) ?? angleFault(site.longitude);
    if (faulty) report("ifc-angle", faulty);
    if (!isOnEarth(position)) {
      report("ifc-angle", phrase("Latitude {latitude}, longitude {longitude} is not on the Earth.", position));
      continue;
    }
    const place = defaultPlaceAt(position);
    const distance = located ? distanceMetres(position, located.position) : 0;
    const disagrees = distance > agreementMetres;
    if (place) {
      const message = phrase("The site lies at {latitude}, {longitude}, a default position: {place}.", {
        ...position,
        place,
      });
      report("ifc-default-coordinates", message);
    } else if (disagrees) {
      const kilometres = Math.round(distance / 1000);
      report(
        "ifc-positions-disagree",
        phrase("The site lies {kilometres} km from where the map conversion puts it.", { kilometres }),
      );
    }
    isAtDefault ||= place !== null;
    const doubt = place ? doubts.defaultPosition : faulty ? doubts.malformedAngle : disagrees ? doubts.disagrees : null;
    candidates.offerPosition(position, site.origin, doubt);
  }
  if (located) candidates.offerPosition(located.position, located.origin, located.doubt);
  return isAtDefault;
}
