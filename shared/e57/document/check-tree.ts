import type { E57Code } from "../findings";
import { standardNamespace } from "../format";
import { quote, shorten, type Report } from "../report";
import { isOddNumber, tagFaults, type ElementFault } from "./check-tag";
import { rootRule, type Rule } from "./standard-tree";
import { integerAttribute, isBlank, numberOf, parseInteger, parseReal, realAttribute } from "./values";
import type { Tag } from "./xml-tag";
import type { Element } from "./xml-tree";

/** Checks every element against its type, and the standard ones against the standard's tree. */
export function checkTree(root: Element, prefixes: string[], report: Report, parts: Map<Element, Report>): void {
  const namespace = root.tag.attributes.get("xmlns");
  if (namespace !== standardNamespace) {
    const found = namespace === undefined ? "no default XML namespace" : `the XML namespace ${quote(namespace)}`;
    report.add("e57-namespace", `has ${found} on e57Root, where the standard requires ${standardNamespace}`);
  }
  new TreeCheck(new Set(prefixes), parts).visit(root, rootRule, report, false);
}

class TreeCheck {
  readonly #faultsByTag = new Map<Tag, ElementFault[]>();
  /** The last element of each tag that was found faultless, and under which rule. It may come again. */
  readonly #passed = new Map<Tag, [Element, Rule | undefined, boolean]>();
  #faults = 0;
  readonly #path: (string | number)[] = [];

  constructor(
    private readonly prefixes: ReadonlySet<string>,
    private readonly parts: Map<Element, Report>,
  ) {}

  /** `rule` is undefined within an extension. */
  visit(element: Element, rule: Rule | undefined, report: Report, inPrototype: boolean): void {
    const passed = this.#passed.get(element.tag);
    if (passed?.[0] === element && passed[1] === rule && passed[2] === inPrototype) return;
    const faultsBefore = this.#faults;
    this.#checkElement(element, rule, report, inPrototype);
    if (this.#faults === faultsBefore) this.#passed.set(element.tag, [element, rule, inPrototype]);
  }

  #checkElement(element: Element, rule: Rule | undefined, report: Report, inPrototype: boolean): void {
    const { tag } = element;
    let faults = this.#faultsByTag.get(tag);
    if (!faults) this.#faultsByTag.set(tag, (faults = tagFaults(tag, this.prefixes)));
    for (const [code, predicate] of faults) this.#fault(report, code, tag, predicate);
    if (rule && !rule.types.includes(tag.type)) {
      const predicate = `is a ${shorten(tag.type)} where the standard requires ${rule.types.join(" or ")}`;
      if (!faults.some(([code]) => code === "e57-wrong-type")) this.#fault(report, "e57-wrong-type", tag, predicate);
      rule = undefined;
    }
    if (tag.hasValue || tag.type === "Blob") {
      if (element.children.length > 0) this.#fault(report, "e57-wrong-type", tag, "must not hold other elements");
      // Values in a prototype mean nothing.
      if (tag.hasValue && tag.type !== "String" && !inPrototype) this.#checkNumber(element, rule, report);
    } else if (tag.type === "Vector") this.#checkVector(element, rule, report, inPrototype);
    else this.#checkStructure(element, rule, report, inPrototype);
    if (!tag.hasValue && element.text && !isBlank(element.text) && faults.length === 0) {
      this.#fault(report, "e57-wrong-type", tag, "must not hold text");
    }
    if (inPrototype && (tag.type === "Blob" || tag.type === "CompressedVector")) {
      this.#fault(report, "e57-wrong-type", tag, `is a ${tag.type}, which no prototype may hold`);
    }
  }

  #checkStructure(element: Element, rule: Rule | undefined, report: Report, inPrototype: boolean): void {
    const seen = new Set<string>();
    for (const member of element.children) {
      const { tag } = member;
      const memberRule = rule?.children?.get(tag.name);
      this.#path.push(tag.name);
      if (seen.size === seen.add(tag.name).size) this.#fault(report, "e57-repeated-element", tag, "appears twice");
      if (rule && !memberRule && !tag.name.includes(":")) {
        this.#fault(report, "e57-unknown-element", tag, "is not in the standard and has no extension prefix");
      }
      const isPrototype = tag.name === "prototype" && element.tag.type === "CompressedVector";
      this.visit(member, memberRule, report, inPrototype || isPrototype);
      this.#path.pop();
    }
    for (const name of rule?.requiredChildren ?? []) {
      if (seen.has(name)) continue;
      this.#faults++;
      report.add("e57-missing-element", `lacks the required element ${name}`, { at: this.#at(name), group: name });
    }
  }

  #checkVector({ tag, children }: Element, rule: Rule | undefined, report: Report, inPrototype: boolean): void {
    const heterogeneous = tag.attributes.get("allowHeterogeneousChildren")?.trim() === "1";
    if (!heterogeneous && rule?.heterogeneous) {
      this.#fault(report, "e57-bad-attribute", tag, "must allow heterogeneous children");
    } else if (!heterogeneous && children.some((item) => item.tag.type !== children[0].tag.type)) {
      this.#fault(report, "e57-wrong-type", tag, "mixes types without allowing it");
    }
    children.forEach((item, index) => {
      const part = this.parts.get(item) ?? report;
      this.#path.push(index);
      if (item.tag.name !== "vectorChild") this.#fault(part, "e57-unknown-element", item.tag, "must be a vectorChild");
      this.visit(item, rule?.item, part, inPrototype);
      this.#path.pop();
    });
  }

  #checkNumber(element: Element, rule: Rule | undefined, report: Report): void {
    const { tag } = element;
    const text = isBlank(element.text) ? "0" : element.text;
    const raw = tag.type === "Float" ? parseReal(text) : parseInteger(text);
    if (raw === null) {
      const expected = tag.type === "Float" ? "number" : "64-bit integer";
      return this.#fault(report, "e57-bad-number", tag, `holds ${quote(text.trim())}, which is no ${expected}`);
    }
    if (tag.attributes.size > 1 && isOutsideLimits(raw, tag)) {
      this.#fault(report, "e57-number-outside-limits", tag, `holds ${raw}, which is outside its own limits`);
    }
    const value = tag.type === "ScaledInteger" ? (numberOf(element) ?? 0) : Number(raw);
    if (isOddNumber(value) && !rule?.judgedElsewhere) this.#fault(report, "e57-odd-number", tag, `holds ${value}`);
  }

  #fault(report: Report, code: E57Code, tag: Tag, predicate: string): void {
    this.#faults++;
    report.add(code, `has an element ${shorten(tag.name)} that ${predicate}`, { at: this.#at() });
  }

  #at(...below: string[]): string {
    return `/${[...this.#path, ...below].map((step) => shorten(String(step))).join("/")}`;
  }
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
