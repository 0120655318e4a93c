import { boundsOf, subtract, type Bounds } from "../geometry";
import { product } from "../product";
import { fabric, rooms } from "./building";
import type { Element, Room } from "./element";
import { sampleFacts } from "./facts";
import { fittedFurniture } from "./furnishings";
import { ElementWriter, frameAt, type ElementFrame } from "./ifc-elements";
import { flag, IfcWriter, label } from "./ifc-writer";
import { box } from "./solids";
import { enumeration, integer, typedValue, type Token } from "./step-writer";

type Instances = Map<Element, Token>;

const whole = enumeration("ELEMENT");

/** Codes of Uniclass 2015's table of elements and functions. */
const classes: { code: string; title: string; has: (element: Element) => boolean }[] = [
  { code: "EF_25_10", title: "Walls", has: ({ type }) => type === "IfcWall" },
  { code: "EF_25_30", title: "Doors and windows", has: ({ type }) => type === "IfcDoor" || type === "IfcWindow" },
  { code: "EF_30_10", title: "Roofs", has: ({ kind }) => kind === "ROOF" },
  { code: "EF_30_20", title: "Floors", has: ({ kind }) => kind === "FLOOR" || kind === "BASESLAB" },
  { code: "EF_35_10", title: "Stairs", has: ({ type }) => type === "IfcStair" },
];

/** The sample building as an IFC4 file. */
export function sampleModel(): string {
  const ifc = new IfcWriter();
  const project = writeProject(ifc);
  const siteFrame: ElementFrame = { placement: ifc.placement(null, [0, 0, 0]), origin: [0, 0, 0] };
  const buildingFrame = frameAt(ifc, siteFrame, [0, 0, 0]);
  const site = writeSite(ifc, siteFrame);
  const building = writeBuilding(ifc, buildingFrame);
  ifc.relate("IfcRelAggregates", project, [site]);
  ifc.relate("IfcRelAggregates", site, [building]);

  const elements = [...fabric(), ...fittedFurniture()];
  const writer = new ElementWriter(ifc);
  const outside = elements.filter(({ storey }) => storey === null).map((element) => writer.write(element, siteFrame));
  ifc.relate("IfcRelContainedInSpatialStructure", outside, site);
  const storeys = sampleFacts.storeys.map((_, storey) => writeStorey(ifc, writer, storey, elements, buildingFrame));
  ifc.relate("IfcRelAggregates", building, storeys);
  classify(ifc, project, writer.instances);

  const { modelFileName, modelled, author } = sampleFacts;
  const program = `${product.name} ${product.version}`;
  return ifc.text([
    typedValue("FILE_DESCRIPTION", ["ViewDefinition [DesignTransferView_V1.0]"], "2;1"),
    typedValue(
      "FILE_NAME",
      modelFileName,
      modelled,
      [author],
      [author],
      program,
      `${product.name} - ${program}`,
      author,
    ),
    typedValue("FILE_SCHEMA", ["IFC4"]),
  ]);
}

function writeProject(ifc: IfcWriter): Token {
  const { name, description, crs, crsName, mapOrigin, mapTurnRadians: turn } = sampleFacts;
  const metre = ifc.siUnit("LENGTHUNIT", "METRE");
  const units = ifc.add("IfcUnitAssignment", [
    metre,
    ifc.siUnit("AREAUNIT", "SQUARE_METRE"),
    ifc.siUnit("VOLUMEUNIT", "CUBIC_METRE"),
    ifc.siUnit("PLANEANGLEUNIT", "RADIAN"),
  ]);
  const map = ifc.add("IfcProjectedCRS", crs, crsName, "ETRS89", "DHHN2016", "UTM", "32N", metre);
  ifc.add("IfcMapConversion", ifc.context, map, ...mapOrigin, Math.cos(turn), Math.sin(turn), 1);
  return ifc.rooted("IfcProject", name, description, null, `Survey of ${name}`, "As built", [ifc.context], units);
}

/** Degrees, minutes, seconds and millionths of a second, of a positive angle. */
function compoundAngle(degrees: number): Token[] {
  const millionths = Math.round(degrees * 3600e6);
  const parts = [millionths / 3600e6, (millionths / 60e6) % 60, (millionths / 1e6) % 60, millionths % 1e6];
  return parts.map((part) => integer(Math.floor(part)));
}

function writeSite(ifc: IfcWriter, { placement }: ElementFrame): Token {
  const { name, latitude, longitude, mapOrigin } = sampleFacts;
  const position = [compoundAngle(latitude), compoundAngle(longitude), mapOrigin[2]];
  return ifc.rooted("IfcSite", `Grounds of ${name}`, null, null, placement, null, null, whole, ...position, null, null);
}

