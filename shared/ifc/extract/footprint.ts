import type { Instance } from "../instances/instance";
import { asNumber, members } from "../step/values";
import { placedFrame, toVector, transformPoint, X, Y, type CoordinateFrame, type Vector } from "./placement";

/** A space seen from above, in the model's coordinates and unit. */
export interface Footprint {
  /** They may overlap. A point is in the space if it is in any of them. */
  polygons: Vector[][];
  /** Null where an edge is curved or the shape does not tell. */
  area: number | null;
}

interface Loop {
  points: Vector[];
  isStraight: boolean;
}

/** A space is a simple shape. One with more faces than this is not worth the reading. */
const mostFaces = 2_000;

/** Reads a space's extrusion, footprint or faces, whichever comes first and is cheapest. No curve is evaluated. */
export function readFootprint(space: Instance, frame: CoordinateFrame): Footprint | null {
  const representations = space.ref("Representation")?.refs("Representations") ?? [];
  const itemsOf = (isFootprint: boolean): Instance[] =>
    representations
      .filter((shape) => /^footprint$/i.test(shape.text("RepresentationIdentifier") ?? "") === isFootprint)
      .flatMap((shape) => shape.refs("Items"));
  const body = itemsOf(false);
  return (
    merge(body.map((item) => fromExtrusion(item, frame))) ??
    fromPlanCurves(itemsOf(true), frame) ??
    merge(body.map((item) => fromFaces(item, frame)))
  );
}

export function contains({ polygons }: Footprint, [x, y]: Vector): boolean {
  return polygons.some((polygon) => {
    let isInside = false;
    polygon.forEach(([ax, ay], i) => {
      const [bx, by] = polygon[(i + 1) % polygon.length];
      if (ay > y !== by > y && x < ax + ((y - ay) / (by - ay)) * (bx - ax)) isInside = !isInside;
    });
    return isInside;
  });
}

function planArea(polygon: Vector[]): number {
  if (polygon.length < 3) return 0;
  const [x, y] = polygon[0];
  let twice = 0;
  for (let i = 2; i < polygon.length; i++) {
    const from = polygon[i - 1];
    const to = polygon[i];
    twice += (from[X] - x) * (to[Y] - y) - (to[X] - x) * (from[Y] - y);
  }
  return Math.abs(twice) / 2;
}

/** Several solids may be stacked, so their areas cannot be added. */
function merge(parts: (Footprint | null)[]): Footprint | null {
  const found = parts.filter((part) => part !== null);
  return found.length <= 1 ? (found[0] ?? null) : { polygons: found.flatMap(({ polygons }) => polygons), area: null };
}

function fromLoops([outer, ...holes]: Loop[], frame: CoordinateFrame): Footprint | null {
  const inPlan = ({ points }: Loop): Vector[] => points.map((point) => transformPoint(frame, point));
  const polygon = outer ? inPlan(outer) : [];
  if (planArea(polygon) === 0) return null;
  const area = holes.reduce((left, hole) => left - planArea(inPlan(hole)), planArea(polygon));
  return {
    polygons: [polygon],
    area: area > 0 && [outer, ...holes].every(({ isStraight }) => isStraight) ? area : null,
  };
}

function fromExtrusion(item: Instance, frame: CoordinateFrame): Footprint | null {
  const profile = item.is("IfcExtrudedAreaSolid") ? item.ref("SweptArea") : null;
  if (!profile) return null;
  const plane = placedFrame(placedFrame(frame, item.ref("Position")), profile.ref("Position"));
  if (!profile.is("IfcRectangleProfileDef")) {
    return fromLoops(
      [...profile.refs("OuterCurve"), ...profile.refs("InnerCurves")].map((curve) => readLoop(curve)),
      plane,
    );
  }
  const [x, y] = [(profile.number("XDim") ?? 0) / 2, (profile.number("YDim") ?? 0) / 2];
  const points = [
    [-x, -y],
    [x, -y],
    [x, y],
    [-x, y],
  ].map(toVector);
  return fromLoops([{ points, isStraight: profile.type === "IfcRectangleProfileDef" }], plane);
}

