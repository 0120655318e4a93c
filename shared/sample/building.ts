import { scale, type Vec3 } from "../geometry";
import type { Element, Room } from "./element";
import { sampleFacts } from "./facts";
import { frontDoor, roomDoor, shutteredWindow, staircase, stairTreads, wallFace, type WallFace } from "./joinery";
import { around, box, post, prism, slope, type Corner, type Prism, type Span } from "./solids";

const { lengthMetres: length, widthMetres: width, outerWallMetres: outer, partitionMetres: partition } = sampleFacts;
const { storeyMetres: storeyHeight, roomHeightMetres: roomHeight, shiftedWall } = sampleFacts;

export const groundLevel = -0.3;
const eaves = 2 * storeyHeight;
const roofSlope = 0.75;
const ridge = eaves + (roofSlope * width) / 2;
const insideX: Span = [outer, length - outer];
const insideY: Span = [outer, width - outer];
const hall: Span = around(length / 2, 2.4);
const stairWell: Span = [hall[0], hall[0] + 1];
const stairStart = 2.4;

function room(number: string, name: string, [west, east]: Span, wallColour: Vec3): Room {
  const storey = Number(number[0]);
  const floor = storey * storeyHeight;
  const max: Vec3 = [east, insideY[1], floor + roomHeight];
  return { number, name, storey, wallColour, min: [west, insideY[0], floor], max };
}

const westWing: Span = [insideX[0], hall[0] - partition];
const eastWing: Span = [hall[1] + partition, insideX[1]];

/** West, middle and east on each storey. */
export const rooms: Room[] = [
  room("0.1", "Reading room", westWing, [196, 214, 196]),
  room("0.2", "Hall", hall, [242, 232, 212]),
  room("0.3", "Kitchen", eastWing, [244, 222, 168]),
  room("1.1", "Studio", westWing, [236, 236, 232]),
  room("1.2", "Landing", hall, [242, 232, 212]),
  room("1.3", "Office", eastWing, [196, 212, 228]),
];

function outerWall(face: WallFace, body: Prism, windows: number[], door?: number): Element {
  const openings = windows.map((centre, i) => shutteredWindow(face, centre, i + 1));
  if (door !== undefined) openings.push(frontDoor(face, door));
  const name = face.name[0].toUpperCase() + face.name.slice(1);
  return { type: "IfcWall", kind: "SOLIDWALL", name, storey: face.storey, external: true, solids: [body], openings };
}

function outerWalls(storey: number): Element[] {
  const face = (side: string, across: "x" | "y", at: number): WallFace => {
    const name = `${side} wall, ${sampleFacts.storeys[storey].toLowerCase()}`;
    return wallFace(name, storey, outer, { across, face: at, inward: at === 0 ? 1 : -1 });
  };
  const straight = (wall: WallFace, along: Span): Prism => wall.part(along, [0, outer], [0, storeyHeight], "brick");
  // prettier-ignore
  const gable: Corner[] = [[0, storeyHeight], [width, storeyHeight], [width, eaves], [width / 2, ridge], [0, eaves]];
  const end = (wall: WallFace, x: Span): Element =>
    outerWall(wall, storey === 0 ? straight(wall, [0, width]) : prism(0, gable, x, "brick"), [2.4, 5.6]);
  const [south, north] = [face("south", "y", 0), face("north", "y", width)];
  const bays = [1.5, 3.6, 6, 8.4, 10.5];
  const door = storey === 0 ? length / 2 : undefined;
  const frontBays = bays.filter((centre) => centre !== door);
  return [
    outerWall(south, straight(south, insideX), frontBays, door),
    outerWall(north, straight(north, insideX), bays),
    end(face("west", "x", 0), [0, outer]),
    end(face("east", "x", length), [length - outer, length]),
  ];
}

function partitions(storey: number): Element[] {
  const [west, middle, east] = rooms.filter((room) => room.storey === storey);
  return [west, east].map((side) => {
    const name = `Wall between ${middle.name.toLowerCase()} and ${side.name.toLowerCase()}`;
    const at = side === west ? west.max[0] : middle.max[0];
    const face = wallFace(name, storey, partition, { across: "x", face: at, inward: 1 });
    const solids = [face.part(insideY, [0, partition], [0, roomHeight], "plaster")];
    const openings = [roomDoor(face, 1.4, `${side.name} door`)];
    const builtOff = name === shiftedWall.name ? scale(shiftedWall.direction, shiftedWall.offsetMetres) : undefined;
    return { type: "IfcWall", kind: "PARTITIONING", name, storey, external: false, solids, openings, builtOff };
  });
}

