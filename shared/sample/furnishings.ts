import { add, normalise, scale, seededRandom, type Random, type Vec3 } from "../geometry";
import { groundLevel } from "./building";
import type { Element } from "./element";
import { sampleFacts } from "./facts";
import type { MaterialName } from "./materials";
import { around, ball, box, post, type Prism, type Solid, type Span } from "./solids";

const upper = sampleFacts.storeyMetres;
const bookcases = [
  { name: "Reading room bookcase", x: [4.3, 4.65] as Span, y: [3, 6.6] as Span, floor: 0 },
  { name: "Office bookcase", x: [7.35, 7.7] as Span, y: [4, 6.4] as Span, floor: upper },
];
const shelfHeights = [0.06, 0.46, 0.86, 1.26, 1.66];

function table(x: Span, y: Span, floor: number, height: number, top: MaterialName): Prism[] {
  const inset = ([from, to]: Span): Span[] => [around(from + 0.05, 0.05), around(to - 0.05, 0.05)];
  const under = floor + height - 0.04;
  const legs = inset(x).flatMap((legX) => inset(y).map((legY) => box(legX, legY, [floor, under], "oak")));
  return [box(x, y, [under, floor + height], top), ...legs];
}

/** The furniture that the model has too. */
export function fittedFurniture(): Element[] {
  const piece = (kind: string, name: string, solids: Prism[]): Element => {
    return { type: "IfcFurniture", kind, name, storey: solids[0].min[2] < upper ? 0 : 1, solids };
  };
  const shelves = bookcases.map(({ name, x, y, floor }) => {
    const boards = [...shelfHeights, 2.06].map((z) => box(x, y, [floor + z - 0.04, floor + z], "oak"));
    const ends = [y[0] - 0.02, y[1] + 0.02].map((at) => box(x, around(at, 0.04), [floor, floor + 2.06], "oak"));
    return piece("SHELF", name, [...boards, ...ends]);
  });
  return [
    ...shelves,
    piece("TABLE", "Reading table", table([1.6, 2.7], [4.7, 6.7], 0, 0.75, "oak")),
    piece("TABLE", "Kitchen table", table([9.3, 10.3], [3.4, 5.2], 0, 0.75, "paint")),
    piece("TABLE", "Drawing table", table([1.2, 3.4], [4.8, 6], upper, 0.9, "paint")),
    piece("DESK", "Office desk", table([9.6, 10.5], [4.2, 6], upper, 0.75, "oak")),
    piece("NOTDEFINED", "Kitchen counter", [
      box([8, 11.64], [7.06, 7.64], [0, 0.8], "greenPaint"),
      box([7.98, 11.64], [7.02, 7.64], [0.8, 0.84], "oak"),
    ]),
  ];
}

/** `back` is the side in x that the backrest is on. */
function chair(x: number, y: number, floor: number, back: 1 | -1, cloth: MaterialName): Solid[] {
  const rest = box(around(x + back * 0.2, 0.04), around(y, 0.44), [floor + 0.46, floor + 0.9], cloth);
  return [...table(around(x, 0.44), around(y, 0.44), floor, 0.46, cloth), rest];
}

function sofa(x: number, [south, north]: Span, floor: number, cloth: MaterialName): Solid[] {
  const arms = [south, north].map((y) => box([x, x + 0.9], around(y, 0.18), [floor, floor + 0.6], cloth));
  return [
    box([x, x + 0.85], [south, north], [floor, floor + 0.42], cloth),
    box([x, x + 0.22], [south, north], [floor, floor + 0.8], cloth),
    ...arms,
  ];
}

function books(random: Random): Solid[] {
  const covers: MaterialName[] = ["redCloth", "blueCloth", "ochreCloth", "greenPaint", "paint"];
  return bookcases.flatMap(({ x, y, floor }) =>
    shelfHeights.flatMap((shelf) =>
      Array.from({ length: Math.floor((y[1] - y[0]) / 0.2) }, (_, i) => {
        const z: Span = [floor + shelf, floor + shelf + 0.2 + 0.12 * random()];
        const cover = covers[Math.floor(random() * covers.length)];
        return box([x[0] + 0.06, x[1] - 0.06], around(y[0] + 0.2 * (i + 0.5), 0.12 + 0.08 * random()), z, cover);
      }),
    ),
  );
}

function foliage(centre: Vec3, radius: number, tufts: number, material: MaterialName, random: Random): Solid[] {
  const tuft = (): Solid => {
    const outwards = normalise([random() - 0.5, random() - 0.5, random() - 0.5]);
    return ball(add(centre, scale(outwards, radius * 0.7)), radius * (0.22 + 0.16 * random()), material);
  };
  return [ball(centre, radius * 0.72, material), ...Array.from({ length: tufts }, tuft)];
}

/** What only the scans show: loose furniture, books and plants. */
export function looseThings(): Solid[] {
  const random = seededRandom(1926);
  const tree = (x: number, y: number, height: number, radius: number): Solid[] => [
    post(x, y, radius / 12, [groundLevel, height], "bark"),
    ...foliage([x, y, height], radius, 40, "leaves", random),
  ];
  const potPlant = (x: number, y: number, floor: number): Solid[] => [
    post(x, y, 0.17, [floor, floor + 0.4], "redCloth"),
    ...foliage([x, y, floor + 0.72], 0.38, 8, "leaves", random),
  ];
  const shrub = (x: number, i: number): Solid[] => foliage([x, -1.6, 0], 0.5, 7, i % 2 ? "blossom" : "leaves", random);
  return [
    ...books(random),
    ...[5.2, 6.2].flatMap((y) => [...chair(1.4, y, 0, -1, "redCloth"), ...chair(2.9, y, 0, 1, "redCloth")]),
    ...[3.85, 4.75].flatMap((y) => [...chair(9.1, y, 0, -1, "blueCloth"), ...chair(10.5, y, 0, 1, "blueCloth")]),
    ...chair(10.8, 5.1, upper, 1, "ochreCloth"),
    ...sofa(0.45, [1.4, 3.3], 0, "blueCloth"),
    ...sofa(0.45, [1.4, 3.3], upper, "ochreCloth"),
    box([1.5, 3.5], [1.2, 3.5], [0, 0.008], "redCloth"),
    box([8.6, 11], [1, 3.2], [upper, upper + 0.008], "blueCloth"),
    ...potPlant(0.85, 7.15, 0),
    ...potPlant(11.15, 0.85, 0),
    ...potPlant(4.1, 7.15, upper),
    ...tree(-3, 5.5, 4.3, 2.1),
    ...tree(15.2, 9.6, 3.2, 1.6),
    ...[0.6, 1.7, 2.8, 3.9, 8.1, 9.2, 10.3, 11.4].flatMap(shrub),
    ...table([12.2, 14], [-3.6, -3.15], groundLevel, 0.45, "paint"),
  ];
}
