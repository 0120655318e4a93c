import { distanceMetres, isOnEarth } from "../../geo";
import { phrase, type Message } from "../../i18n";
import type { IfcCode } from "../findings";
import { faultAtOrigin, type Candidates, type CandidateOrigin } from "./candidates";
import { defaultPlaceAt, type DefaultPlace } from "./default-places";
import { doubts } from "./doubts";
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

/** Offers the positions of the sites and of the map conversion. Returns the default at which a site lies, if one does. */
export function offerPositions(
  sites: SiteAngles[],
  located: MapPosition | null,
  candidates: Candidates,
): DefaultPlace | null {
  let defaultPlace: DefaultPlace | null = null;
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
    const atPosition = { where: site.origin.where, target: { field: "asset.latitude" } };
    const place = defaultPlaceAt(position);
    const distance = located ? distanceMetres(position, located.position) : 0;
    const disagrees = distance > agreementMetres;
    if (place) {
      const message = phrase("The site lies at {latitude}, {longitude}, a default position: {place}.", {
        ...position,
        place: place.label,
      });
      candidates.log.add("ifc-default-coordinates", message, atPosition);
    } else if (disagrees) {
      const kilometres = Math.round(distance / 1000);
      candidates.log.add(
        "ifc-positions-disagree",
        phrase("The site lies {kilometres} km from where the map conversion puts it.", { kilometres }),
        atPosition,
      );
    }
    defaultPlace ??= place;
    const doubt = place ? doubts.defaultPosition : faulty ? doubts.malformedAngle : disagrees ? doubts.disagrees : null;
    const isRough = [site.latitude, site.longitude].every((parts) => parts.slice(2).every((part) => part === 0));
    candidates.offerPosition(position, site.origin, doubt ?? (isRough ? doubts.roughPosition : null));
  }
  if (located) candidates.offerPosition(located.position, located.origin, located.doubt);
  return defaultPlace;
}
