import { phrase, type Message, type MessageValue } from "../../i18n";
import type { E57Code } from "../findings";
import { standardNamespace } from "../format";
import { shorten, type E57Log, type FilePart } from "../log";
import { isOddNumber, tagFaults, type ElementFault } from "./check-tag";
import { rootRule, type Rule } from "./standard-tree";
import { integerAttribute, isBlankText, numericValue, parseInteger, parseReal, realAttribute } from "./values";
import type { Tag } from "./xml-tag";
import type { E57Element } from "./xml-tree";

/** Checks every element against its type, and the standard ones against the standard's tree. */
export function checkTree(root: E57Element, prefixes: string[], log: E57Log, parts: Map<E57Element, FilePart>): void {
  const namespace = root.tag.attributes.get("xmlns");
  const required = standardNamespace;
  if (namespace === undefined) {
    log.add(
      "e57-namespace",
      phrase("{subject} has no default XML namespace on e57Root, where the standard requires {required}.", {
        required,
      }),
    );
  } else if (namespace !== required) {
    log.add(
      "e57-namespace",
      phrase('{subject} has the XML namespace "{namespace}" on e57Root, where the standard requires {required}.', {
        namespace: shorten(namespace),
        required,
      }),
    );
  }
  new TreeCheck(new Set(prefixes), parts).visit(root, rootRule, log, false);
}

class TreeCheck {
  readonly #faultsByTag = new Map<Tag, ElementFault[]>();
  /** The last element of each tag that was found faultless, and under which rule. It may come again. */
  readonly #passed = new Map<Tag, { element: E57Element; rule: Rule | undefined; inPrototype: boolean }>();
  #faults = 0;
  readonly #path: (string | number)[] = [];

  constructor(
    private readonly prefixes: ReadonlySet<string>,
    private readonly parts: Map<E57Element, FilePart>,
  ) {}

