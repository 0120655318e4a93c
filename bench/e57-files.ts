// Generated scans of a row of rooms, for every benchmark that needs a large E57 file.
import { existsSync } from "node:fs";
import { writeE57File } from "../electron/engine/e57/write-e57-file";
import { cartesianNames, sphericalNames } from "../shared/e57/format";
import type { Vec3 } from "../shared/geometry/frames";
import { benchPath } from "./measure";
import * as draft from "../shared/e57/writer/draft";

export type Encoding = "scaled" | "float" | "spherical";

/** Each room is scanned from two stations, and can be seen from the next through a door. */
const room = { length: 8, width: 6, height: 3, doorWidth: 1, doorHeight: 2.1, stationHeight: 1.6 };
const rowRooms = 10;
const noiseMetres = 0.002;

/** The path of a file with that many points in all. It is written on first use and kept. */
export async function benchE57(encoding: Encoding, points: number, scans = 8): Promise<string> {
  const path = benchPath(`rooms-${encoding}-${points}-points-${scans}-scans.e57`);
  if (existsSync(path)) return path;
  const drafts = Array.from({ length: scans }, (_, index) =>
    roomScan(encoding, Math.floor(points / scans), index, scans),
  );
  await writeE57File(path, { created: new Date("2024-05-02T12:00:00Z"), scans: drafts });
  return path;
}

interface Station {
  /** Within its room. */
  place: Vec3;
  heading: number;
  /** Whether there is a room behind the door at the low and at the high end of x. */
  neighbours: [boolean, boolean];
}

function roomScan(encoding: Encoding, points: number, index: number, scans: number): draft.ScanDraft {
  const number = index >> 1;
  const [along, across] = [number % rowRooms, Math.floor(number / rowRooms)];
  const station: Station = {
    place: index % 2 ? [5.9, 3.7, room.stationHeight] : [2.2, 2.6, room.stationHeight],
    heading: 0.3 + 0.7 * index,
    neighbours: [along > 0, along < rowRooms - 1 && 2 * number + 2 < scans],
  };
  const rows = Math.ceil(Math.sqrt(points * 0.4));
  const [x, y, z] = station.place;
  return {
    name: `Room ${number + 1}, station ${(index % 2) + 1}`,
    sensor: { vendor: "Datestone", model: "Simulated scanner" },
    acquisitionStart: new Date(Date.parse("2024-04-01T08:00:00Z") + index * 600_000),
    pose: {
      rotation: { w: Math.cos(station.heading / 2), x: 0, y: 0, z: Math.sin(station.heading / 2) },
      translation: [along * room.length + x, (across % 10) * room.width + y, Math.floor(across / 10) * room.height + z],
    },
    fields: fieldsOf(encoding, rows, Math.ceil(points / rows)),
    batches: sweep(station, encoding === "spherical", points, rows, index + 1),
  };
}

function fieldsOf(encoding: Encoding, rows: number, columns: number): draft.FieldDraft[] {
  const singles = (names: readonly string[]): draft.FieldDraft[] => names.map((name) => ({ name, type: "Float32" }));
  const coordinates = {
    scaled: cartesianNames.map((name, axis) => draft.scaledField(name, axis < 2 ? -64 : -8, axis < 2 ? 64 : 8, 1e-6)),
    float: singles(cartesianNames),
    spherical: singles(sphericalNames),
  };
  return [
    ...coordinates[encoding],
    encoding === "float" ? singles(["intensity"])[0] : draft.integerField("intensity", 0, 2047),
    ...draft.colourFields,
    draft.integerField("rowIndex", 0, rows - 1),
    draft.integerField("columnIndex", 0, columns - 1),
    draft.integerField(encoding === "spherical" ? "sphericalInvalidState" : "cartesianInvalidState", 0, 2),
  ];
}

/** Floor, ceiling, and the walls across x and across y. */
const paint = [
  [150, 112, 78],
  [236, 234, 228],
  [204, 196, 176],
  [168, 184, 196],
];

