import { phrase, type MessageValue } from "../../i18n";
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

export interface Specification {
  name: MessageValue;
  /** Of the instances that it applies to. */
  cardinality: Cardinality;
  applicability: Facet[];
  requirements: { facet: Facet; cardinality: Cardinality }[];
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

/** Reads an IDS 1.0 file. It needs no model, so it also tells whether one can be used: if not, it throws a Failure. */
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
    requireOnly(element, ["applicability", "requirements"]);
    const applicability = childAt(element, "applicability");
    if (!applicability?.children.length)
      throw new IdsSyntaxError(phrase("the specification does not say what it applies to"));
    // Drafts of IDS had the bounds on the specification itself.
    const { minOccurs, maxOccurs } = { ...element.attributes, ...applicability.attributes };
    return {
      name: element.attributes.name
        ? excerpt(element.attributes.name, 200)
        : phrase("Specification {number}", { number: index + 1 }),
      cardinality: maxOccurs?.trim() === "0" ? "prohibited" : minOccurs?.trim() === "0" ? "optional" : "required",
      applicability: applicability.children.map((facet) => at(facet, readFacet)),
      requirements: childrenNamed(element, "requirements")
        .flatMap(({ children }) => children)
        .map((facet) => ({ facet: at(facet, readFacet), cardinality: at(facet, readCardinality) })),
    };
  }

  return at(parseXml(xml, name), (root) => {
    if (root.name !== "ids") throw new IdsSyntaxError(phrase("its root is <{name}>, not <ids>", { name: root.name }));
    const specifications = childrenNamed(childAt(root, "specifications"), "specification");
    if (specifications.length === 0) throw new IdsSyntaxError(phrase("it holds no specification"));
    return specifications.map((element, index) => at(element, () => readSpecification(element, index)));
  });
}

function readFacet(element: XmlElement): Facet {
  if (!Object.hasOwn(facets, element.name))
    throw new IdsSyntaxError(phrase("<{name}> is not a facet", { name: element.name }));
  const [read, ...parts] = facets[element.name];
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

function readCardinality({ attributes: { cardinality, minOccurs, maxOccurs } }: XmlElement): Cardinality {
  const word = cardinality?.trim() ?? (maxOccurs === "0" ? "prohibited" : minOccurs === "0" ? "optional" : "required");
  if (word === "required" || word === "optional" || word === "prohibited") return word;
  throw new IdsSyntaxError(
    phrase("the cardinality {word} is not required, optional or prohibited", { word: describeValue(word) }),
  );
}
