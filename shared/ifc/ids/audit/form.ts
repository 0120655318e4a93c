import { phrase, type Message } from "../../../i18n";
import type { XmlElement } from "../../../xml";
import { quoted } from "../../wording";
import type { Specification } from "../document";
import { likelyMeant, withRemedy } from "./spelling";

/** What is wrong with one element of a specification, in whole sentences that say what to write. */
export interface Fault {
  element: XmlElement;
  wording: Message;
}

/** The XML attributes that change what is checked, with those of IDS's drafts. */
const decisive = ["minOccurs", "maxOccurs", "cardinality", "relation", "ifcVersion", "dataType", "datatype"];
/** They hold any number of facets. */
const lists = ["applicability", "requirements"];
const repeatable = ["enumeration", "pattern", "annotation", "requirements"];
const simpleTypes =
  /^(\w+:)?(string|normalizedString|token|anyURI|boolean|decimal|double|float|(non)?([pP]ositive|[nN]egative)Integer|integer|int|long|short|date|dateTime|time|duration|gYear|gYearMonth|hexBinary)$/;

/** The faults that show without a schema of IFC. */
export function* faultsOfForm(specification: Specification): Generator<Fault> {
  yield* faultsOfElement(specification.element);
  const { element, cardinality, applicability, requirements, bounds } = specification;
  const { minOccurs, maxOccurs } = bounds;
  const isLawful =
    maxOccurs === "0"
      ? (minOccurs ?? "0") === "0"
      : /^[01]$/.test(minOccurs ?? "1") && (maxOccurs ?? "unbounded") === "unbounded";
  if (!isLawful) {
    const written = Object.entries(bounds).flatMap(([name, value]) =>
      value === undefined ? [] : `${name}="${value}"`,
    );
    const fault = phrase("IDS cannot count instances, so {bounds} cannot be checked.", {
      bounds: quoted(written.join(" ")),
    });
    const remedy = phrase(
      'Write minOccurs="1" maxOccurs="unbounded" to require some, minOccurs="0" maxOccurs="unbounded" to allow none, or 0 in both to prohibit them.',
    );
    yield { element, wording: withRemedy(fault, remedy) };
  } else if (cardinality === "prohibited" && requirements.length > 0) {
    const wording = phrase(
      'It prohibits what it applies to, and has requirements too. Remove them, or write maxOccurs="unbounded".',
    );
    yield { element, wording };
  } else if (cardinality === "optional" && requirements.length === 0) {
    const wording = phrase(
      'It is optional and has no requirements, so nothing can fail it. Add one, or write minOccurs="1".',
    );
    yield { element, wording };
  }
  for (const facet of applicability.filter(
    ({ element }) => (element.attributes.cardinality ?? "required") !== "required",
  )) {
    const wording = phrase(
      "A cardinality has no effect in <applicability>. Remove it, or move the facet to <requirements>.",
    );
    yield { element: facet.element, wording };
  }
}

/** Whatever is misspelt or doubled here would be dropped in silence. */
function* faultsOfElement(element: XmlElement): Generator<Fault> {
  const { name, attributes, children } = element;
  if (name === "annotation") return;
  for (const written of Object.keys(attributes).filter((attribute) => !decisive.includes(attribute))) {
    const meant = likelyMeant(written, decisive);
    // Drafts gave facets a location.
    if (!meant || written === "location") continue;
    const fault = phrase("<{element}> has no attribute {name}.", { element: name, name: quoted(written) });
    yield { element, wording: withRemedy(fault, phrase("Write {name}.", { name: meant })) };
  }
  if (name === "restriction") yield* faultsOfRestriction(element);
  const seen = new Set<string>();
  for (const child of children) {
    const isValue = child.name === "simpleValue" || child.name === "restriction";
    const kind = isValue ? "value" : child.name;
    const mayRepeat = repeatable.includes(kind) || lists.includes(name);
    if (seen.has(kind) && !mayRepeat) {
      const wording = phrase(
        "<{element}> has a <{part}> too many. Keep one, and list alternatives in an xs:enumeration.",
        {
          element: name,
          part: child.name,
        },
      );
      yield { element: child, wording };
    }
    seen.add(kind);
    yield* faultsOfElement(child);
  }
}

function* faultsOfRestriction(element: XmlElement): Generator<Fault> {
  const base = element.attributes.base?.trim();
  if (base && !simpleTypes.test(base)) {
    const wording = phrase("{name} is no type of XML Schema. Write xs:string, xs:double, xs:integer or xs:boolean.", {
      name: quoted(base),
    });
    yield { element, wording };
  }
  if (element.children.every(({ name }) => name === "annotation" || name === "whiteSpace"))
    yield {
      element,
      wording: phrase("The restriction is empty. Add its values, or write the pattern .* to allow any text."),
    };
}
