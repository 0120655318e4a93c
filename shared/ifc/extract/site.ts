import { distanceMetres, isOnEarth } from "../../geo/position";
import type { Candidates, Origin } from "./candidates";
import { defaultPlaceAt, doubts } from "./doubts";
import type { Located } from "./map-conversion";

/** A site's angles, in degrees, minutes, seconds and millionths of a second. */
export interface SiteAngles {
  latitude: number[];
  longitude: number[];
  origin: Origin;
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

function angleFault(parts: number[]): string | null {
  if (parts.length < 3 || parts.length > 4) return "does not have three or four parts";
  if (parts.some(isNegative) && parts.some((part) => part > 0)) return "mixes signs, which IFC forbids";
  return parts.some((part, i) => Math.abs(part) >= partLimits[i]) ? "has a part that is out of range" : null;
}

/** Offers the positions of the sites and of the map conversion. True if a site lies at a default. */
export function offerPositions(sites: SiteAngles[], located: Located | null, candidates: Candidates): boolean {
  let isAtDefault = false;
  for (const site of sites) {
    const [latitude, longitude] = [toDegrees(site.latitude), toDegrees(site.longitude)];
    if (latitude === null || longitude === null) continue;
    const position = { latitude, longitude };
    const { instance, where } = site.origin;
    const report = (code: "ifc-angle" | "ifc-default-coordinates" | "ifc-positions-disagree", message: string): void =>
      candidates.log.add(code, { message, where, target: instance === null ? undefined : { element: instance } });

    const faulty = [site.latitude, site.longitude].find(angleFault);
    if (faulty)
      report(
        "ifc-angle",
        `The angle (${faulty.slice(0, 5)}) ${angleFault(faulty)}. It is read as ${toDegrees(faulty)}°.`,
      );
    if (!isOnEarth(position)) {
      report("ifc-angle", `Latitude ${latitude}, longitude ${longitude} is not on the Earth.`);
      continue;
    }
    const place = defaultPlaceAt(position);
    const distance = located ? distanceMetres(position, located.position) : 0;
    const disagrees = distance > agreementMetres;
    if (place)
      report("ifc-default-coordinates", `The site lies at ${latitude}, ${longitude}, a default position: ${place}.`);
    else if (disagrees)
      report(
        "ifc-positions-disagree",
        `The site lies ${Math.round(distance / 1000)} km from where the map conversion puts it.`,
      );
    isAtDefault ||= place !== null;
    const doubt = place ? doubts.defaultPosition : faulty ? doubts.malformedAngle : disagrees ? doubts.disagrees : null;
    candidates.offerPosition(position, site.origin, doubt);
  }
  if (located) candidates.offerPosition(located.position, located.origin, located.doubt);
  return isAtDefault;
}
