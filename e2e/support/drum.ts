// A small scan of a round room far out on the map, with pictures of it, and a model that lies at the origin.
import { fileOf, scanOf, type Column } from "../../scripts/testing/e57";
import { guid, stepFile } from "../../scripts/testing/ifc";
import { cartesianFields, colourFields, type ImageDraft } from "../../shared/e57/writer/draft";
import { turnAbout } from "../../shared/geometry/pose";
import { encodePng } from "../../shared/preview/png";
import type { ColourTest } from "./view";

type Rgb = [red: number, green: number, blue: number];

export const red: ColourTest = (r, g, b) => r > g + 70 && r > b + 70;
export const green: ColourTest = (r, g, b) => g > r + 70 && g > b + 70;
export const purple: ColourTest = (r, g, b) => r > g + 70 && b > g + 70;

const radiusMetres = 3;
const [width, height] = [720, 300];
/** The horizon lies off the picture's middle, and the cylinder is not the room's, so that each parameter counts. */
const cylinder = { radius: 0.5, principalPointY: 200, pixelWidth: (2 * Math.PI) / width, pixelHeight: 0.0025 };

/** A green wall, with a red panel above the scanner's height and to the left of its x axis. */
function wallAt(azimuth: number, z: number): Rgb {
  return azimuth > 0.1 && azimuth < 0.4 && z > 0.3 && z < 1.3 ? [220, 30, 30] : [30, 200, 30];
}

function pngOf(colourAt: (column: number, row: number) => Rgb): Uint8Array {
  const rgba = new Uint8Array(4 * width * height);
  for (let at = 0; at < width * height; at++) rgba.set([...colourAt(at % width, Math.floor(at / width)), 255], 4 * at);
  return encodePng({ width, height, rgba });
}

/** Its panorama has a purple band below the horizon, where a tripod would be. The mask rules that band out. */
export function drumScan(): Promise<Uint8Array> {
  const [around, up] = [240, 50];
  const azimuthOf = (i: number): number => (2 * Math.PI * (i % around)) / around - Math.PI;
  const heightOf = (i: number): number => (4 * Math.floor(i / around)) / up - 1.5;
  const positionOf = (i: number): number[] => [
    radiusMetres * Math.cos(azimuthOf(i)),
    radiusMetres * Math.sin(azimuthOf(i)),
    heightOf(i),
  ];
  const columns = [
    ...cartesianFields(10, 0.001).map((field, axis): Column => [field, (i) => positionOf(i)[axis]]),
    ...colourFields.map((field, channel): Column => [field, (i) => wallAt(azimuthOf(i), heightOf(i))[channel]]),
  ];
  const isTripod = (row: number): boolean => row >= 225 && row < 260;
  const bytes = pngOf((column, row) => {
    const z = ((cylinder.principalPointY - row - 0.5) * cylinder.pixelHeight * radiusMetres) / cylinder.radius;
    return isTripod(row) ? [200, 30, 200] : wallAt((width / 2 - column - 0.5) * cylinder.pixelWidth, z);
  });
  const mask = pngOf((_, row) => (isTripod(row) ? [0, 0, 0] : [1, 1, 1]));
  const pose = turnAbout([0, 0, 1], [500_000, 5_800_000, 40]);
  const panorama: ImageDraft = { kind: "cylindrical", format: "png", bytes, width, height, parameters: cylinder };
  return fileOf({
    scans: [scanOf(around * up, columns, { pose })],
    images: [
      { ...panorama, name: "Posed", pose, mask },
      { ...panorama, name: "Loose" },
    ],
  });
}

/** A purple column of 2 by 2 by 4 m. */
export const column: string = stepFile(`#1=IFCCARTESIANPOINT((0.,0.,0.));
#2=IFCAXIS2PLACEMENT3D(#1,$,$);
#3=IFCLOCALPLACEMENT($,#2);
#4=IFCGEOMETRICREPRESENTATIONCONTEXT($,'Model',3,1.E-5,#2,$);
#5=IFCCARTESIANPOINT((0.,0.));
#6=IFCAXIS2PLACEMENT2D(#5,$);
#7=IFCRECTANGLEPROFILEDEF(.AREA.,$,#6,2.,2.);
#8=IFCDIRECTION((0.,0.,1.));
#9=IFCEXTRUDEDAREASOLID(#7,#2,#8,4.);
#10=IFCSHAPEREPRESENTATION(#4,'Body','SweptSolid',(#9));
#11=IFCPRODUCTDEFINITIONSHAPE($,$,(#10));
#12=IFCCOLUMN(${guid(1)},$,'Column',$,$,#3,#11,$,$);
#13=IFCCOLOURRGB($,0.8,0.1,0.8);
#14=IFCSURFACESTYLERENDERING(#13,0.,$,$,$,$,$,$,.FLAT.);
#15=IFCSURFACESTYLE($,.BOTH.,(#14));
#16=IFCSTYLEDITEM(#9,(#15),$);`);
