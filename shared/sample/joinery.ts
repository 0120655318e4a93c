import type { Element, Opening } from "./element";
import { sampleFacts } from "./facts";
import type { MaterialName } from "./materials";
import { around, box, slope, type Prism, type Span } from "./solids";

/** One storey of a wall, seen from its outer face. */
export interface WallFace {
  name: string;
  storey: number;
  thickness: number;
  /** A box by its place along the wall, its depth behind the face and its height above the floor. */
  part(along: Span, depth: Span, height: Span, material: MaterialName): Prism;
}

/** `face` is the outer face's coordinate on the `across` axis, and `inward` the way into the wall. */
export function wallFace(
  name: string,
  storey: number,
  thickness: number,
  { across, face, inward }: { across: "x" | "y"; face: number; inward: 1 | -1 },
): WallFace {
  const floor = storey * sampleFacts.storeyMetres;
  const part: WallFace["part"] = (along, [near, far], [low, high], material) => {
    const depth: Span = [face + inward * near, face + inward * far];
    const z: Span = [floor + low, floor + high];
    return across === "x" ? box(depth, along, z, material) : box(along, depth, z, material);
  };
  return { name, storey, thickness, part };
}

function glazedFrame(wall: WallFace, along: Span, depth: Span, height: Span, bar: number, of: MaterialName): Prism[] {
  const inner: Span = [along[0] + bar, along[1] - bar];
  return [
    wall.part([along[0], inner[0]], depth, height, of),
    wall.part([inner[1], along[1]], depth, height, of),
    wall.part(inner, depth, [height[0], height[0] + bar], of),
    wall.part(inner, depth, [height[1] - bar, height[1]], of),
    wall.part(inner, around((depth[0] + depth[1]) / 2, 0.008), [height[0] + bar, height[1] - bar], "glass"),
  ];
}

function opening(wall: WallFace, along: Span, height: Span, filling: Omit<Element, "storey">): Opening {
  const shape = wall.part(along, [-0.1, wall.thickness + 0.1], height, "glass");
  return { shape, filling: { ...filling, storey: wall.storey } };
}

export function shutteredWindow(wall: WallFace, centre: number, number: number): Opening {
  const along = around(centre, 1);
  const height: Span = [0.85, 2.35];
  const solids = [
    ...glazedFrame(wall, along, [0.08, 0.15], height, 0.08, "paint"),
    wall.part(around(centre, 0.06), [0.09, 0.14], [0.93, 2.27], "paint"),
    wall.part(around(centre, 0.84), [0.095, 0.135], around(1.85, 0.06), "paint"),
    wall.part(around(centre, 1.2), [-0.07, 0], [0.76, 0.85], "stone"),
    wall.part(around(centre, 1.2), [-0.03, 0], [2.35, 2.53], "stone"),
    ...[-0.7, 0.7].map((side) => wall.part(around(centre + side, 0.38), [-0.04, 0], [0.87, 2.33], "greenPaint")),
  ];
  const name = `Window ${number}, ${wall.name}`;
  return opening(wall, along, height, { type: "IfcWindow", kind: "WINDOW", name, external: true, solids });
}

export function frontDoor(wall: WallFace, centre: number): Opening {
  const along = around(centre, 1.3);
  const solids = [
    wall.part(along, [0.14, 0.2], [0, 1], "greenPaint"),
    ...glazedFrame(wall, along, [0.14, 0.2], [1, 2.3], 0.16, "greenPaint"),
    wall.part(around(centre, 0.14), [0.145, 0.195], [1.16, 2.14], "greenPaint"),
  ];
  return opening(wall, along, [0, 2.3], { type: "IfcDoor", kind: "DOOR", name: "Front door", external: true, solids });
}

/** Glazed, so that a scanner sees from room to room although the door is shut. */
export function roomDoor(wall: WallFace, centre: number, name: string): Opening {
  const along = around(centre, 1);
  const solids = glazedFrame(wall, along, around(wall.thickness / 2, 0.04), [0, 2.1], 0.1, "oak");
  return opening(wall, along, [0, 2.1], { type: "IfcDoor", kind: "DOOR", name, external: false, solids });
}

export const stairTreads = { count: 15, goingMetres: 0.26, riserMetres: sampleFacts.storeyMetres / 16 } as const;

/** A straight flight that rises northwards from `start`, with a railing on its east side that goes on round the well. */
export function staircase([west, east]: Span, start: number): Element[] {
  const { count, goingMetres: going, riserMetres: riser } = stairTreads;
  const end = start + count * going;
  const upper = sampleFacts.storeyMetres;
  const steps = Array.from({ length: count }, (_, i) => ({ y: start + (i + 0.5) * going, z: (i + 1) * riser }));
  const side: Span = [east - 0.05, east];
  const flight = [
    ...steps.map(({ y, z }) => box([west + 0.05, east - 0.05], around(y, going), [z - 0.05, z], "oak")),
    ...[[west, west + 0.05] as Span, side].map((x) => slope(x, [start, 0], [end, count * riser - 0.1], 0.29, "paint")),
  ];
  const baluster = (x: number, y: number, z: Span): Prism => box(around(x, 0.025), around(y, 0.025), z, "iron");
  const rising = [
    ...steps.map(({ y, z }) => baluster(east - 0.025, y, [z, z + 0.92])),
    slope(side, [start, riser / 2 + 0.9], [end, (count + 0.5) * riser + 0.9], 0.05, "oak"),
  ];
  const level: Span = [upper, upper + 0.95];
  const rail: Span = [upper + 0.95, upper + 1];
  const roundTheWell = [
    ...steps.map(({ y }) => baluster(east + 0.045, y, level)),
    ...[0.15, 0.4, 0.65, 0.9].map((x) => baluster(west + x, start - 0.045, level)),
    box([east + 0.02, east + 0.07], [start - 0.07, end], rail, "oak"),
    box([west, east + 0.02], [start - 0.07, start - 0.02], rail, "oak"),
  ];
  return [
    { type: "IfcStair", kind: "STRAIGHT_RUN_STAIR", name: "Stair", storey: 0, external: false, solids: flight },
    { type: "IfcRailing", kind: "HANDRAIL", name: "Stair railing", storey: 0, external: false, solids: rising },
    {
      type: "IfcRailing",
      kind: "GUARDRAIL",
      name: "Landing railing",
      storey: 1,
      external: false,
      solids: roundTheWell,
    },
  ];
}
