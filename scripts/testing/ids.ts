import type { IdsDocument } from "../../shared/inspection/options";

export const simple = (tag: string, text: string): string => `<${tag}><simpleValue>${text}</simpleValue></${tag}>`;

export const wallApplicability = `<entity>${simple("name", "IFCWALL")}</entity>`;

export function specification(applicability: string, requirements: string, bounds = 'maxOccurs="unbounded"'): string {
  const parts = `<applicability ${bounds}>${applicability}</applicability><requirements>${requirements}</requirements>`;
  return `<specification name="Walls" ifcVersion="IFC4">${parts}</specification>`;
}

export function idsFile(...specifications: string[]): IdsDocument {
  const namespaces = 'xmlns="http://standards.buildingsmart.org/IDS" xmlns:xs="http://www.w3.org/2001/XMLSchema"';
  const body = `<info><title>Rules</title></info>\n<specifications>${specifications.join("\n")}</specifications>`;
  return { name: "rules.ids", xml: `<ids ${namespaces}>${body}</ids>` };
}
