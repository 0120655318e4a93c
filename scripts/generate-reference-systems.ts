// npx tsx scripts/generate-reference-systems.ts
// Writes assets/geo/reference-systems.json from PROJ's database, in some minutes. It needs Debian's proj-data, proj-bin
// and python3.
import { writeFileSync } from "node:fs";
import path from "node:path";
import { listedConverterOf } from "../shared/geo/reference-system-converter";
import { listedSystem, type ReferenceSystemTable } from "../shared/geo/reference-system-table";
import { agreementMetres, askProj, worstMisses, type DescribedSystem, type Misses } from "./proj/ask-proj";
import { datumShifts } from "./proj/datum-shifts";

/** A system that misses by more than this gives no position at all. */
const usefulMetres = 2000;

const { edition, systems } = askProj("describe");
const table: ReferenceSystemTable = {
  credit:
    `Derived from the EPSG Dataset ${edition}, which IOGP owns (https://epsg.org/terms-of-use.html), and from Esri's ` +
    "Projection Engine Database (copyright Esri, Apache License 2.0), as PROJ carries them. It is an extract in " +
    "another notation, not the EPSG Dataset, and comes without any warranty.",
  datums: [],
  projections: [""],
  systems: [],
};
const shiftsByBase = new Map<string, string[]>();

function indexIn(list: string[], text: string): number {
  return list.includes(text) ? list.indexOf(text) : list.push(text) - 1;
}

function datumOf({ name, area, base, ellipsoid: [major, minor], meridian, definition }: DescribedSystem): string {
  // Web Mercator and its like project from a sphere, and take their datum's latitudes for that sphere's.
  const sphere = /\+R=(\S+)|\+a=(\S+) \+b=\2/.exec(definition);
  const radius = sphere?.[1] ?? sphere?.[2] ?? (major === minor && major);
  if (radius) return `+a=${radius} +b=${radius}`;
  if (!shiftsByBase.has(base)) shiftsByBase.set(base, datumShifts(base));
  // proj4's Swiss projection needs the flattening, and cannot do with the minor axis.
  const figure = `+a=${Number(major.toFixed(3))} +rf=${Number((major / (major - minor)).toFixed(7))}`;
  const prime = meridian ? ` +pm=${Number(meridian.toFixed(9))}` : "";
  const shifts = shiftsByBase.get(base) ?? [];
  // Some counties raise NAD83's ellipsoid to their own height. PROJ lists no shift for them, and none is needed.
  const isRaised = shifts.length === 0 && name.startsWith("NAD_1983");
  return [figure + prime, ...(isRaised ? [`${area};;;0,0,0`] : shifts)].join("|");
}

function projectionOf({ definition, firstAxis }: DescribedSystem): string {
  const ofDatum = /^\+(datum|ellps|a|b|rf|f|R|pm|towgs84|nadgrids|no_defs|type|wktext|vunits|vto_meter)\b/;
  const parts = definition.split(" ").filter((part) => !ofDatum.test(part) && part !== "+units=m");
  // PROJ's strings leave out the axes of the Austrian cadastre's grids.
  if (firstAxis === "southing" && !definition.includes("+axis")) parts.push("+axis=swu");
  return parts.join(" ");
}

function rowOf(system: DescribedSystem, { allMetres, trustedMetres }: Misses): string {
  const datum = indexIn(table.datums, datumOf(system));
  const isUseless = allMetres > usefulMetres;
  const projection = isUseless ? 0 : indexIn(table.projections, projectionOf(system));
  const mark = isUseless || trustedMetres > agreementMetres ? ["approximate"] : [];
  return [system.code, system.name, datum, projection, system.area, ...mark].join("|");
}

const none: Misses = { allMetres: 0, trustedMetres: 0 };
table.systems = systems.map((system) => rowOf(system, none));
const misses = new Map(
  askProj("sample").map((sample) => {
    const listed = listedSystem(table, sample.code);
    return [sample.code, worstMisses(listed && listedConverterOf(listed), sample)];
  }),
);
// A map that PROJ itself cannot convert back is not vouched for.
const unchecked = ({ definition }: DescribedSystem): Misses =>
  definition.includes("+proj=longlat") ? none : { allMetres: 0, trustedMetres: Infinity };
table.projections = [""];
table.systems = systems.map((system) => rowOf(system, misses.get(system.code) ?? unchecked(system)));

const target = path.resolve(__dirname, "../assets/geo/reference-systems.json");
writeFileSync(target, `${JSON.stringify(table, null, "\t").replaceAll("\t", "")}\n`);
const approximate = table.systems.filter((row) => row.endsWith("|approximate"));
console.log(`${table.systems.length} systems, of which ${approximate.length} are approximate`);
