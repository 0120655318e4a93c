import type { IfcModel } from "../instances/ifc-model";
import type { Instance } from "../instances/instance";
import { asNumber, asText, isTyped, type StepValue } from "../step/values";
import type { IfcMapConversion } from "../summary";
import { ownPropertySets, plainName, propertiesByName, propertyValue } from "./properties";
import { unitName } from "./units";

/** What a model states of its place on the map, before any of it is judged. */
export interface CoordinateOperation {
  holder: Instance;
  /** Still without the system's code and the position. */
  conversion: IfcMapConversion;
  mapUnit: Instance | null;
  /** Whether its coordinates are typed as angles. */
  isAngular: boolean;
  /** The texts that may name its reference system, the likeliest first. */
  systemTexts: string[];
  /** The WorldCoordinateSystem of the context that it starts from. */
  world: Instance | null;
}

type Fields = (attribute: string) => StepValue;

/** The operation and its reference system, read alike from entities and from IFC2X3's property sets. */
interface OperationFields {
  holder: Instance;
  operation: Fields;
  crs: Fields | null;
}

const mostConsidered = 10;

export function readCoordinateOperation(model: IfcModel): CoordinateOperation | null {
  const written = fromEntities(model) ?? fromPropertySets(model);
  if (!written) return null;
  const { holder, operation, crs } = written;
  const number = (attribute: string): number | null => looseNumber(operation(attribute));
  const text = (attribute: string): string | null => asText(crs?.(attribute) ?? null);
  // The addenda of IFC4.3 name the unit of angles and the factors differently.
  const mapUnit = model.resolve(crs?.("MapUnit") ?? crs?.("AngleUnit") ?? crs?.("Unit") ?? null);
  const factor = (axis: string): number => number(`Factor${axis}`) ?? number(`Scale${axis}`) ?? 1;
  const conversion: IfcMapConversion = {
    instance: holder.id,
    entity: holder.type,
    eastings: number("Eastings") ?? number("FirstCoordinate"),
    northings: number("Northings") ?? number("SecondCoordinate"),
    orthogonalHeight: number("OrthogonalHeight") ?? number("Height"),
    xAxisAbscissa: number("XAxisAbscissa"),
    xAxisOrdinate: number("XAxisOrdinate"),
    scale: number("Scale"),
    ...(holder.is("IfcMapConversionScaled") && { factors: [factor("X"), factor("Y"), factor("Z")] }),
    crs: crs && {
      name: text("Name"),
      description: text("Description"),
      geodeticDatum: text("GeodeticDatum"),
      verticalDatum: text("VerticalDatum"),
      mapProjection: text("MapProjection"),
      mapZone: text("MapZone"),
      mapUnit: unitName(mapUnit) ?? text("MapUnit"),
      epsg: null,
    },
    position: null,
  };
  const first = operation("FirstCoordinate");
  const context =
    holder.ref("SourceCRS") ?? model.some("IfcGeometricRepresentationContext", mostConsidered).find(isModel);
  return {
    holder,
    conversion,
    mapUnit,
    isAngular: isTyped(first) && first.type.includes("ANGLE"),
    systemTexts: ["Name", "WellKnownText", "Description"].flatMap((attribute) => text(attribute) ?? []),
    world: (context?.ref("ParentContext") ?? context)?.ref("WorldCoordinateSystem") ?? null,
  };
}

function isModel(context: Instance | null): boolean {
  return context?.number("CoordinateSpaceDimension") === 3;
}

/** A plan may have an operation of its own, and one map may be tied to another. */
function fromEntities(model: IfcModel): OperationFields | null {
  const operations = ["IfcMapConversion", "IfcRigidOperation"].flatMap((type) => model.some(type, mostConsidered));
  const holder = operations.find((each) => isModel(each.ref("SourceCRS"))) ?? operations.at(0);
  if (!holder) return null;
  const target = holder.ref("TargetCRS");
  const wkt = target?.usedBy("IfcWellKnownText", "CoordinateReferenceSystem")[0];
  return {
    holder,
    operation: (name) => holder.value(name),
    crs: target && ((name) => target.value(name) ?? wkt?.value(name) ?? null),
  };
}

function fromPropertySets(model: IfcModel): OperationFields | null {
  const sets = ["IfcProject", "IfcSite", "IfcBuilding"]
    .flatMap((type) => model.some(type, mostConsidered))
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
  return holder ? { holder, operation: fields(holder), crs: crs ? fields(crs) : null } : null;
}

/** Property sets that were filled in by hand hold numbers as text. */
function looseNumber(value: StepValue): number | null {
  return asNumber(value) ?? asNumber(Number(asText(value)?.replace(",", ".") ?? NaN));
}
