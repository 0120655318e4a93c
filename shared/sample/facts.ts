import { turnAbout, type Pose, type Vec3 } from "../geometry";

const mapOrigin: Vec3 = [548_950, 5_803_620, 52];
const mapTurnRadians = (20 * Math.PI) / 180;
const toMap: Pose = turnAbout([0, 0, mapTurnRadians], mapOrigin);

/** What is true of the sample building. Lengths are metres in the model's frame, whose origin is its south-west corner. */
export const sampleFacts = {
  name: "Linden House",
  description: "A small two-storey reading house of brick. It is generated as a sample and was never built.",
  author: "Datestone sample generator",
  modelFileName: "linden-house.ifc",
  scanFileName: "linden-house.e57",
  yearBuilt: "1926",
  surveyed: "2024-05-14T08:30:00Z",
  modelled: "2024-05-21T14:00:00Z",
  address: { street: "Musterweg 1", postalCode: "30167", town: "Hannover", region: "Lower Saxony", country: "Germany" },
  crs: "EPSG:25832",
  crsName: "ETRS89 / UTM zone 32N",
  mapOrigin,
  mapTurnRadians,
  /** From the model's frame to the map, which is the scan file's frame. */
  toMap,
  /** Of `mapOrigin`, in degrees. */
  latitude: 52.3806509,
  longitude: 9.7191519,
  /** Outside the walls, along x. */
  lengthMetres: 12,
  /** Outside the walls, along y. */
  widthMetres: 8,
  outerWallMetres: 0.36,
  partitionMetres: 0.15,
  storeyMetres: 3,
  /** From floor to ceiling. */
  roomHeightMetres: 2.8,
  storeys: ["Ground floor", "Upper floor"],
  /** The scans show this wall away from its place in the model. */
  shiftedWall: { name: "Wall between hall and kitchen", offsetMetres: 0.05, direction: [1, 0, 0] as Vec3 },
  /** The standard deviation of the scanner's ranges. */
  noiseMetres: 0.0015,
} as const;
