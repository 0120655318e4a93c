import type { Bounds } from "../../cloud/geometry";
import type { Report } from "../report";
import type { DeclaredLimits, Range } from "../summary";
import { numberIn, oncePerElement, rangeIn } from "./values";
import { child, type Element } from "./xml-tree";

export function readDeclaredLimits(scan: Element, report: Report): DeclaredLimits {
  const limits: DeclaredLimits = {
    cartesianBounds: readBox(child(scan, "cartesianBounds")),
    sphericalBounds: readSector(child(scan, "sphericalBounds")),
    indexBounds: readGrid(child(scan, "indexBounds")),
    intensityLimits: readIntensities(child(scan, "intensityLimits")),
    colorLimits: readColours(child(scan, "colorLimits")),
  };
  // A reversed Cartesian box may be a posed one, which only the points can tell: see judge-scan.ts.
  checkOrder("range", limits.sphericalBounds?.range, report);
  checkOrder("elevation", limits.sphericalBounds?.elevation, report);
  checkOrder("intensity", limits.intensityLimits, report);
  checkOrder("red", limits.colorLimits?.red, report);
  checkOrder("green", limits.colorLimits?.green, report);
  checkOrder("blue", limits.colorLimits?.blue, report);
  return limits;
}

function checkOrder(what: string, range: Range | null | undefined, report: Report): void {
  if (!range || range.min <= range.max) return;
  report.add("e57-reversed-limits", `declares ${what} to run from ${range.min} down to ${range.max}`, { at: what });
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
