import { ifcLimits } from "../../limits";
import type { IfcModel } from "../instances/ifc-model";
import type { Instance } from "../instances/instance";
import { asNumber, asText, members } from "../step/values";
import { originAt, propertyOrigin, type Candidates, type QualifiedElement } from "./candidates";
import { doubts, isWorthless, nameDoubt, textDoubt } from "./doubts";
import { ownPropertySets, propertiesByName, propertyValue } from "./properties";
import { offerSize, type SizeFacts } from "./size";

export interface BuildingFacts extends Omit<SizeFacts, "buildings"> {
  model: IfcModel;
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

const isAbout = (a: number | null, b: number): boolean => Math.abs((a ?? 0) / b - 1) < 1e-3;

/** What the model says of the building: its name, use, years and size. */
export function offerBuilding(facts: BuildingFacts, candidates: Candidates): void {
  const { model, units } = facts;
  const buildings = model.some("IfcBuilding", ifcLimits.candidates);
  const shared = buildings.length > 1 ? doubts.severalBuildings : null;
  const isBuilt = buildings.length > 0 || model.count("IfcFacility") > 0;
  const project = model.first("IfcProject");
  const offerName = (named: Instance, attribute: string, doubt: string | null): void => {
    const [name, origin] = [named.text(attribute), originAt(named, attribute)];
    const fault = name && nameDoubt(name);
    candidates.offer("asset.name", name, origin, fault ?? doubt);
    if (name && isWorthless(fault)) candidates.report("ifc-placeholder-name", "asset.name", name, origin, fault);
  };
  for (const building of buildings.slice(0, 3))
    for (const attribute of ["Name", "LongName"]) offerName(building, attribute, shared);
  if (project)
    for (const attribute of ["LongName", "Name"]) offerName(project, attribute, isBuilt ? null : doubts.noBuilding);

  for (const building of buildings) {
    offerProperties(building, shared, candidates);
    const judge = (text: string): string | null => textDoubt(text) ?? shared;
    candidates.offerJudged("asset.description", building.text("Description"), originAt(building, "Description"), judge);
  }
  offerSize({ ...facts, buildings }, facts.partial ? doubts.partial : shared, candidates);

  const lengthUnit = units.assigned("LENGTHUNIT");
  const [, code] = unitCodes.find(([metres]) => isAbout(units.metresPerUnit, metres)) ?? [];
  if (lengthUnit && code) candidates.offer("object.unitCode", code, originAt(lengthUnit));
}

function offerProperties(building: Instance, doubt: string | null, candidates: Candidates): void {
  const properties = propertiesByName(ownPropertySets(building));
  for (const [name, element, part] of buildingProperties) {
    const property = properties.get(name);
    if (!property) continue;
    const [value = null] = members(propertyValue(property));
    const written = asText(value) ?? asNumber(value)?.toString() ?? "";
    const text = part ? part.exec(written)?.[0] : written;
    if (!text) continue;
    const origin = propertyOrigin(property);
    // "About 1881" is a date as it stands. Its year alone is for a text that the description cannot read.
    candidates.offer(element, written, origin, textDoubt(text) ?? doubt);
    if (text !== written.trim()) candidates.offer(element, text, origin, doubts.yearAlone);
  }
}
