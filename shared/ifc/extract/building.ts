import { phrase, type Message } from "../../i18n";
import { ifcLimits } from "../../limits";
import type { IfcModel } from "../instances/ifc-model";
import type { Instance } from "../instances/instance";
import { asNumber, asText, members } from "../step/values";
import { originAt, type CandidateOrigin, type Candidates, type QualifiedElement } from "./candidates";
import { doubts, nameDoubt, textDoubt } from "./doubts";
import { ownPropertySets, propertiesByName, propertyValue } from "./properties";
import { statedFloorArea, total, type Space } from "./spaces";
import { siFactor, type Units } from "./units";

export interface BuildingFacts {
  model: IfcModel;
  units: Units;
  spaces: Space[];
  partial: boolean;
}

/** Properties of Pset_BuildingCommon and Pset_BuildingUse, with the part of their text that buildm takes. */
const buildingProperties: [plainName: string, element: QualifiedElement, part?: RegExp][] = [
  ["buildingid", "asset.Identifier"],
  ["occupancytype", "asset.function"],
  ["marketcategory", "asset.function"],
  ["marketsubcategory", "asset.function"],
  ["yearofconstruction", "asset.completionDate", /\b[12]\d{3}\b|^[1-9]\d\d$/],
  ["yearoflastrefurbishment", "asset.rebuildingDate", /\b[12]\d{3}\b/],
  ["numberofstoreys", "asset.floorCount", /^[1-9]\d{0,3}$/],
];
const addressFields: [attribute: string, element: QualifiedElement][] = [
  ["AddressLines", "asset.streetAddress"],
  ["PostalBox", "asset.postOfficeBoxNumber"],
  ["PostalCode", "asset.postalCodeStart"],
  ["Town", "asset.postalLocality"],
  ["Region", "asset.addressRegion"],
  ["Country", "asset.addressCountry"],
];
/** UN/CEFACT common codes, by metres. */
const unitCodes: [number, string][] = [
  [1, "MTR"],
  [0.001, "MMT"],
  [0.01, "CMT"],
  [0.1, "DMT"],
  [1000, "KMT"],
  [0.3048, "FOT"],
  [0.0254, "INH"],
  [0.9144, "YRD"],
];
const squareFoot = 0.3048 ** 2;

const isAbout = (a: number | null, b: number): boolean => Math.abs((a ?? 0) / b - 1) < 1e-3;

/** What the model says of the building: its name, address, use, years and size. */
export function offerBuilding(facts: BuildingFacts, isAtDefaultPosition: boolean, candidates: Candidates): void {
  const { model, units } = facts;
  const buildings = model.some("IfcBuilding", ifcLimits.candidates);
  const shared = buildings.length > 1 ? doubts.severalBuildings : null;
  const project = model.first("IfcProject");
  const offerName = (named: Instance, attribute: string, doubt: string | null): void => {
    const [name, origin] = [named.text(attribute), originAt(named, attribute)];
    const fault = name && nameDoubt(name);
    candidates.offer("asset.name", name, origin, fault ?? doubt);
    if (name && fault) candidates.report("ifc-placeholder-name", name, origin, fault);
  };
  for (const building of buildings.slice(0, 3))
    for (const attribute of ["Name", "LongName"]) offerName(building, attribute, shared);
  if (project) for (const attribute of ["LongName", "Name"]) offerName(project, attribute, null);

  for (const building of buildings) {
    offerProperties(building, units, shared, candidates);
    const judge = (text: string): string | null => textDoubt(text) ?? shared;
    candidates.offerJudged("asset.description", building.text("Description"), originAt(building, "Description"), judge);
  }
  const addresses = [
    ...buildings.flatMap((building) => building.refs("BuildingAddress")),
    ...model.some("IfcSite", ifcLimits.candidates).flatMap((site) => site.refs("SiteAddress")),
  ];
  for (const address of addresses) offerAddress(address, isAtDefaultPosition, candidates);
  offerCounts(facts, facts.partial ? doubts.partial : shared, candidates);

  const lengthUnit = units.assigned("LENGTHUNIT");
  const [, code] = unitCodes.find(([metres]) => isAbout(units.metresPerUnit, metres)) ?? [];
  if (lengthUnit && code) candidates.offer("object.unitCode", code, originAt(lengthUnit));
}

function offerProperties(building: Instance, units: Units, doubt: string | null, candidates: Candidates): void {
  const origin = (property: Instance): CandidateOrigin => ({
    instance: property.id,
    where: phrase("#{id} {name} of the building", { id: property.id, name: property.text("Name") ?? "" }),
  });
  const properties = propertiesByName(ownPropertySets(building));
  for (const [name, element, part] of buildingProperties) {
    const property = properties.get(name);
    if (!property) continue;
    const [value = null] = members(propertyValue(property));
    const written = asText(value) ?? asNumber(value)?.toString() ?? "";
    const text = part ? part.exec(written)?.[0] : written;
    if (text) candidates.offer(element, text, origin(property), textDoubt(text) ?? doubt);
  }
  const area = statedFloorArea(building, units);
  if (area) candidates.offer("asset.buildingArea", formatArea(area.si, area.unit), origin(area.property), doubt);
}

/** Revit spreads the name of its default place over the fields of an address that nobody has entered. */
function offerAddress(address: Instance, isAtDefaultPosition: boolean, candidates: Candidates): void {
  const read = (attribute: string): string =>
    members(address.value(attribute))
      .flatMap(
        (line) =>
          asText(line)
            ?.trim()
            .split(/[\r\n]+/) ?? [],
      )
      .join(", ");
  const street = read("AddressLines");
  const isUnset = street ? textDoubt(street) !== null : isAtDefaultPosition;
  for (const [attribute, element] of addressFields) {
    const [text, origin] = [read(attribute), originAt(address, attribute)];
    if (!text) continue;
    const fault = textDoubt(text);
    const isMisplaced =
      attribute === "PostalCode" ? !/\d/.test(text) : attribute !== "PostalBox" && !/\p{L}/u.test(text);
    candidates.offer(
      element,
      text,
      origin,
      fault ?? (isMisplaced ? doubts.misplaced : isUnset ? doubts.defaultAddress : null),
    );
    if (fault) candidates.report("ifc-placeholder-name", text, origin, fault);
  }
}

function offerCounts({ model, units, spaces }: BuildingFacts, doubt: string | null, candidates: Candidates): void {
  const offer = (element: QualifiedElement, text: string, where: Message): void =>
    candidates.offer(element, text, { instance: null, where }, doubt);
  const storeys = model.count("IfcBuildingStorey");
  if (storeys > 0) offer("asset.floorCount", `${storeys}`, phrase("the number of IfcBuildingStorey"));
  if (spaces.length > 0) offer("asset.numberOfRooms", `${spaces.length}`, phrase("the number of IfcSpace"));
  const area = total(spaces, ({ room }) => room.areaSquareMetres);
  if (area)
    offer(
      "asset.buildingArea",
      formatArea(area, units.assigned("AREAUNIT")),
      phrase("the sum of the areas of all IfcSpace"),
    );
}

/** In square feet for a model in imperial units, else in square metres. */
function formatArea(squareMetres: number, unit: Instance | null): string {
  const isImperial = [1 / 144, 1, 9].some((feet) => isAbout(siFactor(unit), feet * squareFoot));
  const [amount, symbol] = isImperial ? [squareMetres / squareFoot, "ft²"] : [squareMetres, "m²"];
  return `${Number(amount.toFixed(2))} ${symbol}`;
}
