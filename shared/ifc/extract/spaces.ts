import { ifcLimits } from "../../limits";
import type { IfcModel } from "../instances/ifc-model";
import type { Instance } from "../instances/instance";
import { asText } from "../step/values";
import type { IfcDensity, IfcRoom, IfcStorey } from "../summary";
import { readFootprint, type Footprint } from "./footprint";
import { X, Y, Z, type Placements, type Vector } from "./placement";
import { findMeasure, ownPropertySets, propertiesByName, propertyValue, typeOf, type Measure } from "./properties";
import type { Units } from "./units";

export interface Box {
  min: Vector;
  max: Vector;
}

export interface Space {
  row: number;
  room: IfcRoom;
  /** Kept only for the spaces that the summary lists. */
  plan: { footprint: Footprint; box: Box } | null;
  cubicMetres: number | null;
  /** It is made of other spaces, whose areas already count. */
  isComposite: boolean;
  /** False if the model declares it to lie outside, or to stand for a gross floor area or a parking bay. */
  isRoom: boolean;
}

const spaceAreaNames = ["netfloorarea", "grossfloorarea", "gsabimarea", "netarea", "area", "fläche", "面積"];
const floorAreaNames = [
  "grossfloorarea",
  "netfloorarea",
  "grossplannedarea",
  "grossareaplanned",
  "netplannedarea",
  "netareaplanned",
];
const volumeNames = ["netvolume", "grossvolume", "volume", "volumen"];
const deepestStructure = 16;
const mostCorners = 2_000;
const elementsSampled = 1_000;

const rounded = (value: number): number => Number(value.toFixed(3));

/** The storey above an element or a space, through containment and aggregation. */
export function storeyOf(product: Instance): Instance | null {
  let at: Instance | undefined = product;
  for (let depth = 0; at && depth < deepestStructure; depth++) {
    if (at.is("IfcBuildingStorey")) return at;
    at =
      at.related("IfcRelAggregates", "RelatedObjects", "RelatingObject")[0] ??
      at.related("IfcRelContainedInSpatialStructure", "RelatedElements", "RelatingStructure")[0];
  }
  return null;
}

/** The floor area that a building or a storey states for itself. */
export function statedFloorArea(structure: Instance, units: Units): Measure | null {
  return findMeasure(propertiesByName(ownPropertySets(structure)), floorAreaNames, "AREAUNIT", units);
}

export function readSpace(space: Instance, isListed: boolean, units: Units, placements: Placements): Space {
  const sets = ownPropertySets(space);
  // Quantities are few and standard. Properties are many, so they are read only where the quantities give no area.
  let stated = propertiesByName(sets.filter((set) => set.is("IfcElementQuantity")));
  if (!findMeasure(stated, spaceAreaNames, "AREAUNIT", units)) stated = propertiesByName(sets);
  const statedArea = findMeasure(stated, spaceAreaNames, "AREAUNIT", units)?.si;

  const scale = units.metresPerUnit;
  const frame = scale && (isListed || statedArea === undefined) ? placements.of(space) : null;
  const footprint = frame && readFootprint(space, frame);
  const corners = footprint?.polygons.flat() ?? [];
  const box = footprint && boxAround(corners);
  const area = statedArea ?? (scale && footprint?.area ? footprint.area * scale ** 2 : null);
  const volume = findMeasure(stated, volumeNames, "VOLUMEUNIT", units)?.si ?? 0;
  // Some exporters write volumes in another unit than the one that they declare.
  const height = volume / (area ?? volume);
  const middle = (axis: number): number => (box && scale ? rounded(((box.min[axis] + box.max[axis]) / 2) * scale) : 0);
  return {
    row: space.row,
    room: {
      instance: space.id,
      name: space.text("Name"),
      longName: space.text("LongName"),
      storey: storeyOf(space)?.id ?? null,
      areaSquareMetres: area && rounded(area),
      centre: box && [middle(X), middle(Y)],
    },
    plan: isListed && footprint && box && corners.length <= mostCorners ? { footprint, box } : null,
    cubicMetres: height > 0.1 && height < 200 ? volume : null,
    isComposite: space
      .related("IfcRelAggregates", "RelatingObject", "RelatedObjects")
      .some((part) => part.is("IfcSpace")),
    isRoom: isDeclaredRoom(space, sets),
  };
}

const otherKinds = new Set<string | null | undefined>(["EXTERNAL", "GFA", "PARKING", "BERTH"]);