function writeBuilding(ifc: IfcWriter, { placement }: ElementFrame): Token {
  const { name, description, mapOrigin, yearBuilt, storeys, lengthMetres, widthMetres } = sampleFacts;
  const { street, town, region, postalCode, country } = sampleFacts.address;
  const lines = [[street], null, town, region, postalCode, country];
  const address = ifc.add("IfcPostalAddress", enumeration("SITE"), null, null, null, ...lines);
  const ending = [whole, mapOrigin[2], null, address];
  const building = ifc.rooted("IfcBuilding", name, description, null, placement, null, name, ...ending);
  ifc.properties(building, "Pset_BuildingCommon", {
    YearOfConstruction: label(yearBuilt),
    OccupancyType: label("Library"),
    NumberOfStoreys: typedValue("IfcInteger", integer(storeys.length)),
  });
  ifc.quantities(building, "Qto_BuildingBaseQuantities", {
    GrossFloorArea: storeys.length * lengthMetres * widthMetres,
  });
  return building;
}

function writeStorey(
  ifc: IfcWriter,
  writer: ElementWriter,
  level: number,
  all: Element[],
  building: ElementFrame,
): Token {
  const elevation = level * sampleFacts.storeyMetres;
  const frame = frameAt(ifc, building, [0, 0, elevation]);
  const name = sampleFacts.storeys[level];
  const storey = ifc.rooted("IfcBuildingStorey", name, null, null, frame.placement, null, null, whole, elevation);
  for (const element of all) if (element.storey === level) writer.write(element, frame);

  const here = [...writer.instances].filter(([element]) => element.storey === level);
  const contained = here.filter(([{ kind }]) => kind !== "ROOF").map(([, instance]) => instance);
  const pitches = here.filter(([{ kind }]) => kind === "ROOF").map(([, instance]) => instance);
  if (pitches.length > 0) {
    const placement = ifc.placement(frame.placement, [0, 0, 0]);
    const roof = ifc.rooted("IfcRoof", "Roof", null, null, placement, null, null, enumeration("GABLE_ROOF"));
    ifc.relate("IfcRelAggregates", roof, pitches);
    contained.push(roof);
  }
  ifc.relate("IfcRelContainedInSpatialStructure", contained, storey);
  const spaces = rooms
    .filter((room) => room.storey === level)
    .map((room) => writeSpace(ifc, room, frame, writer.instances));
  ifc.relate("IfcRelAggregates", storey, spaces);
  return storey;
}

function writeSpace(ifc: IfcWriter, room: Room, storey: ElementFrame, instances: Instances): Token {
  const { number, name, min, max } = room;
  const shape = ifc.body([box([min[0], max[0]], [min[1], max[1]], [min[2], max[2]], "glass")], min);
  const placed = [frameAt(ifc, storey, min).placement, shape];
  const space = ifc.rooted("IfcSpace", number, null, null, ...placed, name, whole, enumeration("INTERNAL"), null);
  const [x, y, Height] = subtract(max, min);
  ifc.quantities(space, "Qto_SpaceBaseQuantities", { Height, NetFloorArea: x * y, NetVolume: x * y * Height });
  ifc.properties(space, "Pset_SpaceCommon", { IsExternal: flag(false), PubliclyAccessible: flag(room.storey === 0) });
  for (const [{ type, external, storey, solids }, instance] of instances) {
    const encloses = type === "IfcWall" || type === "IfcDoor" || type === "IfcWindow";
    if (!encloses || storey !== room.storey || !adjoins(room, boundsOf(solids))) continue;
    const side = enumeration(external ? "EXTERNAL" : "INTERNAL");
    ifc.relate("IfcRelSpaceBoundary", space, instance, null, enumeration("PHYSICAL"), side);
  }
  return space;
}

/** In plan, they lie side by side in one direction and within a wall's thickness of each other in the other. */
function adjoins(a: Bounds, b: Bounds): boolean {
  const gaps = [0, 1].map((axis) => Math.max(a.min[axis] - b.max[axis], b.min[axis] - a.max[axis]));
  return Math.min(...gaps) < -0.5 && Math.max(...gaps) < sampleFacts.outerWallMetres;
}

function classify(ifc: IfcWriter, project: Token, instances: Instances): void {
  const system = ifc.add(
    "IfcClassification",
    "NBS",
    "2015",
    null,
    "Uniclass",
    null,
    "https://uniclass.thenbs.com/",
    null,
  );
  ifc.relate("IfcRelAssociatesClassification", [project], system);
  for (const { code, title, has } of classes) {
    const members = [...instances].filter(([element]) => has(element)).map(([, instance]) => instance);
    const reference = ifc.add("IfcClassificationReference", null, code, title, system, null, null);
    ifc.relate("IfcRelAssociatesClassification", members, reference);
  }
}