  /** `rule` is undefined within an extension. */
  visit(element: E57Element, rule: Rule | undefined, log: E57Log, inPrototype: boolean): void {
    const passed = this.#passed.get(element.tag);
    if (passed?.element === element && passed.rule === rule && passed.inPrototype === inPrototype) return;
    const faultsBefore = this.#faults;
    this.#checkElement(element, rule, log, inPrototype);
    if (this.#faults === faultsBefore) this.#passed.set(element.tag, { element, rule, inPrototype });
  }

  #checkElement(element: E57Element, rule: Rule | undefined, log: E57Log, inPrototype: boolean): void {
    const { tag } = element;
    let faults = this.#faultsByTag.get(tag);
    if (!faults) this.#faultsByTag.set(tag, (faults = tagFaults(tag, this.prefixes)));
    for (const [code, wording] of faults) this.#fault(log, code, wording);
    if (rule && !rule.types.includes(tag.type)) {
      const wording = phrase(
        "{subject} has an element {element} that is a {type} where the standard requires {required}.",
        { element: shorten(tag.name), type: shorten(tag.type), required: eitherOf(rule.types) },
      );
      if (!faults.some(([code]) => code === "e57-wrong-type")) this.#fault(log, "e57-wrong-type", wording);
      rule = undefined;
    }
    if (tag.hasValue || tag.type === "Blob") {
      if (element.children.length > 0)
        this.#fault(
          log,
          "e57-wrong-type",
          phrase("{subject} has an element {element} that must not hold other elements.", {
            element: shorten(tag.name),
          }),
        );
      // Values in a prototype mean nothing.
      if (tag.hasValue && tag.type !== "String" && !inPrototype) this.#checkNumber(element, rule, log);
    } else if (tag.type === "Vector") this.#checkVector(element, rule, log, inPrototype);
    else this.#checkStructure(element, rule, log, inPrototype);
    if (!tag.hasValue && element.text && !isBlankText(element.text) && faults.length === 0) {
      this.#fault(
        log,
        "e57-wrong-type",
        phrase("{subject} has an element {element} that must not hold text.", { element: shorten(tag.name) }),
      );
    }
    if (inPrototype && (tag.type === "Blob" || tag.type === "CompressedVector")) {
      this.#fault(
        log,
        "e57-wrong-type",
        phrase("{subject} has an element {element} that is a {type}, which no prototype may hold.", {
          element: shorten(tag.name),
          type: tag.type,
        }),
      );
    }
  }

  #checkStructure(element: E57Element, rule: Rule | undefined, log: E57Log, inPrototype: boolean): void {
    const seen = new Set<string>();
    for (const member of element.children) {
      const { tag } = member;
      const memberRule = rule?.children?.get(tag.name);
      this.#path.push(tag.name);
      if (seen.has(tag.name))
        this.#fault(
          log,
          "e57-repeated-element",
          phrase("{subject} has an element {element} that appears twice.", { element: shorten(tag.name) }),
        );
      seen.add(tag.name);
      if (rule && !memberRule && !tag.name.includes(":")) {
        this.#fault(
          log,
          "e57-unknown-element",
          phrase("{subject} has an element {element} that is not in the standard and has no extension prefix.", {
            element: shorten(tag.name),
          }),
        );
      }
      const isPrototype = tag.name === "prototype" && element.tag.type === "CompressedVector";
      this.visit(member, memberRule, log, inPrototype || isPrototype);
      this.#path.pop();
    }
    for (const name of rule?.requiredChildren ?? []) {
      if (seen.has(name)) continue;
      this.#faults++;
      log.add("e57-missing-element", phrase("{subject} lacks the required element {name}.", { name }), {
        where: () => this.#pathText(name),
        group: name,
      });
    }
  }

  #checkVector({ tag, children }: E57Element, rule: Rule | undefined, log: E57Log, inPrototype: boolean): void {
    const heterogeneous = tag.attributes.get("allowHeterogeneousChildren")?.trim() === "1";
    if (!heterogeneous && rule?.heterogeneous) {
      this.#fault(
        log,
        "e57-bad-attribute",
        phrase("{subject} has an element {element} that must allow heterogeneous children.", {
          element: shorten(tag.name),
        }),
      );
    } else if (!heterogeneous && children.some((item) => item.tag.type !== children[0].tag.type)) {
      this.#fault(
        log,
        "e57-wrong-type",
        phrase("{subject} has an element {element} that mixes types without allowing it.", {
          element: shorten(tag.name),
        }),
      );
    }
    children.forEach((item, index) => {
      const itemLog = this.parts.get(item)?.log ?? log;
      this.#path.push(index);
      if (item.tag.name !== "vectorChild")
        this.#fault(
          itemLog,
          "e57-unknown-element",
          phrase("{subject} has an element {element} that must be a vectorChild.", { element: shorten(item.tag.name) }),
        );
      this.visit(item, rule?.item, itemLog, inPrototype);
      this.#path.pop();
    });
  }

  #checkNumber(element: E57Element, rule: Rule | undefined, log: E57Log): void {
    const { tag } = element;
    const text = isBlankText(element.text) ? "0" : element.text;
    const raw = tag.type === "Float" ? parseReal(text) : parseInteger(text);
    if (raw === null) {
      const values = { element: shorten(tag.name), text: shorten(text.trim()) };
      const wording =
        tag.type === "Float"
          ? phrase('{subject} has an element {element} that holds "{text}", which is no number.', values)
          : phrase('{subject} has an element {element} that holds "{text}", which is no 64-bit integer.', values);
      return this.#fault(log, "e57-bad-number", wording);
    }
    if (tag.attributes.size > 1 && isOutsideLimits(raw, tag)) {
      const value = typeof raw === "bigint" ? String(raw) : raw;
      this.#fault(
        log,
        "e57-number-outside-limits",
        phrase("{subject} has an element {element} that holds {value}, which is outside its own limits.", {
          element: shorten(tag.name),
          value,
        }),
      );
    }
    const value = tag.type === "ScaledInteger" ? (numericValue(element) ?? 0) : Number(raw);
    if (isOddNumber(value, rule?.mayBeNearZero) && !rule?.judgedElsewhere)
      this.#fault(
        log,
        "e57-odd-number",
        phrase("{subject} has an element {element} that holds {value}.", { element: shorten(tag.name), value }),
      );
  }

  #fault(log: E57Log, code: E57Code, wording: Message): void {
    this.#faults++;
    log.add(code, wording, { where: () => this.#pathText() });
  }

  #pathText(...below: string[]): string {
    return `/${[...this.#path, ...below].map((step) => shorten(String(step))).join("/")}`;
  }
}

/** "a or b or c" */
function eitherOf([first, ...rest]: string[]): MessageValue {
  return rest.reduce<MessageValue>((others, last) => phrase("{others} or {last}", { others, last }), first);
}

function isOutsideLimits(raw: number | bigint, tag: Tag): boolean {
  if (typeof raw === "bigint") {
    return (
      raw < (integerAttribute(tag, "minimum", null) ?? raw) || raw > (integerAttribute(tag, "maximum", null) ?? raw)
    );
  }
  const round = tag.attributes.get("precision") === "single" ? Math.fround : Number;
  const [minimum, maximum] = ["minimum", "maximum"].map((name) => round(realAttribute(tag, name, null) ?? raw));
  return round(raw) < minimum || round(raw) > maximum;
}
