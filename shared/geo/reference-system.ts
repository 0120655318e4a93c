import type { ConvertedPosition } from "./position";
import { listedSystem, type ReferenceSystemTable } from "./reference-system-table";

export interface ReferenceSystem {
  epsg: number | null;
  name: string | null;
  /** The unit of its axes; null for a system in degrees. */
  metresPerUnit: number | null;
  /**
   * Takes the easting and northing (or westing and southing) in the system's unit. Null where the point cannot be meant: outside the area that the
   * system is made for, or so near the origin that the coordinates are local ones.
   */
  toWgs84(east: number, north: number): ConvertedPosition | null;
}

/** proj4 answers NaN without a grid file. These shifts stand in for those that a PROJ string names. */
const shiftsForGrids: [grid: RegExp, shift: string][] = [
  [/BETA2007/, "598.1,73.7,418.2,0.202,0.045,-2.455,6.7"],
  [/OSTN15/, "446.448,-125.157,542.06,0.15,0.247,0.842,-20.489"],
  [/nzgd2k/, "59.47,-5.04,187.44,0.47,-0.1,1.024,-4.5993"],
  [/NTv2_0|CQ77NA83|May76/, "-8,160,176"],
  [/NB7783/, "0,0,0"],
  [/National 84/, "-134,-48,149"],
  [/CA7072|CA61/, "-206,172,-6"],
];

/** Takes an EPSG code, or a text that holds one (`EPSG:25832`, an OGC URN), WKT or a PROJ string. Null if unknown. */
export async function findReferenceSystem(codeOrText: number | string): Promise<ReferenceSystem | null> {
  const text = String(codeOrText).trim();
  const epsg = epsgCodeIn(text);
  const listed = epsg === null ? null : listedSystem(await loadTable(), epsg);
  const wkt = horizontalPart(text);
  if (!listed && !wkt && !text.startsWith("+")) return null;
  const { converterOf, listedConverterOf } = await import("./reference-system-converter");
  if (listed?.definition) {
    const converter = listedConverterOf(listed);
    return converter && { epsg, name: listed.name, ...converter };
  }
  const definition = wkt ?? withoutGrids(text);
  const converter = listed ? null : converterOf(definition, !wkt && definition !== text);
  return converter && { epsg: null, name: (wkt && /"([^"]*)"/.exec(wkt)?.[1]) ?? null, ...converter };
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

async function loadTable(): Promise<ReferenceSystemTable> {
  return (await import("../../assets/geo/reference-systems.json")).default;
}

function withoutGrids(definition: string): string {
  return definition.replace(/\+nadgrids=("[^"]*"|\S+)/, (whole, grid: string) => {
    const shift = shiftsForGrids.find(([name]) => name.test(grid))?.[1];
    return shift ? `+towgs84=${shift}` : whole;
  });
}

/** Where a point lies whose coordinates are metres in a projected system, as an E57's are whatever its unit. */
export async function locateMetres(
  system: number | string,
  east: number,
  north: number,
): Promise<ConvertedPosition | null> {
  const found = await findReferenceSystem(system);
  return found?.metresPerUnit ? found.toWgs84(east / found.metresPerUnit, north / found.metresPerUnit) : null;
}
