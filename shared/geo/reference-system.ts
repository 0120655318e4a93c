import { isOnEarth, type Position } from "./position";

export interface ReferenceSystem {
  epsg: number | null;
  name: string | null;
  /** The unit of its axes; null for a system in degrees. */
  metresPerUnit: number | null;
  /**
   * Takes east and north in the system's unit. Null where the point cannot be meant: outside the area that the
   * system is made for, or so near the origin that the coordinates are local ones.
   */
  toWgs84(east: number, north: number): Position | null;
}

interface EpsgEntry {
  name: string;
  proj4: string | null;
  bbox: [north: number, west: number, south: number, east: number] | null;
}

/** No grid file is shipped, and proj4 answers NaN without one. These shifts stand in, to within tens of metres. */
const shiftsForGrids: [grid: RegExp, shift: string][] = [
  [/BETA2007/, "598.1,73.7,418.2,0.202,0.045,-2.455,6.7"],
  [/OSTN15/, "446.448,-125.157,542.06,0.15,0.247,0.842,-20.489"],
  [/nzgd2k/, "59.47,-5.04,187.44,0.47,-0.1,1.024,-4.5993"],
  [/NTv2_0|CQ77NA83|May76/, "-8,160,176"],
  [/NB7783/, "0,0,0"],
  [/National 84/, "-134,-48,149"],
  [/CA7072|CA61/, "-206,172,-6"],
];

/** Countries stretch one UTM zone over their whole width, as Germany does with zone 32. */
const areaMarginDegrees = { latitude: 1, longitude: 4 };
const localRadiusMetres = 1000;

/** Takes an EPSG code, or a text that holds one (`EPSG:25832`, an OGC URN), WKT or a PROJ string. Null if unknown. */
export async function findReferenceSystem(codeOrText: number | string): Promise<ReferenceSystem | null> {
  const text = String(codeOrText).trim();
  const epsg = epsgCodeIn(text);
  const entry = epsg === null ? null : await loadEntry(epsg);
  if (entry?.proj4) return build(withoutGrids(entry.proj4), { epsg, name: entry.name }, entry.bbox);
  if (text.startsWith("+")) return build(withoutGrids(text), { epsg: null, name: null }, null);
  const wkt = horizontalPart(text);
  return wkt ? build(wkt, { epsg: null, name: /"([^"]*)"/.exec(wkt)?.[1] ?? null }, null) : null;
}

function epsgCodeIn(text: string): number | null {
  const wkt = horizontalPart(text);
  // In WKT every part has a code. The system's own is the one that closes it.
  const found = wkt
    ? /(?:AUTHORITY|ID)\[\s*"EPSG"\s*,\s*"?(\d{4,6})"?\s*\]\s*\]$/i.exec(wkt)
    : (/^(\d{4,6})$/.exec(text) ?? /EPSG(?::[\d.]*:|\/\d+\/|[\s:_=-]{0,3})(\d{4,6})(?!\d)/i.exec(text));
  return found ? Number(found[1]) : null;
}

/** The projected or geographic system in a WKT, which a compound one holds beside its heights. */
function horizontalPart(text: string): string | null {
  const start = text.search(/\b(PROJCS|PROJCRS|PROJECTEDCRS|GEOGCS|GEOGCRS)\s*\[/i);
  if (start < 0) return null;
  let depth = 0;
  let quoted = false;
  for (let at = start; at < text.length; at++) {
    if (text[at] === '"') quoted = !quoted;
    else if (!quoted && text[at] === "[") depth++;
    else if (!quoted && text[at] === "]" && --depth === 0) return text.slice(start, at + 1);
  }
  return null;
}

async function loadEntry(code: number): Promise<EpsgEntry | null> {
  try {
    // One file a code, so that the whole index of 8 MB is never read.
    const file = `epsg-index/s/${code}.json`;
    return ((await import(/* @vite-ignore */ file)) as { default: EpsgEntry }).default;
  } catch {
    return null;
  }
}

function withoutGrids(definition: string): string {
  return definition.replace(/\+nadgrids=("[^"]*"|\S+)/, (whole, grid: string) => {
    const shift = shiftsForGrids.find(([name]) => name.test(grid))?.[1];
    return shift ? `+towgs84=${shift}` : whole;
  });
}

async function build(
  definition: string,
  identity: Pick<ReferenceSystem, "epsg" | "name">,
  area: EpsgEntry["bbox"],
): Promise<ReferenceSystem | null> {
  // proj4 would write to standard output about a grid that it lacks, or take x and y for a place at the equator.
  if (/\+nadgrids=(?!@null)|\+proj=geocent/.test(definition)) return null;
  const { default: proj4 } = await import("proj4");
  const converter = orNull(() => proj4(definition, "WGS84"));
  if (!converter) return null;
  const { projName, to_meter } = new proj4.Proj(definition) as { projName?: string; to_meter?: number };
  const metresPerUnit = projName === "longlat" ? null : (to_meter ?? 1);

  function toWgs84(east: number, north: number): Position | null {
    if (Math.hypot(east, north) * (metresPerUnit ?? 1) < (metresPerUnit ? localRadiusMetres : 1)) return null;
    const [longitude, latitude] = orNull(() => converter?.forward([east, north])) ?? [NaN, NaN];
    const position = { latitude, longitude };
    return isOnEarth(position) && (!area || liesIn(area, position)) ? position : null;
  }
  return { ...identity, metresPerUnit, toWgs84 };
}

/** proj4 throws bare strings at whatever it cannot read. */
function orNull<T>(attempt: () => T): T | null {
  try {
    return attempt();
  } catch {
    return null;
  }
}

function liesIn(
  [north, west, south, east]: NonNullable<EpsgEntry["bbox"]>,
  { latitude, longitude }: Position,
): boolean {
  const margin = areaMarginDegrees;
  const width = (east >= west ? east - west : east - west + 360) + 2 * margin.longitude;
  const fromWest = (longitude - west + margin.longitude + 720) % 360;
  return latitude <= north + margin.latitude && latitude >= south - margin.latitude && fromWest <= width;
}

/** Where a point lies whose coordinates are metres in a projected system, as an E57's are whatever its unit. */
export async function locateMetres(system: number | string, east: number, north: number): Promise<Position | null> {
  const found = await findReferenceSystem(system);
  return found?.metresPerUnit ? found.toWgs84(east / found.metresPerUnit, north / found.metresPerUnit) : null;
}
