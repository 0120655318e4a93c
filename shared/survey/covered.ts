import { rounded } from "../geometry";
import { allOf, phrase, plural, quantity, type Message } from "../i18n";
import { surveyLimits } from "../limits";
import { findGaps, type Gap } from "./gaps";
import { cellStates, type PlanCells } from "./plan";
import { areaOf, type PlanGrid } from "./plan-grid";
import { levelOf, type Setup } from "./setup";
import { mapStorey } from "./storey-map";
import { reason, type Place, type Reason } from "./survey";

export interface CoveredStorey {
  setups: Setup[];
  /** Null if it was not mapped. */
  cells: PlanCells | null;
  places: Place[];
  squareMetres: number;
}

/** Floors that lie farther apart have a storey between them. */
const highestStoreyMetres = { overCeiling: 2, belowFloor: 6.5 };

/** The places have no numbers yet. `outdoors` has the samples of the stations that stood on no storey. */
export function coverStorey(setups: Setup[], all: Setup[][], outdoors: Float64Array[]): CoveredStorey {
  const map = mapStorey(setups, outdoors);
  if (!map) return unmapped(setups);
  const level = levelOf(setups);
  const ceiling = Math.max(...setups.map(({ ceilingMetres }) => ceilingMetres));
  const rises = all.map((storey) => levelOf(storey) - level);
  const { inside, gaps } = findGaps(map, setups, {
    above: rises.some((rise) => rise > 0 && rise < ceiling + highestStoreyMetres.overCeiling),
    below: rises.some((rise) => rise < 0 && -rise < highestStoreyMetres.belowFloor),
  });
  const { corner, columns } = map.grid;
  const squareMetres = areaOf(inside.reduce((sum, cell) => sum + cell, 0));
  const states = inside.map((cell) => (cell ? cellStates.seen : cellStates.outside));
  for (const { cells, covered } of gaps) {
    for (const cell of cells) states[cell] = covered === "no" ? cellStates.missing : cellStates.doubtful;
  }
  const places = gaps.map((gap) => placeOf(gap, map.grid, setups));
  return { setups, cells: { corner, columns, states }, places, squareMetres };
}

export function unmapped(setups: Setup[]): CoveredStorey {
  return { setups, cells: null, places: [], squareMetres: 0 };
}

function placeOf({ kind, covered, size, cells, surest = cells }: Gap, grid: PlanGrid, setups: Setup[]): Place {
  const [x, y] = grid.middleOf(surest);
  const distance = ({ position }: Setup): number => Math.hypot(position[0] - x, position[1] - y);
  const nearest = setups.reduce((best, setup) => (distance(setup) < distance(best) ? setup : best));
  const position: Place["position"] = [rounded(x), rounded(y), rounded(nearest.floorLevel)];
  return { number: 0, kind, covered, position, size: Math.round(10 * size) / 10, nearestStation: nearest.station };
}

export function placeReason(place: Place): Reason {
  return { ...reason(place.covered, ...wordsFor(place)), place: place.number };
}

function wordsFor({ number, kind, covered, size, nearestStation }: Place): [Message, Message] {
  const values = { number, station: nearestStation, size: quantity("number", size, size < 3 ? 1 : 0) };
  if (kind === "floor-hole") {
    return [
      phrase("At P{number}, near station {station}, about {size} m² of floor gave no points.", values),
      phrase("Scan it from close by. If the floor is wet or polished, cover it first."),
    ];
  }
  if (kind === "closed-space") {
    return [
      phrase("At P{number}, near station {station}, walls enclose about {size} m² that no scanner saw.", values),
      phrase("If it is a room, open it and set up inside. A shaft or solid masonry needs nothing."),
    ];
  }
  if (kind === "other-level") {
    return [
      phrase("At P{number}, near station {station}, the scans see up or down to a level without a station.", values),
      phrase("If a stair leads to a storey that belongs to the job, scan the stair and that storey."),
    ];
  }
  if (covered === "no") {
    return [
      phrase(
        "At P{number}, near station {station}, a room is only partly seen: about {size} m of its outline are open.",
        values,
      ),
      phrase(
        "Set up there, within sight of an earlier station. If it is a wall of glass or a mirror, measure it by hand.",
      ),
    ];
  }
  return [
    phrase("At P{number}, near station {station}, the scans end without a wall for about {size} m.", values),
    phrase("Look whether the building goes on there. If it does, add a station."),
  ];
}

/** What keeps the outline from being called closed, other than the places. */
export function coverageDoubts(storeys: CoveredStorey[], unplaced: number[]): Reason[] {
  const walk = phrase("Walk the site with the plan, and look for what it does not show.");
  if (storeys.length === 0) {
    const wording = phrase(
      "No station was found to stand in a room. Coverage is not judged for façades and open ground.",
    );
    return [reason("unknown", wording, walk)];
  }
  const doubts: Reason[] = [];
  if (unplaced.length > 0) {
    const wording = plural(
      unplaced.length,
      "No floor and ceiling were found at station {stations}, so what it covers is not known.",
      "No floor and ceiling were found at stations {stations}, so what they cover is not known.",
      { stations: allOf(unplaced) },
    );
    doubts.push(reason("unknown", wording, walk, unplaced));
  }
  if (storeys.some(({ cells }) => !cells)) {
    const limit = quantity("length", surveyLimits.storeyMetres);
    const wording = phrase("The stations of one storey spread over more than {limit}.", { limit });
    doubts.push(reason("unknown", wording, phrase("Check the files of each building on their own.")));
  }
  return doubts;
}

export function closedOutline(storeys: CoveredStorey[]): Reason[] {
  const squareMetres = storeys.reduce((sum, storey) => sum + storey.squareMetres, 0);
  const closed = plural(
    storeys.length,
    "On {count} storey, scanned walls close all round about {area} m² of floor.",
    "On {count} storeys, scanned walls close all round about {area} m² of floor.",
    { area: quantity("number", squareMetres) },
  );
  const unseen = phrase(
    "Not looked at: rooms behind closed doors, storeys without a station, façades, the roof, and what furniture hides.",
  );
  return [
    reason("yes", closed),
    reason("yes", unseen, phrase("Check on the plan that every room of the job is there.")),
  ];
}
