import { bellShaped, seededRandom, turnAbout, type Pose, type Vec3 } from "../geometry";
import type { Scene } from "./scene";
import type { Span } from "./solids";

/** A place where the scanner stood, in the model's frame. Angles are degrees. */
export interface Station {
  name: string;
  position: Vec3;
  /** From the model's x axis to the scanner's, anticlockwise. */
  heading: number;
  /** The angle swept about the heading. */
  sweep: number;
  elevations: Span;
  step: number;
  indoors: boolean;
}

function indoors(name: string, position: Vec3, heading: number): Station {
  return { name, position, heading, sweep: 360, elevations: [-66, 88], step: 0.7, indoors: true };
}

/** On a mast, which lets it see the roof, and aimed at the house. */
function outdoors(name: string, position: Vec3): Station {
  const heading = (Math.atan2(4 - position[1], 6 - position[0]) * 180) / Math.PI;
  return { name, position, heading, sweep: 90, elevations: [-58, 20], step: 0.15, indoors: false };
}

export const stations: Station[] = [
  outdoors("Garden, south-east", [17.5, -8.5, 6]),
  outdoors("Garden, south-west", [-5, -9, 6]),
  { ...outdoors("Garden, north-west", [-3.5, 16, 6]), step: 0.2 },
  { ...outdoors("Garden, north-east", [20.5, 14, 7]), step: 0.2 },
  indoors("Reading room", [2.7, 2.3, 1.55], 75),
  indoors("Hall", [6.3, 1.7, 1.55], 100),
  indoors("Kitchen", [9.1, 2.1, 1.55], 40),
  indoors("Studio", [2.8, 2.2, 4.55], 130),
  indoors("Landing", [6.4, 1.8, 4.55], 85),
  indoors("Office", [9.3, 2.3, 4.55], 10),
];

/** The echoes of one scan, column by column. Rays that met nothing are left out. */
export interface ScannedPoints {
  count: number;
  /** In the scanner's frame. */
  xyz: Float64Array;
  /** Red, green and blue, each in an array of its own. */
  colours: Uint8Array[];
  /** From 0 to 1. */
  intensity: Float32Array;
}

const radiansPerDegree = Math.PI / 180;

/** From the scanner's frame to the model's. */
export function stationPose({ heading, position }: Station): Pose {
  return turnAbout([0, 0, heading * radiansPerDegree], position);
}

/** `density` scales the number of points; `noiseMetres` is the standard deviation of the ranges. */
export function scanFrom(scene: Scene, station: Station, density: number, noiseMetres: number): ScannedPoints {
  const step = station.step / Math.sqrt(density);
  const columns = Math.ceil(station.sweep / step);
  const rows = Math.ceil((station.elevations[1] - station.elevations[0]) / step);
  const elevations = Array.from({ length: rows }, (_, row) => (station.elevations[0] + row * step) * radiansPerDegree);
  const [levels, rises] = [elevations.map(Math.cos), elevations.map(Math.sin)];
  const xyz = new Float64Array(3 * rows * columns);
  const colours = [0, 1, 2].map(() => new Uint8Array(rows * columns));
  const intensity = new Float32Array(rows * columns);
  const random = seededRandom(Math.round(station.heading));
  const direction: Vec3 = [0.5, 0.5, 0.5];
  let count = 0;
  for (let column = 0; column < columns; column++) {
    const azimuth = ((column + 0.5) / columns - 0.5) * station.sweep * radiansPerDegree;
    const bearing = azimuth + station.heading * radiansPerDegree;
    const [ahead, left, east, north] = [Math.cos(azimuth), Math.sin(azimuth), Math.cos(bearing), Math.sin(bearing)];
    for (let row = 0; row < rows; row++) {
      direction[0] = levels[row] * east;
      direction[1] = levels[row] * north;
      direction[2] = rises[row];
      if (!scene.look(station.position, direction)) continue;
      const range = scene.distance + (noiseMetres + scene.roughness) * bellShaped(random);
      xyz[3 * count] = range * levels[row] * ahead;
      xyz[3 * count + 1] = range * levels[row] * left;
      xyz[3 * count + 2] = range * rises[row];
      for (let i = 0; i < 3; i++) colours[i][count] = scene.colour[i];
      intensity[count++] = scene.echo;
    }
  }
  return {
    count,
    xyz: xyz.subarray(0, 3 * count),
    colours: colours.map((channel) => channel.subarray(0, count)),
    intensity: intensity.subarray(0, count),
  };
}
