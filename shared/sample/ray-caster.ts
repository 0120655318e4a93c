import { boundsOf, type Bounds, type Vec3 } from "../geometry";
import type { MaterialName } from "./materials";
import { onAxes, type Prism, type Solid } from "./solids";

/** A solid, less the boxes that are cut out of it. */
export interface Occluder {
  solid: Solid;
  holes: Bounds[];
}

interface Body {
  material: MaterialName;
  /** For each face its outward normal and its distance from the origin; null for a ball. */
  planes: Float64Array | null;
  holes: Bounds[];
}

/** A node of a tree of boxes: a leaf has a body, any other has two children, the first lower along `axis`. */
interface Node {
  x0: number;
  y0: number;
  z0: number;
  x1: number;
  y1: number;
  z1: number;
  axis: number;
  children: [Node, Node] | null;
  body: Body | null;
}

function planesOf({ axis, outline, min, max }: Prism): Float64Array {
  const sides = outline.flatMap(([u, v], i) => {
    const [nextU, nextV] = outline[(i + 1) % outline.length];
    const side = Math.hypot(nextU - u, nextV - v);
    const [outU, outV] = [(nextV - v) / side, (u - nextU) / side];
    return [...onAxes(axis, 0, outU, outV), outU * u + outV * v];
  });
  return Float64Array.from([...onAxes(axis, 1, 0, 0), max[axis], ...onAxes(axis, -1, 0, 0), -min[axis], ...sides]);
}

/** For each count of solids from the start, that count times the surface of the box round them. */
function runningCosts(obstacles: Occluder[]): number[] {
  const [low, high] = [[...obstacles[0].solid.min], [...obstacles[0].solid.max]];
  return obstacles.map(({ solid }, i) => {
    for (let axis = 0; axis < 3; axis++) {
      low[axis] = Math.min(low[axis], solid.min[axis]);
      high[axis] = Math.max(high[axis], solid.max[axis]);
    }
    const [x, y, z] = [high[0] - low[0], high[1] - low[1], high[2] - low[2]];
    return (i + 1) * (x * y + y * z + z * x);
  });
}

/** Splits where the surface area heuristic expects the fewest tests. */
function buildTree(obstacles: Occluder[]): Node {
  const { min, max } = boundsOf(obstacles.map(({ solid }) => solid));
  const node = (axis: number, children: Node["children"], body: Node["body"]): Node => {
    return { x0: min[0], y0: min[1], z0: min[2], x1: max[0], y1: max[1], z1: max[2], axis, children, body };
  };
  if (obstacles.length === 1) {
    const [{ solid, holes }] = obstacles;
    return node(0, null, { material: solid.material, planes: "outline" in solid ? planesOf(solid) : null, holes });
  }
  let best = { cost: Infinity, axis: 0, sorted: obstacles, cut: 1 };
  for (let axis = 0; axis < 3; axis++) {
    const middle = ({ solid }: Occluder): number => solid.min[axis] + solid.max[axis];
    const sorted = [...obstacles].sort((a, b) => middle(a) - middle(b));
    const [before, after] = [runningCosts(sorted), runningCosts([...sorted].reverse())];
    for (let cut = 1; cut < sorted.length; cut++) {
      const cost = before[cut - 1] + after[sorted.length - cut - 1];
      if (cost < best.cost) best = { cost, axis, sorted, cut };
    }
  }
  return node(best.axis, [buildTree(best.sorted.slice(0, best.cut)), buildTree(best.sorted.slice(best.cut))], null);
}

/** Finds what a ray meets first. The hit is kept in fields, because millions of rays should allocate nothing. */
export class RayCaster {
  distance = Infinity;
  material: MaterialName = "paint";
  readonly point: Vec3 = [0.5, 0.5, 0.5];
  readonly normal: Vec3 = [0.5, 0.5, 0.5];
  private readonly root: Node;
  private readonly stack: Node[] = [];

  constructor(obstacles: Occluder[]) {
    this.root = buildTree(obstacles);
  }

  /** `direction` has length 1. */
  cast(from: Vec3, direction: Vec3): boolean {
    if (!this.search(from, direction, false)) return false;
    for (let axis = 0; axis < 3; axis++) this.point[axis] = from[axis] + direction[axis] * this.distance;
    return true;
  }

  /** Whether anything at all lies that way. It spoils the fields of the last hit. */
  blocked(from: Vec3, direction: Vec3): boolean {
    return this.search(from, direction, true);
  }

