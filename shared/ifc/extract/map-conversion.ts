import type { Position, ReferenceSystem } from "../../geo";
import { phrase, type Message } from "../../i18n";
import type { IfcLog } from "../findings";
import type { IfcModel } from "../instances/ifc-model";
import type { Instance } from "../instances/instance";
import { asNumber, asText, type StepValue } from "../step/values";
import type { IfcMapConversion } from "../summary";
import { quoted } from "../wording";
import { originAt, type CandidateOrigin } from "./candidates";
import { doubts } from "./doubts";
import type { Placements } from "./placement";
import { ownPropertySets, plainName, propertiesByName, propertyValue } from "./properties";
import { siFactor, unitName, type Units } from "./units";

/** A position that a map conversion gives. */
export interface MapPosition {
  position: Position;
  origin: CandidateOrigin;
  doubt: string | null;
}

type Fields = (attribute: string) => StepValue;

/** The conversion and its reference system, read alike from entities and from IFC2X3's property sets. */
interface ConversionFields {
  holder: Instance;
  conversion: Fields;
  crs: Fields | null;
}

/** An offset of the site that is longer than this is a map coordinate, not a place within the site. */
const farMetres = 10_000;

export async function readMapConversion(
  model: IfcModel,
  units: Units,
  placements: Placements,
  log: IfcLog,
): Promise<{ conversion: IfcMapConversion; located: MapPosition | null } | null> {
  const written = fromEntities(model) ?? fromPropertySets(model);
  if (!written) return null;
  const { holder, crs } = written;
  const number = (attribute: string): number | null => looseNumber(written.conversion(attribute));
  const text = (attribute: string): string | null => asText(crs?.(attribute) ?? null);
  const mapUnit = model.resolve(crs?.("MapUnit") ?? null);
  const system = await findSystem([text("Name"), text("Description"), text("WellKnownText")]);
  const conversion: IfcMapConversion = {
    instance: holder.id,
    eastings: number("Eastings"),
    northings: number("Northings"),
    orthogonalHeight: number("OrthogonalHeight"),
    xAxisAbscissa: number("XAxisAbscissa"),
    xAxisOrdinate: number("XAxisOrdinate"),
    scale: number("Scale"),
    crs: crs && {
      name: text("Name"),
      description: text("Description"),
      geodeticDatum: text("GeodeticDatum"),
      verticalDatum: text("VerticalDatum"),
      mapProjection: text("MapProjection"),
      mapZone: text("MapZone"),
      mapUnit: unitName(mapUnit) ?? text("MapUnit"),
      epsg: system?.epsg ?? null,
    },
    position: null,
  };

  const report = (message: Message): void => log.add("ifc-map-conversion", message, model.faultAt(holder.row));
  if (!system?.metresPerUnit) {
    const name = text("Name");
    report(
      name
        ? phrase("{name} is not a projected reference system that is known.", { name: quoted(name) })
        : phrase("The map conversion names no reference system."),
    );
    return { conversion, located: null };
  }
  const site = model.first("IfcSite") ?? model.first("IfcBuilding");
  const [x, y] = (site && placements.of(site)?.origin) ?? [0, 0];
  const scale = units.metresPerUnit ?? 1;
  // Without a unit of its own, a conversion is in the project's by the standard, and in the system's by custom.
  const declared = mapUnit ? [siFactor(mapUnit) ?? NaN] : [system.metresPerUnit, scale];
  const found = locate(conversion, system, [x * scale, y * scale], declared, [scale, 1, 0.001]);
  if (found.fault) report(found.fault);
  conversion.position = found.position;
  const doubt = found.fault ? doubts.conversion : null;
  return { conversion, located: found.position && { position: found.position, origin: originAt(holder), doubt } };
}

function locate(
  { eastings, northings, xAxisAbscissa, xAxisOrdinate }: IfcMapConversion,
  system: ReferenceSystem,
  [x, y]: [xMetres: number, yMetres: number],
  declaredUnits: number[],
  otherUnits: number[],
): { position: Position | null; fault: Message | null } {
  const name = system.name ?? phrase("the reference system");
  const angle = Math.atan2(xAxisOrdinate ?? 0, xAxisAbscissa ?? 1);
  const offsetEast = x * Math.cos(angle) - y * Math.sin(angle);
  const offsetNorth = x * Math.sin(angle) + y * Math.cos(angle);
  const systemUnit = system.metresPerUnit ?? 1;
  for (const metres of [...declaredUnits, ...otherUnits]) {
    const originEast = (eastings ?? NaN) * metres;
    const originNorth = (northings ?? NaN) * metres;
    const isTwice = Math.hypot(x, y) > farMetres && Math.hypot(x - originEast, y - originNorth) < farMetres;
    const east = isTwice ? originEast : originEast + offsetEast;
    const north = isTwice ? originNorth : originNorth + offsetNorth;
    const position = system.toWgs84(east / systemUnit, north / systemUnit);
    if (!position) continue;
    if (isTwice) {
      const fault = phrase("The site's placement repeats the map conversion's offset, which is counted once here.");
      return { position, fault };
    }
    const fault = phrase(
      "The eastings and northings fit {name} only if their unit is {metres} m, which is not the one declared.",
      { name, metres },
    );
    return { position, fault: declaredUnits.includes(metres) ? null : fault };
  }
  const values = { eastings: eastings ?? "null", northings: northings ?? "null", name };
  return {
    position: null,
    fault: phrase("Eastings {eastings} and northings {northings} lie outside the area of {name}.", values),
  };
}

async function findSystem(texts: (string | null)[]): Promise<ReferenceSystem | null> {
  const { findReferenceSystem } = await import("../../geo/reference-system");
  for (const text of texts) {
    const system = text && (await findReferenceSystem(text));
    if (system) return system;
  }
  return null;
}

function fromEntities(model: IfcModel): ConversionFields | null {
  const holder = model.first("IfcMapConversion");
  if (!holder) return null;
  const target = holder.ref("TargetCRS");
  const wkt = target?.usedBy("IfcWellKnownText", "CoordinateReferenceSystem")[0];
  return {
    holder,
    conversion: (name) => holder.value(name),
    crs: target && ((name) => target.value(name) ?? wkt?.value(name) ?? null),
  };
}

function fromPropertySets(model: IfcModel): ConversionFields | null {
  const sets = ["IfcProject", "IfcSite", "IfcBuilding"]
    .flatMap((type) => model.some(type, 10))
    .flatMap(ownPropertySets);
  const [holder, crs] = ["epsetmapconversion", "epsetprojectedcrs"].map((name) =>
    sets.find((set) => plainName(set) === name),
  );
  const fields = (set: Instance): Fields => {
    const properties = propertiesByName([set]);
    return (name) => {
      const property = properties.get(name.toLowerCase());
      return property ? propertyValue(property) : null;
    };
  };
  return holder ? { holder, conversion: fields(holder), crs: crs ? fields(crs) : null } : null;
}

/** Property sets that were filled in by hand hold numbers as text. */
function looseNumber(value: StepValue): number | null {
  return asNumber(value) ?? asNumber(Number(asText(value)?.replace(",", ".") ?? NaN));
}
