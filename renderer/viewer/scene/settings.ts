import type { Bounds, Pose } from "../../../shared/geometry";

// The scene's frame is in metres with z up. three.js multiplies its matrices in float64 and every buffer is relative to
// a corner of its own, so the graphics card sees only small numbers, however large the coordinates are.

export const colourModes = ["rgb", "intensity", "height", "scan", "distance"] as const;
export type ColourMode = (typeof colourModes)[number];

/** The top of a floor plan's slice, which is drawn in ink and catches the pointer. */
export const cutMetres = 0.2;

export interface DrawableSettings {
  visible: boolean;
  /** From the file's frame to the scene's. */
  pose: Pose;
  /** A cloud's scans by number, or a model's elements by id. */
  hidden: ReadonlySet<number>;
  selected: number | null;
  /** The height in the scene above which a cloud's points are hidden. */
  cutAbove: number | null;
  /** The place in the palette of a cloud's first scan. */
  firstColour: number;
}

/** Colours are `#rrggbb`. */
export interface ViewColours {
  sky: string;
  ground: string;
  /** For what a section cuts through. */
  ink: string;
  /** For marks and handles. */
  accent: string;
  selection: string;
}

export interface DistanceScale {
  toleranceMetres: number;
  /** Points beyond it count as not modelled. */
  farthestMetres: number;
}

/** All that decides the picture, apart from the camera and the data. */
export interface ViewSettings {
  colours: ViewColours;
  colourBy: ColourMode;
  /** Lifts true colours and intensities by a tone curve; 1 leaves them as they are. */
  brightness: number;
  heightRange: [number, number];
  distanceScale: DistanceScale;
  eyeDome: boolean;
  /** A factor on the size that just closes a surface. */
  pointSize: number;
  /** The user's cap on the point budget. */
  mostPoints: number;
  section: Bounds | null;
  /** Draws what the section's top cuts in ink, and fades what lies below. */
  asFloorPlan: boolean;
  seeThroughModels: boolean;
  showSpaces: boolean;
  drawables: Record<string, DrawableSettings>;
}
