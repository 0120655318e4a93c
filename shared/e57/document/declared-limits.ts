import type { Bounds } from "../../geometry";
import { phrase, type Message } from "../../i18n";
import type { E57Log } from "../log";
import type { DeclaredLimits, ValueRange } from "../summary";
import { childNumber, oncePerElement, childRange } from "./values";
import { child, type E57Element } from "./xml-tree";

const limitNames = {
  range: phrase("range"),
  elevation: phrase("elevation"),
  intensity: phrase("intensity"),
  red: phrase("red"),
  green: phrase("green"),
  blue: phrase("blue"),
};

export function readDeclaredLimits(scan: E57Element, log: E57Log): DeclaredLimits {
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

function checkOrder(what: Message, range: ValueRange | null | undefined, log: E57Log): void {
  if (!range || range.min <= range.max) return;
  log.add(
    "e57-reversed-limits",
    phrase("{subject} declares {what} to run from {min} down to {max}.", { what, min: range.min, max: range.max }),
    { where: what },
  );
}

function readBox(box: E57Element | undefined): Bounds | null {
  const x = childRange(box, "xMinimum", "xMaximum");
  const y = childRange(box, "yMinimum", "yMaximum");
  const z = childRange(box, "zMinimum", "zMaximum");
  return x && y && z && { min: [x.min, y.min, z.min], max: [x.max, y.max, z.max] };
}

function readSector(sector: E57Element | undefined): DeclaredLimits["sphericalBounds"] {
  const range = childRange(sector, "rangeMinimum", "rangeMaximum");
  const elevation = childRange(sector, "elevationMinimum", "elevationMaximum");
  if (!range || !elevation) return null;
  return {
    range,
    elevation,
    azimuthStart: childNumber(sector, "azimuthStart"),
    azimuthEnd: childNumber(sector, "azimuthEnd"),
  };
}

const readGrid = oncePerElement((grid) => ({
  rowMinimum: childNumber(grid, "rowMinimum"),
  rowMaximum: childNumber(grid, "rowMaximum"),
  columnMinimum: childNumber(grid, "columnMinimum"),
  columnMaximum: childNumber(grid, "columnMaximum"),
  returnMinimum: childNumber(grid, "returnMinimum"),
  returnMaximum: childNumber(grid, "returnMaximum"),
}));

const readIntensities = oncePerElement((limits) => childRange(limits, "intensityMinimum", "intensityMaximum"));

const readColours = oncePerElement((limits) => {
  const red = childRange(limits, "colorRedMinimum", "colorRedMaximum");
  const green = childRange(limits, "colorGreenMinimum", "colorGreenMaximum");
  const blue = childRange(limits, "colorBlueMinimum", "colorBlueMaximum");
  return red && green && blue && { red, green, blue };
});