  private search(from: Vec3, direction: Vec3, anyWillDo: boolean): boolean {
    const { stack } = this;
    const x = from[0];
    const y = from[1];
    const z = from[2];
    const perX = 1 / direction[0];
    const perY = 1 / direction[1];
    const perZ = 1 / direction[2];
    this.distance = Infinity;
    stack[0] = this.root;
    for (let size = 1; size > 0;) {
      const node = stack[--size];
      let near = ((perX > 0 ? node.x0 : node.x1) - x) * perX;
      let far = ((perX > 0 ? node.x1 : node.x0) - x) * perX;
      const nearY = ((perY > 0 ? node.y0 : node.y1) - y) * perY;
      const farY = ((perY > 0 ? node.y1 : node.y0) - y) * perY;
      const nearZ = ((perZ > 0 ? node.z0 : node.z1) - z) * perZ;
      const farZ = ((perZ > 0 ? node.z1 : node.z0) - z) * perZ;
      if (nearY > near) near = nearY;
      if (nearZ > near) near = nearZ;
      if (farY < far) far = farY;
      if (farZ < far) far = farZ;
      if (near > far || far < 0 || near > this.distance) continue;
      if (node.children) {
        const first = direction[node.axis] > 0 ? 0 : 1;
        stack[size++] = node.children[1 - first];
        stack[size++] = node.children[first];
      } else if (node.body) {
        if (node.body.planes) this.meetPrism(node.body, node.body.planes, from, direction);
        else this.meetBall(node, node.body, from, direction);
        if (anyWillDo && this.distance < Infinity) return true;
      }
    }
    return this.distance < Infinity;
  }

  private meetPrism(body: Body, planes: Float64Array, from: Vec3, direction: Vec3): void {
    let entry = -Infinity;
    let exit = this.distance;
    let face = 0;
    for (let i = 0; i < planes.length; i += 4) {
      const approach = planes[i] * direction[0] + planes[i + 1] * direction[1] + planes[i + 2] * direction[2];
      const depth = planes[i + 3] - planes[i] * from[0] - planes[i + 1] * from[1] - planes[i + 2] * from[2];
      if (approach === 0 && depth < 0) return;
      const reach = depth / approach;
      if (approach > 0 && reach < exit) exit = reach;
      if (approach < 0 && reach > entry) {
        entry = reach;
        face = i;
      }
    }
    if (entry >= exit || exit <= 0) return;
    for (const hole of body.holes) {
      if (holds(hole, from, direction, Math.max(entry, 0))) return this.meetReveal(body, hole, from, direction, exit);
    }
    if (entry > 0) this.keep(body, entry, planes[face], planes[face + 1], planes[face + 2]);
  }

  /** A ray that enters by a hole meets the solid only if it leaves the hole before `exit`. */
  private meetReveal(body: Body, hole: Bounds, from: Vec3, direction: Vec3, exit: number): void {
    let side = -1;
    for (let axis = 0; axis < 3; axis++) {
      const reach = ((direction[axis] > 0 ? hole.max : hole.min)[axis] - from[axis]) / direction[axis];
      if (direction[axis] === 0 || reach >= exit) continue;
      exit = reach;
      side = axis;
    }
    if (side < 0) return;
    const sign = -Math.sign(direction[side]);
    this.keep(body, exit, side === 0 ? sign : 0, side === 1 ? sign : 0, side === 2 ? sign : 0);
  }

  private meetBall(box: Node, body: Body, from: Vec3, direction: Vec3): void {
    const radius = (box.x1 - box.x0) / 2;
    const x = from[0] - box.x0 - radius;
    const y = from[1] - box.y0 - radius;
    const z = from[2] - box.z0 - radius;
    const closest = -(x * direction[0] + y * direction[1] + z * direction[2]);
    const entry = closest - Math.sqrt(closest * closest - (x * x + y * y + z * z) + radius * radius);
    if (!(entry > 0 && entry < this.distance)) return;
    const outX = (x + direction[0] * entry) / radius;
    this.keep(body, entry, outX, (y + direction[1] * entry) / radius, (z + direction[2] * entry) / radius);
  }

  private keep(body: Body, distance: number, x: number, y: number, z: number): void {
    this.distance = distance;
    this.material = body.material;
    this.normal[0] = x;
    this.normal[1] = y;
    this.normal[2] = z;
  }
}

function holds({ min, max }: Bounds, from: Vec3, direction: Vec3, distance: number): boolean {
  for (let axis = 0; axis < 3; axis++) {
    const at = from[axis] + direction[axis] * distance;
    if (at < min[axis] || at > max[axis]) return false;
  }
  return true;
}
