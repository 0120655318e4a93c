import { boundsOf, dot, normalise, scramble, type Bounds, type Vec3 } from "../geometry";
import { datestone, fabric, groundLevel, rooms } from "./building";
import { withFillings, type Room } from "./element";
import { sampleFacts } from "./facts";
import { fittedFurniture, looseThings } from "./furnishings";
import { materials, type Material, type MaterialName } from "./materials";
import { RayCaster, type Occluder } from "./ray-caster";
import { shifted } from "./solids";

const towardsSun = normalise([0.42, -0.66, 0.62]);
const sunlight: Vec3 = [0.46, 0.42, 0.32];
const skylight: Vec3 = [0.72, 0.75, 0.82];
const lamplight: Vec3 = [1.06, 1.05, 1.03];
const horizon: Vec3 = [222, 232, 240];
const zenith: Vec3 = [112, 160, 218];
const distantFields: Vec3 = [150, 174, 122];
const interior = boundsOf(rooms);
/** From the inner face of an outer wall to its window frames. */
const revealMetres = 0.22;
/** The year on the datestone, in dots. */
const inscription = [" #  ### ### ###", "##  # #   # #  ", " #  ### ### ###", " #    # #   # #", "### ### ### ###"];

/** The building as it was built. Light and laser both pass through glass. */
function obstacles(): Occluder[] {
  const built = withFillings([...fabric(), ...fittedFurniture()]).flatMap(({ solids, openings = [], builtOff }) => {
    const holes = openings.map(({ shape }) => shape);
    return solids.map((solid) => ({ solid: builtOff ? shifted(solid, builtOff) : solid, holes }));
  });
  const loose = looseThings().map((solid) => ({ solid, holes: [] }));
  return [...built, ...loose].filter(({ solid }) => solid.material !== "glass");
}

/** The sample building in the morning sun. After `look`, the fields say what was seen. */
export class Scene {
  /** sRGB, from 0 to 255. */
  readonly colour: Vec3 = [0.5, 0.5, 0.5];
  distance = 0.5;
  /** The strength of a laser's echo, from 0 to 1. */
  echo = 0.5;
  roughness = 0.5;
  private readonly rays = new RayCaster(obstacles());
  private readonly aboveSurface: Vec3 = [0.5, 0.5, 0.5];

  /** False where there is only sky, whose colour is set all the same. */
  look(from: Vec3, direction: Vec3): boolean {
    const { rays, colour, aboveSurface } = this;
    if (!rays.cast(from, direction)) {
      const up = direction[2];
      const far = up > 0 ? zenith : distantFields;
      const blend = Math.min(1, Math.sqrt(up > 0 ? up * 1.4 : -up * 12));
      for (let i = 0; i < 3; i++) colour[i] = horizon[i] + (far[i] - horizon[i]) * blend;
      return false;
    }
    const { point, normal } = rays;
    const room = roomAt(point);
    const material = materials[room ? indoorFinish(rays.material, normal) : rays.material];
    const paint = room && material === materials.plaster && normal[2] === 0 ? room.wallColour : material.colour;
    const tone = pattern(material, point, normal) * (within(datestone, point, 0.001) ? lettering(point) : 1);
    const ambient = room ? indoorAmbient(room, point, normal) : outdoorAmbient(point, normal);
    this.distance = rays.distance;
    this.roughness = material.roughness ?? 0;
    this.echo = Math.min(1, ((tone * (paint[0] + paint[1])) / 510) * (0.45 - 0.55 * dot(direction, normal)));

    for (let i = 0; i < 3; i++) aboveSurface[i] = point[i] + normal[i] * 0.002;
    const facing = dot(normal, towardsSun);
    const sun = facing > 0 && !rays.blocked(aboveSurface, towardsSun) ? Math.sqrt(facing) : 0;
    const fill = room ? lamplight : skylight;
    for (let i = 0; i < 3; i++) colour[i] = Math.min(255, paint[i] * tone * (ambient * fill[i] + sun * sunlight[i]));
    return true;
  }
}

