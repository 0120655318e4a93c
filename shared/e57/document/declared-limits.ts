import type { Bounds } from "../../cloud/geometry";
import { phrase, type Message } from "../../i18n/message";
import type { E57Log } from "../log";
import type { DeclaredLimits, Range } from "../summary";
import { numberIn, oncePerElement, rangeIn } from "./values";
import { child, type Element } from "./xml-tree";

const limitNames = {
  range: phrase("range"),
  elevation: phrase("elevation"),
  intensity: phrase("intensity"),
  red: phrase("red"),
  green: phrase("green"),
  blue: phrase("blue"),
};

export function readDeclaredLimits(scan: Element, log: E57Log): DeclaredLimits {
  const limits: DeclaredLimits = {
    cartesianBounds: readBox(child(scan, "cartesianBounds")),
    sphericalBounds: readSector(child(scan, "sphericalBounds")),
    indexBounds: readGrid(child(scan, "indexBounds")),
    intensityLimits: readIntensities(child(scan, "intensityLimits")),
    colorLimits: readColours(child(scan, "colorLimits")),
  };
  // A reversed Cartesian box may be a posed one, which only the points can tell: see judge-scan.ts.
  const { sphericalBounds, intensityLimits, colorLimits } = limits;
  checkOrder(limitNames.range, sphericalBounds?.range, log);
  checkOrder(limitNames.elevation, sphericalBounds?.elevation, log);
  checkOrder(limitNames.intensity, intensityLimits, log);
  checkOrder(limitNames.red, colorLimits?.red, log);
  checkOrder(limitNames.green, colorLimits?.green, log);
  checkOrder(limitNames.blue, colorLimits?.blue, log);
  return limits;
}

function checkOrder(what: Message, range: Range | null | undefined, log: E57Log): void {
  if (!range || range.min <= range.max) return;
  log.add(
    "e57-reversed-limits",
    phrase("{subject} declares {what} to run from {min} down to {max}.", { what, min: range.min, max: range.max }),
    { where: what },
  );
}

function readBox(box: Element | undefined): Bounds | null {
  const x = rangeIn(box, "xMinimum", "xMaximum");
  const y = rangeIn(box, "yMinimum", "yMaximum");
  const z = rangeIn(box, "zMinimum", "zMaximum");
  return x && y && z && { min: [x.min, y.min, z.min], max: [x.max, y.max, z.max] };
}

function readSector(sector: Element | undefined): DeclaredLimits["sphericalBounds"] {
  const range = rangeIn(sector, "rangeMinimum", "rangeMaximum");
  const elevation = rangeIn(sector, "elevationMinimum", "elevationMaximum");
  if (!range || !elevation) return null;
  return {
    range,
    elevation,
    azimuthStart: numberIn(sector, "azimuthStart"),
    azimuthEnd: numberIn(sector, "azimuthEnd"),
  };
}

const readGrid = oncePerElement((grid) => ({
  rowMinimum: numberIn(grid, "rowMinimum"),
  rowMaximum: numberIn(grid, "rowMaximum"),
  columnMinimum: numberIn(grid, "columnMinimum"),
  columnMaximum: numberIn(grid, "columnMaximum"),
  returnMinimum: numberIn(grid, "returnMinimum"),
  returnMaximum: numberIn(grid, "returnMaximum"),
}));

const readIntensities = oncePerElement((limits) => rangeIn(limits, "intensityMinimum", "intensityMaximum"));

const readColours = oncePerElement((limits) => {
  const red = rangeIn(limits, "colorRedMinimum", "colorRedMaximum");
  const green = rangeIn(limits, "colorGreenMinimum", "colorGreenMaximum");
  const blue = rangeIn(limits, "colorBlueMinimum", "colorBlueMaximum");
  return red && green && blue && { red, green, blue };
});