function isDeclaredRoom(space: Instance, sets: Instance[]): boolean {
  const kinds = [
    space.text("PredefinedType"),
    space.text("InteriorOrExteriorSpace"),
    typeOf(space)?.text("PredefinedType"),
  ];
  if (kinds.some((kind) => otherKinds.has(kind))) return false;
  const common = sets.filter((set) => set.is("IfcPropertySet") && set.text("Name") === "Pset_SpaceCommon");
  const isExternal = propertiesByName(common).get("isexternal");
  return !isExternal || asText(propertyValue(isExternal)) !== "T";
}

/** Of the rooms. Null unless every one has the amount, since a sum with gaps would pass for the whole. */
export function total(spaces: Space[], amount: (space: Space) => number | null): number | null {
  const amounts = spaces.filter(({ isRoom, isComposite }) => isRoom && !isComposite).map(amount);
  return amounts.length > 0 && amounts.every((value) => value !== null)
    ? rounded(amounts.reduce((a, b) => a + b))
    : null;
}

export function readStoreys(model: IfcModel, spaces: Space[], units: Units, placements: Placements): IfcStorey[] {
  const byStorey = groupByStorey(spaces);
  const scale = units.metresPerUnit;
  const storeys = model.some("IfcBuildingStorey", ifcLimits.summaryLongList + 1).map((storey): IfcStorey => {
    const own = byStorey.get(storey.id) ?? [];
    const elevation = storey.number("Elevation") ?? placements.of(storey)?.origin[Z] ?? null;
    const stated = statedFloorArea(storey, units);
    const area = stated ? rounded(stated.si) : total(own, ({ room }) => room.areaSquareMetres);
    return {
      instance: storey.id,
      name: storey.text("Name"),
      elevationMetres: elevation !== null && scale ? rounded(elevation * scale) : null,
      spaces: own.length,
      areaSquareMetres: area,
      areaBasis: stated ? "stated" : area === null ? null : "spaces",
    };
  });
  return storeys.sort((a, b) => (a.elevationMetres ?? 0) - (b.elevationMetres ?? 0));
}

export function groupByStorey(spaces: Space[]): Map<number | null, Space[]> {
  const groups = new Map<number | null, Space[]>();
  for (const space of spaces) {
    const group = groups.get(space.room.storey) ?? [];
    group.push(space);
    groups.set(space.room.storey, group);
  }
  return groups;
}

export function readDensity(model: IfcModel, spaces: Space[], units: Units, placements: Placements): IfcDensity | null {
  const stated = (): number | null => {
    const volumes = model
      .some("IfcBuilding", ifcLimits.summaryList)
      .map(
        (building) =>
          findMeasure(propertiesByName(ownPropertySets(building)), volumeNames, "VOLUMEUNIT", units)?.si ?? NaN,
      );
    return volumes.reduce((a, b) => a + b, 0);
  };
  const extent = (): number | null => {
    const rows = model.rowsOf("IfcElement");
    const step = Math.ceil(rows.length / elementsSampled);
    const frames = [...rows.filter((_, i) => i % step === 0)].map((row) => placements.of(model.at(row)));
    const { min, max } = boxAround(frames.flatMap((frame) => (frame ? [frame.origin] : [])));
    const sides = max.map((end, axis) => (end - min[axis]) * (units.metresPerUnit ?? NaN));
    return sides.every((side) => side >= 1) ? sides[X] * sides[Y] * sides[Z] : null;
  };
  const sources = { stated, spaces: () => total(spaces, (space) => space.cubicMetres), extent };
  for (const basis of ["stated", "spaces", "extent"] as const) {
    const volume = sources[basis]();
    if (!volume || !Number.isFinite(volume)) continue;
    const productsPerCubicMetre = Number((model.count("IfcProduct") / volume).toPrecision(3));
    return { productsPerCubicMetre, cubicMetres: rounded(volume), basis };
  }
  return null;
}

function boxAround(points: Vector[]): Box {
  const box: Box = { min: [Infinity, Infinity, Infinity], max: [-Infinity, -Infinity, -Infinity] };
  for (const point of points) {
    for (let axis = 0; axis < 3; axis++) {
      box.min[axis] = Math.min(box.min[axis], point[axis]);
      box.max[axis] = Math.max(box.max[axis], point[axis]);
    }
  }
  return box;
}
