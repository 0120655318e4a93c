import { phrase } from "../../i18n";
import type { IdsDocument } from "../../inspection";
import { excerpt, Failure } from "../../io";
import { childAt, childrenNamed, parseXml, type XmlElement } from "../../xml";
import { classificationFacet, materialFacet } from "./association-facets";
import { attributeFacet } from "./attribute-facet";
import { describeValue } from "./constraint";
import { entityFacet, partOfFacet } from "./entity-facet";
import type { Facet } from "./facet";
import { propertyFacet } from "./property-facet";
import { IdsSyntaxError } from "./syntax-error";

export type Cardinality = "required" | "optional" | "prohibited";

/** A facet with the element that it was read from. */
export interface WrittenFacet {
  facet: Facet;
  element: XmlElement;
}

export interface Specification {
  /** Its place in the file, from 1. */
  number: number;
  /** Empty if it has none. */
  name: string;
  element: XmlElement;
  /** As written. */
  bounds: { minOccurs?: string; maxOccurs?: string };
  /** Of the instances that it applies to. */
  cardinality: Cardinality;
  applicability: WrittenFacet[];
  requirements: (WrittenFacet & { cardinality: Cardinality })[];
}

const entityParts = ["name", "predefinedType"];

/** Each facet's reader and the parts that it may have. */
const facets: Record<string, [read: (element: XmlElement) => Facet, ...parts: string[]]> = {
  entity: [entityFacet, ...entityParts],
  partOf: [partOfFacet, "entity"],
  classification: [classificationFacet, "system", "value"],
  attribute: [attributeFacet, "name", "value"],
  property: [propertyFacet, "propertySet", "baseName", "value"],
  material: [materialFacet, "value"],
};

/** Reads a file of IDS 1.0 or of its drafts, and throws a Failure if it cannot. Whether it makes sense is left to the audit. */
export function readIds({ name, xml }: IdsDocument): Specification[] {
  /** Whatever the reader finds wrong is put down to this element's line. */
  function at<T>(element: XmlElement, read: (element: XmlElement) => T): T {
    try {
      return read(element);
    } catch (error) {
      if (!(error instanceof IdsSyntaxError)) throw error;
      const message = phrase("{name} is not a usable IDS file: line {line}, {cause}.", {
        name,
        line: element.line,
        cause: error.wording,
      });
      throw new Failure("invalid", message, "Correct that place, or save the file as IDS 1.0.");
    }
  }

  function readSpecification(element: XmlElement, index: number): Specification {
    if (element.name !== "specification")
      throw new IdsSyntaxError(
        phrase("<{name}> has no part called <{part}> in IDS 1.0", { name: "specifications", part: element.name }),
      );
    requireOnly(element, ["applicability", "requirements"]);
    const applicability = childAt(element, "applicability");
    if (!applicability?.children.length)
      throw new IdsSyntaxError(phrase("the specification does not say what it applies to"));
    // Drafts of IDS had the bounds on the specification itself.
    const bounds = { ...element.attributes, ...applicability.attributes };
    const [minOccurs, maxOccurs] = [bounds.minOccurs?.trim(), bounds.maxOccurs?.trim()];
    const written = (facet: XmlElement): WrittenFacet => ({ facet: at(facet, readFacet), element: facet });
    return {
      number: index + 1,
      name: excerpt(element.attributes.name ?? "", 200),
      element,
      bounds: { minOccurs, maxOccurs },
      cardinality: maxOccurs === "0" ? "prohibited" : minOccurs === "0" ? "optional" : "required",
      applicability: applicability.children.map(written),
      requirements: childrenNamed(element, "requirements")
        .flatMap(({ children }) => children)
        .map((facet) => ({ ...written(facet), cardinality: at(facet, readCardinality) })),
    };
  }

  return at(parseXml(xml, name), (root) => {
    if (root.name !== "ids") throw new IdsSyntaxError(phrase("its root is <{name}>, not <ids>", { name: root.name }));
    const specifications = childrenNamed(root, "specifications").flatMap(({ children }) => children);
    if (specifications.length === 0) throw new IdsSyntaxError(phrase("it holds no specification"));
    return specifications.map((element, index) => at(element, () => readSpecification(element, index)));
  });
}

function readFacet(element: XmlElement): Facet {
  if (!Object.hasOwn(facets, element.name))
    throw new IdsSyntaxError(phrase("<{name}> is not a facet", { name: element.name }));
  const [read, ...parts] = facets[element.name];
  // Drafts called a property's base name its name.
  const draftName = element.name === "property" && !childAt(element, "baseName") && childAt(element, "name");
  if (draftName) draftName.name = "baseName";
  requireOnly(element, parts);
  for (const whole of childrenNamed(element, "entity")) requireOnly(whole, entityParts);
  return read(element);
}

/** A misspelt part would be a requirement silently dropped. */
function requireOnly(element: XmlElement, parts: string[]): void {
  const stray = element.children.find(({ name }) => !parts.includes(name));
  if (stray)
    throw new IdsSyntaxError(
      phrase("<{name}> has no part called <{part}> in IDS 1.0", { name: element.name, part: stray.name }),
    );
}

function readCardinality({ attributes: { cardinality, use, minOccurs, maxOccurs } }: XmlElement): Cardinality {
  // Drafts said it with `use`, and later with bounds.
  const word =
    (cardinality ?? use)?.trim() ?? (maxOccurs === "0" ? "prohibited" : minOccurs === "0" ? "optional" : "required");
  if (word === "required" || word === "optional" || word === "prohibited") return word;
  throw new IdsSyntaxError(
    phrase("the cardinality {word} is not required, optional or prohibited", { word: describeValue(word) }),
  );
}
