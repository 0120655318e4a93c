import type { Position } from "../../geo";
import { phrase, type Message } from "../../i18n";

export interface DefaultPlace {
  label: Message | string;
  /** What an address that came with it calls the town. */
  town: RegExp | null;
}

const [boston, london] = [/\b(boston|waltham)\b|ボストン|波士顿/i, /\b(london|westminster|londres)\b/i];
const [abuDhabi, amersfoort] = [/abu dhabi/i, /amersfoort/i];

/** Positions that recur across unrelated public models, with the program that seems to set them. */
const defaultPositions: [latitude: number, longitude: number, label: Message | string, town: RegExp | null][] = [
  [42.3584, -71.0598, "Boston (Revit)", boston],
  [42.3583, -71.0603, "Boston (Revit)", boston],
  [42.3587, -71.0567, "Boston (Revit)", boston],
  [42.4149, -71.2581, phrase("Waltham, near Boston (Revit)"), boston],
  [42.213, -71.033, phrase("south of Boston (Revit)"), boston],
  [42.213, -71.0336, phrase("south of Boston (Revit)"), boston],
  [51.5002, -0.1262, "London (Revit)", london],
  [51.5064, -0.1272, "London (Revit)", london],
  [48.133, 11.583, phrase("Munich (Revit)"), /m(ü|ue|u)nchen|munich/i],
  [48.8567, 2.351, "Paris (Revit)", /\bparis\b/i],
  [40.4203, -3.7058, "Madrid (Revit)", /madrid/i],
  [35.7, 139.7667, phrase("Tokyo (Revit, ArchiCAD)"), /tokyo|東京/i],
  [24.4667, 54.4167, phrase("Abu Dhabi (ArchiCAD, SketchUp, toolkit samples)"), abuDhabi],
  [24.4667, 54.2333, phrase("off Abu Dhabi (Rebro)"), abuDhabi],
  [47.5597, 19.0548, "Budapest (ArchiCAD)", /budapest/i],
  [52.5167, 13.4, "Berlin (ArchiCAD)", /berlin/i],
  [37.795, -122.394, "San Francisco (BricsCAD)", /san francisco/i],
  [52.1552, 5.3872, phrase("Amersfoort, the origin of the Dutch grid"), amersfoort],
  [52.1562, 5.3876, phrase("Amersfoort, the origin of the Dutch grid"), amersfoort],
  [0, 0, phrase("latitude 0, longitude 0 (Vectorworks, ACCA)"), null],
];
/** About 50 metres: the table has three or four places. */
const toleranceDegrees = 0.0005;

/** Some exporters lose the minus sign, so it is disregarded. */
export function defaultPlaceAt({ latitude, longitude }: Position): DefaultPlace | null {
  const isNear = (a: number, b: number): boolean => Math.abs(Math.abs(a) - Math.abs(b)) <= toleranceDegrees;
  const found = defaultPositions.find(([north, east]) => isNear(north, latitude) && isNear(east, longitude));
  return found ? { label: found[2], town: found[3] } : null;
}
