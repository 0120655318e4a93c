import { nameKey } from "../../i18n";
import { ifcLimits } from "../../limits";
import type { IfcModel } from "../instances/ifc-model";
import type { Instance } from "../instances/instance";
import { asText, members } from "../step/values";
import { originAt, type Candidates, type QualifiedElement } from "./candidates";
import type { DefaultPlace } from "./default-places";
import { doubts, textDoubt } from "./doubts";

const addressFields: [attribute: string, element: QualifiedElement][] = [
  ["AddressLines", "asset.streetAddress"],
  ["PostalBox", "asset.postOfficeBoxNumber"],
  ["PostalCode", "asset.postalCodeStart"],
  ["Town", "asset.postalLocality"],
  ["Region", "asset.addressRegion"],
  ["Country", "asset.addressCountry"],
];
/** A field's own label. "New Street" and "Neustadt" are names. */
const label =
  /^(street|city|town|state|region|country|zip|post(al)?|stra(ss|ß)e|stadt|ort|land|plz|straat|plaats) ?(name|code|address)?$/i;
const placeFields = ["Town", "Region", "PostalCode", "Country"];

/** The addresses of the buildings and sites. `defaultPlace` is where a template left the site, if it did. */
export function offerAddresses(model: IfcModel, defaultPlace: DefaultPlace | null, candidates: Candidates): void {
  const addresses = [
    ...model.some("IfcBuilding", ifcLimits.candidates).flatMap((building) => building.refs("BuildingAddress")),
    ...model.some("IfcSite", ifcLimits.candidates).flatMap((site) => site.refs("SiteAddress")),
  ];
  for (const address of addresses) offerAddress(address, defaultPlace, candidates);
}

const judge = (text: string): string | null => (label.test(text) ? doubts.placeholder : textDoubt(text));

function linesOf(address: Instance, attribute: string): string[] {
  return members(address.value(attribute)).flatMap(
    (line) =>
      asText(line)
        ?.trim()
        .split(/[\r\n]+/) ?? [],
  );
}

function offerAddress(address: Instance, defaultPlace: DefaultPlace | null, candidates: Candidates): void {
  const read = (attribute: string): string => linesOf(address, attribute).join(", ");
  const [firstLine = ""] = linesOf(address, "AddressLines");
  const isUnset = firstLine !== "" && judge(firstLine) !== null;
  const isOffice = defaultPlace !== null && namesOrganisation(firstLine, address.model);
  // Revit spreads the name of its default place over these fields, even beside a street that someone entered.
  const namesDefault = placeFields.some((attribute) => defaultPlace?.town?.test(read(attribute)));

  for (const [attribute, element] of addressFields) {
    const [text, origin] = [read(attribute), originAt(address, attribute)];
    if (!text) continue;
    const isCode = attribute === "PostalCode" || attribute === "PostalBox";
    // Codes such as "N1 1AA" and "NL" have no words to judge.
    const hasWords = !/^[\p{Lu}\d -]+$/u.test(text) || /\p{L}{4}/u.test(text);
    const fault = attribute === "AddressLines" ? judge(firstLine) : hasWords ? judge(text) : null;
    const isMisplaced = isCode ? !/[1-9]/.test(text) : !/\p{L}/u.test(text);
    const isTemplates = isOffice || (namesDefault && placeFields.includes(attribute));
    const doubt = isMisplaced ? doubts.misplaced : isUnset ? doubts.defaultAddress : null;
    candidates.offer(element, text, origin, fault ?? doubt ?? (isTemplates ? doubts.templateAddress : null));
    if (fault) candidates.report("ifc-placeholder-name", element, text, origin, fault);
  }
}

/** A toolkit's samples, and an office's own template, have their maker's address in place of the building's. */
function namesOrganisation(line: string, model: IfcModel): boolean {
  return model
    .some("IfcOrganization", ifcLimits.summaryList)
    .flatMap((organisation) => [organisation.text("Name"), organisation.text("Description")])
    .some((name) => name && nameKey(name) !== "" && nameKey(name) === nameKey(line));
}
