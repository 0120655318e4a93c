import type { DepositFile } from "../deposit";
import { viewOf } from "../formats";
import { isInReach, type Position } from "../geo";
import { msg } from "../i18n";
import { buildmElement } from "../metadata";
import { candidatesOf, type ValueCandidate } from "./candidates";

/** A file that says something of the building. */
export interface Witness {
  file: DepositFile;
  candidates: ValueCandidate[];
}

/** A position as one file gives it. */
export interface SaidPosition {
  north: ValueCandidate;
  east: ValueCandidate;
  position: Position;
}

export const againstOtherAddress = msg("It does not fit the address that another file gives.");

const [latitude, longitude, town, country] = ["latitude", "longitude", "postalLocality", "addressCountry"].map((name) =>
  buildmElement("asset", name),
);

export function positionsIn(candidates: ValueCandidate[]): SaidPosition[] {
  const longitudes = candidates.filter(({ element }) => element === longitude);
  return candidates
    .filter(({ element }) => element === latitude)
    .slice(0, longitudes.length)
    .map((north, at) => {
      const east = longitudes[at];
      return { north, east, position: { latitude: Number(north.value.text), longitude: Number(east.value.text) } };
    });
}

/** What the files say of the building. One model often has the address and another the site, so each is held against all. */
export function witnessesAmong(files: DepositFile[], photographs: DepositFile[] = []): Witness[] {
  const witnesses = files
    .filter(({ inspection }) => viewOf(inspection)?.statements.some(({ subject, text }) => subject === "asset" && text))
    .concat(photographs)
    .map((file) => ({ file, candidates: candidatesOf(file).filter(({ element }) => element.scope === "asset") }));
  const trusted = witnesses.flatMap(({ candidates }) => candidates.filter(({ doubt }) => doubt === null));
  const [towns, countries] = [town, country].map((wanted) => trusted.filter(({ element }) => element === wanted));
  // A town that the gazetteer lacks can be anywhere.
  const fits = ({ position, north }: SaidPosition): boolean =>
    isAnyOrNone(towns, ({ whereabouts }) => !whereabouts?.towns || isInReach(position, whereabouts.towns)) &&
    isAnyOrNone(countries, ({ whereabouts }) => {
      const [code] = whereabouts?.countries ?? [];
      return !code || (north.whereabouts?.countries?.includes(code) ?? true);
    });

  return witnesses.map(({ file, candidates }) => {
    const misfits = positionsIn(candidates)
      .filter((said) => !said.north.isWorthless && !fits(said))
      .flatMap(({ north, east }) => [north, east]);
    return {
      file,
      candidates: candidates.map((candidate) =>
        misfits.includes(candidate) ? { ...candidate, doubt: againstOtherAddress, isWorthless: true } : candidate,
      ),
    };
  });
}

function isAnyOrNone(candidates: ValueCandidate[], fits: (candidate: ValueCandidate) => boolean): boolean {
  return candidates.length === 0 || candidates.some(fits);
}
