import type { Vec3 } from "../geometry";

export interface Material {
  name: string;
  /** sRGB, from 0 to 255. */
  colour: Vec3;
  /** Units laid in courses: their length and height in metres, how much they differ, and how light the joints are. */
  courses?: { length: number; height: number; variety: number; joint: number };
  /** Patches of this size in metres, lighter and darker. */
  mottle?: number;
  /** How far a laser's echo scatters, in metres. */
  roughness?: number;
}

const table = {
  brick: { name: "Brick", colour: [174, 102, 82], courses: { length: 0.3, height: 0.1, variety: 0.2, joint: 1.25 } },
  stone: {
    name: "Sandstone",
    colour: [226, 213, 186],
    courses: { length: 0.7, height: 0.5, variety: 0.08, joint: 0.9 },
  },
  slate: { name: "Slate", colour: [92, 104, 122], courses: { length: 0.3, height: 0.2, variety: 0.2, joint: 0.72 } },
  boards: {
    name: "Oak boards",
    colour: [200, 156, 104],
    courses: { length: 1.6, height: 0.16, variety: 0.18, joint: 0.78 },
  },
  paving: {
    name: "Paving",
    colour: [200, 193, 180],
    courses: { length: 0.6, height: 0.4, variety: 0.14, joint: 0.75 },
  },
  plaster: { name: "Plastered brick", colour: [240, 234, 222] },
  paint: { name: "Painted pine", colour: [248, 247, 242] },
  greenPaint: { name: "Green painted pine", colour: [58, 108, 94] },
  glass: { name: "Glass", colour: [150, 192, 214] },
  oak: { name: "Oak", colour: [164, 114, 68] },
  iron: { name: "Iron", colour: [58, 62, 68] },
  lawn: { name: "Lawn", colour: [122, 156, 84], mottle: 0.9 },
  leaves: { name: "Leaves", colour: [98, 146, 66], mottle: 0.25, roughness: 0.05 },
  blossom: { name: "Blossom", colour: [168, 136, 196], mottle: 0.12, roughness: 0.03 },
  bark: { name: "Bark", colour: [104, 84, 66], mottle: 0.1 },
  blueCloth: { name: "Blue cloth", colour: [66, 104, 148] },
  redCloth: { name: "Red cloth", colour: [172, 70, 60] },
  ochreCloth: { name: "Ochre cloth", colour: [222, 172, 72] },
} satisfies Record<string, Material>;

export type MaterialName = keyof typeof table;
export const materials: Record<MaterialName, Material> = table;