function within({ min, max }: Bounds, point: Vec3, margin: number): boolean {
  for (let i = 0; i < 3; i++) if (point[i] < min[i] - margin || point[i] > max[i] + margin) return false;
  return true;
}

function roomAt(point: Vec3): Room | undefined {
  if (!within(interior, point, revealMetres)) return undefined;
  // The first margin takes in half of each partition and floor.
  for (const room of rooms) if (within(room, point, 0.101)) return room;
  for (const room of rooms) if (within(room, point, revealMetres)) return room;
  return undefined;
}

function indoorFinish(material: MaterialName, normal: Vec3): MaterialName {
  if (material === "stone") return "boards";
  return material === "brick" || (material === "boards" && normal[2] < 0.5) ? "plaster" : material;
}

/** Darker towards a room's corners, and a little different on each side, so that edges show. */
function indoorAmbient({ min, max }: Room, point: Vec3, normal: Vec3): number {
  let light = 0.92 + 0.04 * normal[0] + 0.02 * normal[1] + 0.05 * normal[2];
  for (let axis = 0; axis < 3; axis++) {
    if (Math.abs(normal[axis]) > 0.5) continue;
    const clear = Math.max(0, Math.min(point[axis] - min[axis], max[axis] - point[axis]));
    light *= 1 - 0.035 / (0.2 + clear);
  }
  return light;
}

/** Darker on undersides, near the ground and at the foot of the walls. */
function outdoorAmbient(point: Vec3, normal: Vec3): number {
  const { lengthMetres, widthMetres } = sampleFacts;
  const fromHouse = Math.max(0, -point[0], point[0] - lengthMetres, -point[1], point[1] - widthMetres);
  const clear = Math.max(fromHouse, point[2] - groundLevel);
  return (0.93 + 0.09 * normal[2] + 0.04 * normal[0]) * (1 - 0.08 / (0.35 + clear));
}

function cellTone(u: number, v: number): number {
  return scramble(Math.imul(u, 7919) + Math.imul(v, 104_729)) - 0.5;
}

/** Varies smoothly between the tones of whole cells. */
function smoothTone(u: number, v: number): number {
  const cellU = Math.floor(u);
  const cellV = Math.floor(v);
  const s = u - cellU;
  const low = cellTone(cellU, cellV) * (1 - s) + cellTone(cellU + 1, cellV) * s;
  const high = cellTone(cellU, cellV + 1) * (1 - s) + cellTone(cellU + 1, cellV + 1) * s;
  return low + (high - low) * (v - cellV);
}

/** How much lighter or darker than its colour a material is at a point. */
function pattern({ courses, mottle }: Material, point: Vec3, normal: Vec3): number {
  const u = Math.abs(normal[0]) > 0.7 ? point[1] : point[0];
  const v = Math.abs(normal[2]) > 0.9 ? point[1] : point[2];
  if (mottle)
    return 1 + 0.2 * smoothTone(u / mottle, v / mottle) + 0.12 * smoothTone((5 * u) / mottle, (5 * v) / mottle);
  if (!courses) return 1;
  const row = Math.floor(v / courses.height);
  const along = u / courses.length + row / 2;
  const unit = Math.floor(along);
  const onJoint = v - row * courses.height < 0.014 || (along - unit) * courses.length < 0.014;
  return onJoint ? courses.joint : 1 + courses.variety * cellTone(unit, row);
}

function lettering(point: Vec3): number {
  const dotMetres = 0.066;
  const column = Math.floor((point[0] - (datestone.min[0] + datestone.max[0]) / 2) / dotMetres + 7.5);
  const row = Math.floor(((datestone.min[2] + datestone.max[2]) / 2 - point[2]) / dotMetres + 2.5);
  return inscription[row]?.[column] === "#" ? 0.25 : 0.92;
}
