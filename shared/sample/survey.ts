import {
  cartesianFields,
  colourFields,
  integerField,
  type E57Draft,
  type ImageDraft,
  type RecordBatch,
  type ScanDraft,
} from "../e57";
import { chain } from "../geometry";
import { encodePng, type Picture } from "../preview";
import { product } from "../product";
import { cameraPose, panorama, photograph } from "./cameras";
import { sampleFacts } from "./facts";
import { scanFrom, stationPose, stations, type Station } from "./scanner";
import { Scene } from "./scene";

/** Awaited before each scan and image is made, with its name and the number of those before it. */
type BeforeStep = (name: string, done: number, total: number) => Promise<void>;

const strongestEcho = 2047;
const minutesPerStation = 12;
const panoramaStation = stations.findIndex(({ name }) => name === "Reading room");
const imageCount = 2;
const steps = imageCount + stations.length;

const guid = (number: number): string => `{1926d57e-5a3b-4c1d-9e57-${`${number}`.padStart(12, "0")}}`;
const scanGuid = (station: number): string => guid(1 + station);
const afterStart = (minutes: number): Date => new Date(Date.parse(sampleFacts.surveyed) + minutes * 60_000);

/** EPSG:25832, as scanning programs write it. */
const mapWkt =
  "" +
  'PROJCS["ETRS89 / UTM zone 32N",GEOGCS["ETRS89",DATUM["European_Terrestrial_Reference_System_1989",SPHEROID["GRS 1980",6378137,298.257222101,AUTHORITY["EPSG","7019"]],' +
  'TOWGS84[0,0,0,0,0,0,0],AUTHORITY["EPSG","6258"]],PRIMEM["Greenwich",0,AUTHORITY["EPSG","8901"]],' +
  'UNIT["degree",0.0174532925199433,AUTHORITY["EPSG","9122"]],AUTHORITY["EPSG","4258"]],' +
  'PROJECTION["Transverse_Mercator"],PARAMETER["latitude_of_origin",0],PARAMETER["central_meridian",9],' +
  'PARAMETER["scale_factor",0.9996],PARAMETER["false_easting",500000],PARAMETER["false_northing",0],' +
  'UNIT["metre",1,AUTHORITY["EPSG","9001"]],AXIS["Easting",EAST],AXIS["Northing",NORTH],' +
  'AUTHORITY["EPSG","25832"]]';

/** The scans and images of the sample. `density` scales the number of points and pixels. */
export async function sampleSurvey(density: number, beforeStep: BeforeStep): Promise<E57Draft> {
  const scene = new Scene();
  const side = (pixels: number): number => 2 * Math.ceil((pixels * Math.sqrt(density)) / 2);
  await beforeStep("Panorama", 0, steps);
  const images = [readingRoomPanorama(scene, side(640))];
  await beforeStep("Photograph", 1, steps);
  images.push(frontPhotograph(scene, side(780), side(520)));
  const scans = stations.map((station, i) => {
    async function* batches(): AsyncGenerator<RecordBatch> {
      await beforeStep(station.name, imageCount + i, steps);
      yield recordsOf(scene, station, density);
    }
    return { ...scanDetails(station, i), batches: batches() };
  });
  const created = afterStart(stations.length * minutesPerStation + 180);
  return { guid: guid(0), created, coordinateMetadata: mapWkt, scans, images };
}

function scanDetails(station: Station, i: number): Omit<ScanDraft, "batches"> {
  return {
    guid: scanGuid(i),
    name: station.name,
    description: `Station ${i + 1} of ${stations.length} at ${sampleFacts.name}`,
    pose: chain(stationPose(station), sampleFacts.toMap),
    sensor: {
      vendor: sampleFacts.author,
      model: "Simulated scanner",
      serialNumber: "SAMPLE-0001",
      softwareVersion: product.version,
    },
    acquisitionStart: afterStart(i * minutesPerStation),
    acquisitionEnd: afterStart(i * minutesPerStation + 4),
    temperature: station.indoors ? 20.5 : 14 + i / 2,
    relativeHumidity: station.indoors ? 48 : 62,
    atmosphericPressure: 101_180,
    fields: [...cartesianFields(50, 0.0001), ...colourFields, integerField("intensity", 0, strongestEcho)],
  };
}

function recordsOf(scene: Scene, station: Station, density: number): RecordBatch {
  const { count, xyz, colours, intensity } = scanFrom(scene, station, density, sampleFacts.noiseMetres);
  const [cartesianX, cartesianY, cartesianZ, echoes] = [0, 1, 2, 3].map(() => new Float64Array(count));
  for (let i = 0; i < count; i++) {
    cartesianX[i] = xyz[3 * i];
    cartesianY[i] = xyz[3 * i + 1];
    cartesianZ[i] = xyz[3 * i + 2];
    echoes[i] = Math.round(intensity[i] * strongestEcho);
  }
  const [colorRed, colorGreen, colorBlue] = colours;
  return { cartesianX, cartesianY, cartesianZ, colorRed, colorGreen, colorBlue, intensity: echoes };
}

function stored(picture: Picture): Pick<ImageDraft, "format" | "bytes" | "width" | "height"> {
  return { format: "png", bytes: encodePng(picture), width: picture.width, height: picture.height };
}

function readingRoomPanorama(scene: Scene, height: number): ImageDraft {
  const pose = stationPose(stations[panoramaStation]);
  return {
    guid: guid(101),
    name: "Reading room panorama",
    scanGuid: scanGuid(panoramaStation),
    acquired: afterStart(panoramaStation * minutesPerStation + 5),
    pose: chain(pose, sampleFacts.toMap),
    kind: "spherical",
    parameters: { pixelWidth: Math.PI / height, pixelHeight: Math.PI / height },
    ...stored(panorama(scene, pose, height)),
  };
}

function frontPhotograph(scene: Scene, width: number, height: number): ImageDraft {
  const pose = cameraPose([17, -15, 2.2], [6.4, 2, 3.9]);
  const [focalLength, pixel] = [0.035, 0.036 / width];
  return {
    guid: guid(102),
    name: "The house from the south-east",
    scanGuid: scanGuid(0),
    acquired: afterStart(6),
    pose: chain(pose, sampleFacts.toMap),
    kind: "pinhole",
    parameters: {
      focalLength,
      pixelWidth: pixel,
      pixelHeight: pixel,
      principalPointX: width / 2,
      principalPointY: height / 2,
    },
    ...stored(photograph(scene, pose, width, height, focalLength / pixel)),
  };
}
