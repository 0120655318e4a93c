import { idIri, isIri, partIri, textOf, textsOf } from "../../metadata";
import { element, lazily, type XmlContent, type XmlNode } from "../../xml";
import type { SipFile } from "../entities";
import type { Sip } from "../sip";
import { identifier, premis, uri, type Identifier } from "./elements";

export interface RightsStatement {
  iri: string;
  basis: "license" | "other";
  /** The address of the terms, or the terms in words. */
  terms: string;
}

/** These say what the rights are, and grant none. */
const noLicence = /^https?:\/\/(www\.)?(rightsstatements\.org\/|creativecommons\.org\/publicdomain\/mark\/)/i;

/** The rights statements of a package. Files with the same licence share one. */
export class PackageRights {
  readonly ofBuilding: RightsStatement[];
  readonly #byLicence = new Map<string | undefined, RightsStatement>();

  constructor({ id, deposit, files }: Sip) {
    let count = 0;
    const nextIri = (): string => partIri(idIri(id), "rights", ++count);
    this.ofBuilding = textsOf(deposit.asset, "rightsDetails").map((terms) => ({
      iri: nextIri(),
      basis: "other",
      terms,
    }));
    for (const terms of new Set(files.flatMap((file) => licenceOf(file) ?? []))) {
      this.#byLicence.set(terms, { iri: nextIri(), basis: noLicence.test(terms) ? "other" : "license", terms });
    }
  }

  of(file: SipFile): RightsStatement | undefined {
    return this.#byLicence.get(licenceOf(file));
  }
}

function licenceOf({ description }: SipFile): string | undefined {
  return textOf(description, "license")?.trim();
}

export function rightsLink({ iri }: RightsStatement): XmlNode {
  return identifier("linkingRightsStatementIdentifier", uri(iri));
}

export function rightsElement(statement: RightsStatement, objects: Identifier[]): XmlNode {
  return premis(
    "rights",
    element(
      "premis:rightsStatement",
      {},
      identifier("rightsStatementIdentifier", uri(statement.iri)),
      premis("rightsBasis", statement.basis),
      basisInformation(statement),
      lazily(objects, (object) => identifier("linkingObjectIdentifier", object)),
    ),
  );
}

function basisInformation({ basis, terms }: RightsStatement): XmlNode {
  const documentation = (name: string): XmlContent => isIri(terms) && identifier(name, uri(terms));
  if (basis === "license") {
    return premis("licenseInformation", documentation("licenseDocumentationIdentifier"), premis("licenseTerms", terms));
  }
  return premis(
    "otherRightsInformation",
    documentation("otherRightsDocumentationIdentifier"),
    premis("otherRightsBasis", "statement by the depositor"),
    premis("otherRightsNote", terms),
  );
}