/** One batch for each column of the scanner's grid. */
function* sweep(
  station: Station,
  spherical: boolean,
  points: number,
  rows: number,
  seed: number,
): Generator<draft.RecordBatch> {
  const columns = Math.ceil(points / rows);
  const [a, b, c, intensity, red, green, blue, column, state] = Array.from({ length: 9 }, () => new Float64Array(rows));
  const row = Float64Array.from({ length: rows }, (_, i) => i);
  const elevations = row.map((i) => -1.05 + (2.6 * (i + 0.5)) / rows);
  const [flats, rises] = [elevations.map(Math.cos), elevations.map(Math.sin)];
  const [first, second, third] = spherical ? sphericalNames : cartesianNames;
  const stateName = spherical ? "sphericalInvalidState" : "cartesianInvalidState";
  const batch = {
    [first]: a,
    [second]: b,
    [third]: c,
    [stateName]: state,
    intensity,
    colorRed: red,
    colorGreen: green,
    colorBlue: blue,
    rowIndex: row,
    columnIndex: column,
  };
  const random = (): number => ((seed = (Math.imul(seed, 1664525) + 1013904223) | 0) >>> 8) / 2 ** 24;

  for (let index = 0; index < columns; index++) {
    const azimuth = Math.PI * ((2 * (index + 0.5)) / columns - 1);
    const [cosine, sine] = [Math.cos(azimuth), Math.sin(azimuth)];
    const walls = wallsTowards(station, azimuth + station.heading);
    for (let i = 0; i < rows; i++) {
      const throughDoor = room.stationHeight + (walls[0].distance * rises[i]) / flats[i] < room.doorHeight;
      const wall = walls[throughDoor ? walls.length - 1 : 0];
      const toLevel = (rises[i] > 0 ? room.height - room.stationHeight : -room.stationHeight) / rises[i];
      const toWall = wall.distance / flats[i];
      const colour = paint[toWall < toLevel ? wall.surface : rises[i] > 0 ? 1 : 0];
      const grain = random();
      state[i] = grain < 0.02 ? 2 : 0;
      // Three uniform numbers add up to a near enough bell of deviation 1/2.
      const range = state[i] ? 0 : Math.min(toWall, toLevel) + 2 * noiseMetres * (grain + random() + random() - 1.5);
      a[i] = spherical ? range : range * flats[i] * cosine;
      b[i] = spherical ? azimuth : range * flats[i] * sine;
      c[i] = spherical ? elevations[i] : range * rises[i];
      intensity[i] = (colour[1] * 8 * (0.9 + 0.1 * grain)) / (1 + range / 8);
      red[i] = colour[0] + 12 * grain;
      green[i] = colour[1] + 12 * grain;
      blue[i] = colour[2] + 12 * grain;
    }
    column.fill(index);
    const left = points - index * rows;
    yield left >= rows
      ? batch
      : Object.fromEntries(Object.entries(batch).map(([name, values]) => [name, values.subarray(0, left)]));
  }
}

/** The wall that a level ray meets, and the one behind it if it meets a door. */
function wallsTowards(
  { place: [x, y], neighbours }: Station,
  bearing: number,
): { distance: number; surface: number }[] {
  const [dx, dy] = [Math.cos(bearing), Math.sin(bearing)];
  const toEnd = ((dx > 0 ? room.length : 0) - x) / dx;
  const toSide = ((dy > 0 ? room.width : 0) - y) / dy;
  const nearest = (end: number): { distance: number; surface: number } =>
    end < toSide ? { distance: end, surface: 2 } : { distance: toSide, surface: 3 };
  const meetsDoor = neighbours[dx > 0 ? 1 : 0] && Math.abs(y + toEnd * dy - room.width / 2) < room.doorWidth / 2;
  return meetsDoor ? [nearest(toEnd), nearest(toEnd + room.length / Math.abs(dx))] : [nearest(toEnd)];
}