function fromPlanCurves(items: Instance[], frame: CoordinateFrame): Footprint | null {
  const curves = items.flatMap((item) => (item.is("IfcGeometricSet") ? item.refs("Elements") : [item]));
  return merge(curves.map((curve) => fromLoops([readLoop(curve)], frame)));
}

function readLoop(curve: Instance, isSegment = false): Loop {
  if (curve.is("IfcPolyline")) return { points: curve.refs("Points").map(cartesian), isStraight: true };
  if (curve.is("IfcIndexedPolyCurve")) {
    const corners = pointList(curve.ref("Points"));
    const segments = members(curve.value("Segments"));
    const points = segments.length > 0 ? pick(corners, segments.flatMap(members).map(asNumber)) : corners;
    return { points, isStraight: !JSON.stringify(segments).includes("IFCARCINDEX") };
  }
  const segments = (isSegment ? [] : curve.refs("Segments")).map((segment) => {
    const parent = segment.ref("ParentCurve");
    const loop = parent ? readLoop(parent, true) : { points: [], isStraight: false };
    if (segment.text("SameSense") === "F") loop.points.reverse();
    return loop;
  });
  return {
    points: segments.flatMap(({ points }) => points),
    isStraight: segments.length > 0 && segments.every(({ isStraight }) => isStraight),
  };
}

/** Seen from above, a closed shell without overhangs covers its plan twice: with its floor and with its ceiling. */
function fromFaces(item: Instance, frame: CoordinateFrame): Footprint | null {
  const faces = readFaces(item).map((loops) => loops.map((loop) => loop.map((point) => transformPoint(frame, point))));
  const visible = faces.filter(([outer = []]) => planArea(outer) > 0);
  if (visible.length === 0) return null;
  const netArea = (loops: Vector[][]): number => {
    const areas = loops.map(planArea).sort((a, b) => b - a);
    return areas.reduce((left, hole) => left - hole);
  };
  return {
    polygons: visible.map(([outer]) => outer),
    area: visible.reduce((sum, loops) => sum + netArea(loops), 0) / 2,
  };
}

function readFaces(item: Instance): Vector[][][] {
  if (item.is("IfcTessellatedFaceSet")) {
    const indexed = [...members(item.value("CoordIndex")), ...members(item.value("Faces"))];
    if (indexed.length > mostFaces) return [];
    const listed = pointList(item.ref("Coordinates"));
    const corners = item.numbers("PnIndex").length > 0 ? pick(listed, item.numbers("PnIndex")) : listed;
    return indexed.map((entry) => {
      const face = item.model.resolve(entry);
      const loops = face ? [face.value("CoordIndex"), ...members(face.value("InnerCoordIndices"))] : [entry];
      return loops.map((loop) => pick(corners, members(loop).map(asNumber)));
    });
  }
  const faces = [...item.refs("Outer"), ...item.refs("FbsmFaces"), ...item.refs("SbsmBoundary")].flatMap((shell) =>
    shell.refs("CfsFaces"),
  );
  if (faces.length > mostFaces) return [];
  return faces.map((face) =>
    face.refs("Bounds").map((bound) => bound.ref("Bound")?.refs("Polygon").map(cartesian) ?? []),
  );
}

const cartesian = (point: Instance): Vector => toVector(point.numbers("Coordinates"));

function pointList(list: Instance | null): Vector[] {
  return members(list?.value("CoordList") ?? null).map((point) =>
    toVector(members(point).map((value) => asNumber(value) ?? 0)),
  );
}

/** IFC counts from 1. */
function pick(points: Vector[], indices: (number | null)[]): Vector[] {
  return indices.map((index) => points[(index ?? 0) - 1]).filter((point) => point !== undefined);
}
