import { excerpt, latin1 } from "../../io/text";
import type { FaultLog } from "../fault-log";
import type { IfcCode } from "../findings";
import type { IfcModel } from "../instances/ifc-model";
import { Kind, type ValueType } from "../schema/value-type";
import { decodeString } from "../step/strings";
import { Token, type Tape } from "../step/tape";
import { decodeValue } from "../step/values";
import type { ReferenceCheck, Referrer } from "./references";

const fewMembers = 12;

/** Checks the tokens of one attribute against its type. */
export class ValueCheck {
  /** The instance and the attribute that are being checked. */
  row = 0;
  referrer!: Referrer;

  constructor(
    private readonly model: IfcModel,
    private readonly tape: Tape,
    private readonly references: ReferenceCheck,
    private readonly log: FaultLog,
  ) {}

  check(token: number, type: ValueType): void {
    const { tape } = this;
    const kind = tape.kinds[token];
    switch (kind) {
      case Token.Reference:
        if (type.accepts === null) break;
        return this.references.check(this.row, this.referrer, tape.values[token]);
      case Token.Real:
        if (type.kind === Kind.Real || type.kind === Kind.Number) return;
        break;
      case Token.Integer:
        if (type.kind === Kind.Integer || type.kind === Kind.Number) return;
        break;
      case Token.PlainString:
      case Token.EscapedString:
        if (type.kind !== Kind.String) break;
        if (type.min > 0 || tape.ends[token] - tape.values[token] > type.max) this.#checkWidth(token, type);
        return;
      case Token.Enumeration:
        if (type.values === null) break;
        if (!type.values.has(this.model.keywords.texts[tape.values[token]]))
          this.#mismatch("ifc-enumeration", token, type);
        return;
      case Token.List:
        if (type.element === null) break;
        return this.#checkAggregate(token, type, type.element);
      case Token.Typed: {
        const choice = type.choices?.get(this.model.keywords.texts[tape.values[token]]);
        if (choice === undefined) break;
        return this.check(token + 1, choice);
      }
      case Token.Binary:
        if (type.kind === Kind.Binary) return;
        break;
      case Token.Malformed:
        return;
    }
    this.#mismatch(type.kind === Kind.Select ? "ifc-select" : "ifc-wrong-type", token, type);
  }

  report(code: IfcCode, predicate: string | (() => string)): void {
    const { label } = this.referrer;
    const message = (): string => `${label} ${typeof predicate === "string" ? predicate : predicate()}.`;
    this.log.add(code, () => ({ message: message(), ...this.model.at(this.row).place }), label);
  }

  #checkAggregate(list: number, type: ValueType, element: ValueType): void {
    const { kinds, values, ends } = this.tape;
    const count = values[list];
    const end = ends[list];
    if (count < type.min || count > type.max) this.#reportSize("ifc-aggregate-size", count, "members", type);
    // An instance that refers to another twice counts once towards that one's inverse.
    const mayRepeat = count > 1 && (type.distinct || this.referrer.inverses.length > 0);
    const repeats = mayRepeat ? this.#repeats(list) : null;
    if (repeats && type.distinct) this.report("ifc-aggregate-repeat", "holds the same member more than once");
    const isReals = element.kind === Kind.Real;
    for (let member = list + 1; member < end; member = kinds[member] >= Token.List ? ends[member] : member + 1) {
      if (isReals && kinds[member] === Token.Real) continue;
      if (!repeats?.has(member)) this.check(member, element);
    }
  }

  /** The tokens of the members that equal an earlier one; null if there are none. */
  #repeats(list: number): Set<number> | null {
    const { tape } = this;
    if (this.#plainlyDistinct(list)) return null;
    const seen = new Set<string | number>();
    const repeats = new Set<number>();
    for (let member = list + 1; member < tape.ends[list]; member = tape.after(member)) {
      if (tape.kinds[member] === Token.Malformed) continue;
      const isReference = tape.kinds[member] === Token.Reference;
      const key = isReference ? tape.values[member] : JSON.stringify(decodeValue(tape, member, this.model.keywords));
      if (seen.has(key)) repeats.add(member);
      seen.add(key);
    }
    return repeats.size > 0 ? repeats : null;
  }

  /** Settles the usual lists without allocating: references that are few, or that rise. */
  #plainlyDistinct(list: number): boolean {
    const { kinds, values, ends } = this.tape;
    let highest = -1;
    for (let member = list + 1; member < ends[list]; member++) {
      if (kinds[member] !== Token.Reference) return false;
      if (values[member] > highest) highest = values[member];
      else if (member - list > fewMembers) return false;
      else
        for (let earlier = list + 1; earlier < member; earlier++) if (values[earlier] === values[member]) return false;
    }
    return true;
  }

  #checkWidth(token: number, type: ValueType): void {
    const { bytes, kinds, values, ends } = this.tape;
    let width = ends[token] - values[token];
    if (kinds[token] === Token.EscapedString) {
      width = decodeString(bytes, values[token], ends[token]).replace(/[\udc00-\udfff]/g, "").length;
    }
    if (width < type.min || width > type.max) this.#reportSize("ifc-string-width", width, "characters", type);
  }

  #reportSize(code: IfcCode, size: number, unit: string, { min, max }: ValueType): void {
    this.report(code, () => {
      const allowed = min === max ? `exactly ${min}` : size < min ? `at least ${min}` : `at most ${max}`;
      return `has ${size} ${unit}, and must have ${allowed}`;
    });
  }

  #mismatch(code: IfcCode, token: number, type: ValueType): void {
    this.report(
      code,
      () => `needs ${type.name.startsWith("[") ? "a list" : type.name}, but has ${this.#describe(token)}`,
    );
  }

  #describe(token: number): string {
    const { bytes, kinds, values, ends } = this.tape;
    const keyword = (): string => excerpt(this.model.keywords.texts[values[token]]);
    const text = (): string => excerpt(latin1(bytes, values[token], Math.min(ends[token], values[token] + 100)));
    const descriptions: Record<number, () => string> = {
      [Token.Unset]: () => "$",
      [Token.Derived]: () => "*",
      [Token.Integer]: () => `the integer ${text()}`,
      [Token.Real]: () => `the real ${text()}`,
      [Token.Binary]: () => "a binary",
      [Token.Enumeration]: () => `.${keyword()}.`,
      [Token.Reference]: () => `the reference #${values[token]}`,
      [Token.List]: () => "a list",
      [Token.Typed]: () => `${keyword()}(…)`,
    };
    return descriptions[kinds[token]]?.() ?? `the string '${text()}'`;
  }
}