function slab(kind: string, name: string, storey: number, solid: Prism): Element {
  return { type: "IfcSlab", kind, name, storey, external: kind !== "FLOOR", solids: [solid] };
}

function floors(): Element[] {
  const wellY: Span = [stairStart, stairStart + stairTreads.count * stairTreads.goingMetres];
  const well = { shape: box(stairWell, wellY, [roomHeight - 0.1, storeyHeight + 0.1], "glass") };
  const upperFloor = slab("FLOOR", "Upper floor slab", 1, box(insideX, insideY, [roomHeight, storeyHeight], "boards"));
  return [
    slab("BASESLAB", "Plinth", 0, box([-0.06, length + 0.06], [-0.06, width + 0.06], [groundLevel, 0], "stone")),
    { ...upperFloor, openings: [well] },
    slab("FLOOR", "Attic floor slab", 1, box(insideX, insideY, [storeyHeight + roomHeight, eaves], "boards")),
  ];
}

function roof(): Element[] {
  const overhang = 0.45;
  const pitch = (name: string, edge: number): Element => {
    const foot: Corner = [edge, eaves - overhang * roofSlope];
    return slab("ROOF", name, 1, slope([-0.35, length + 0.35], foot, [width / 2, ridge], 0.2, "slate"));
  };
  const chimney = (name: string, x: number): Element => {
    const stack = box(around(x, 0.6), around(width / 2, 0.9), [eaves, ridge + 1], "brick");
    const cap = box(around(x, 0.76), around(width / 2, 1.06), [ridge + 1, ridge + 1.12], "stone");
    return { type: "IfcChimney", kind: "NOTDEFINED", name, storey: 1, external: true, solids: [stack, cap] };
  };
  return [
    pitch("South pitch", -overhang),
    pitch("North pitch", width + overhang),
    chimney("West chimney", 2.5),
    chimney("East chimney", length - 2.5),
  ];
}

/** The stone above the porch that bears the year. */
export const datestone: Prism = box(around(length / 2, 1.2), [-0.06, 0], [3.14, 3.64], "paint");

function stonework(): Element[] {
  const band: Span = [2.82, 3];
  const course = [
    box([-0.05, length + 0.05], [-0.05, 0], band, "stone"),
    box([-0.05, length + 0.05], [width, width + 0.05], band, "stone"),
    box([-0.05, 0], [0, width], band, "stone"),
    box([length, length + 0.05], [0, width], band, "stone"),
  ];
  const column = (name: string, x: number): Element => {
    const solids = [post(x, -1.25, 0.12, [0, 2.6], "paint")];
    return { type: "IfcColumn", kind: "COLUMN", name, storey: 0, external: true, solids };
  };
  return [
    { type: "IfcCovering", kind: "MOLDING", name: "String course", storey: 0, external: true, solids: course },
    { type: "IfcCovering", kind: "CLADDING", name: "Datestone", storey: 1, external: true, solids: [datestone] },
    slab("LANDING", "Porch floor", 0, box(around(length / 2, 2.6), [-1.5, -0.06], [groundLevel, 0], "stone")),
    slab("LANDING", "Porch step", 0, box(around(length / 2, 2), [-1.85, -1.5], [groundLevel, -0.15], "stone")),
    slab("NOTDEFINED", "Porch canopy", 0, box(around(length / 2, 2.7), [-1.55, 0], [2.6, 2.8], "stone")),
    column("West porch column", length / 2 - 1.05),
    column("East porch column", length / 2 + 1.05),
  ];
}

function grounds(): Element[] {
  const paved: Span = [groundLevel, groundLevel + 0.03];
  const lawn = [box([-5, length + 5], [-5.5, width + 4], [groundLevel - 0.2, groundLevel], "lawn")];
  const paths = [
    box([-1, length + 1], [-1, width + 1], paved, "paving"),
    box(around(length / 2, 2), [-5.5, -1], paved, "paving"),
  ];
  return [
    { type: "IfcGeographicElement", kind: "TERRAIN", name: "Garden", storey: null, solids: lawn },
    { type: "IfcSlab", kind: "NOTDEFINED", name: "Paths", storey: null, external: true, solids: paths },
  ];
}

/** The building's fabric and its grounds. */
export function fabric(): Element[] {
  const walls = [0, 1].flatMap((storey) => [...outerWalls(storey), ...partitions(storey)]);
  return [...walls, ...floors(), ...roof(), ...staircase(stairWell, stairStart), ...stonework(), ...grounds()];
}
