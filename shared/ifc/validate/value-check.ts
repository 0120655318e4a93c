import { phrase, type Message, type MessageValue } from "../../i18n";
import { excerpt, latin1 } from "../../io";
import type { IfcCode, IfcLog } from "../findings";
import type { IfcModel } from "../instances/ifc-model";
import { TypeKind, type ExpressType } from "../schema/express-type";
import { decodeString } from "../step/strings";
import { TokenKind, type TokenTape } from "../step/tape";
import { decodeValue } from "../step/values";
import { missedBound } from "../wording";
import type { ReferenceCheck, Referrer } from "./references";

const fewMembers = 12;
const repeatedMember = (label: string): Message => phrase("{label} holds the same member more than once.", { label });

/** Checks the tokens of one attribute against its type. */
export class ValueCheck {
  /** The instance and the attribute that are being checked. */
  row = 0;
  referrer!: Referrer;

  constructor(
    private readonly model: IfcModel,
    private readonly tape: TokenTape,
    private readonly references: ReferenceCheck,
    private readonly log: IfcLog,
  ) {}

  check(token: number, type: ExpressType): void {
    const { tape } = this;
    const kind = tape.kinds[token];
    switch (kind) {
      case TokenKind.Reference:
        if (type.accepts === null) break;
        return this.references.check(this.row, this.referrer, tape.values[token]);
      case TokenKind.Real:
        if (type.kind === TypeKind.Real || type.kind === TypeKind.Number) return;
        break;
      case TokenKind.Integer:
        if (type.kind === TypeKind.Integer || type.kind === TypeKind.Number) return;
        break;
      case TokenKind.PlainString:
      case TokenKind.EscapedString:
        if (type.kind !== TypeKind.String) break;
        if (type.min > 0 || tape.ends[token] - tape.values[token] > type.max) this.#checkWidth(token, type);
        return;
      case TokenKind.Enumeration:
        if (type.values === null) break;
        if (!type.values.has(this.model.keywords.texts[tape.values[token]]))
          this.#mismatch("ifc-enumeration", token, type);
        return;
      case TokenKind.List:
        if (type.element === null) break;
        return this.#checkAggregate(token, type, type.element);
      case TokenKind.Typed: {
        const choice = type.choices?.get(this.model.keywords.texts[tape.values[token]]);
        if (choice === undefined) break;
        return this.check(token + 1, choice);
      }
      case TokenKind.Binary:
        if (type.kind === TypeKind.Binary) return;
        break;
      case TokenKind.Malformed:
        return;
    }
    this.#mismatch(type.kind === TypeKind.Select ? "ifc-select" : "ifc-wrong-type", token, type);
  }

  /** `wording` is given the attribute's label, such as `IfcWall.Name`. */
  report(code: IfcCode, wording: (label: string) => Message): void {
    const { label } = this.referrer;
    this.log.add(code, () => wording(label), this.model.faultAt(this.row, label));
  }

  #checkAggregate(list: number, type: ExpressType, element: ExpressType): void {
    const { kinds, values, ends } = this.tape;
    const count = values[list];
    const end = ends[list];
    if (count < type.min || count > type.max) this.#reportSize(count, type);
    // An instance that refers to another twice counts once towards that one's inverse.
    const mayRepeat = count > 1 && (type.distinct || this.referrer.inverses.length > 0);
    const repeats = mayRepeat ? this.#repeats(list) : null;
    if (repeats && type.distinct) this.report("ifc-aggregate-repeat", repeatedMember);
    const isReals = element.kind === TypeKind.Real;
    for (let member = list + 1; member < end; member = kinds[member] >= TokenKind.List ? ends[member] : member + 1) {
      if (isReals && kinds[member] === TokenKind.Real) continue;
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
      if (tape.kinds[member] === TokenKind.Malformed) continue;
      const isReference = tape.kinds[member] === TokenKind.Reference;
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
      if (kinds[member] !== TokenKind.Reference) return false;
      if (values[member] > highest) highest = values[member];
      else if (member - list > fewMembers) return false;
      else
        for (let earlier = list + 1; earlier < member; earlier++) if (values[earlier] === values[member]) return false;
    }
    return true;
  }

  #checkWidth(token: number, type: ExpressType): void {
    const { bytes, kinds, values, ends } = this.tape;
    let width = ends[token] - values[token];
    if (kinds[token] === TokenKind.EscapedString) {
      width = decodeString(bytes, values[token], ends[token]).replace(/[\udc00-\udfff]/g, "").length;
    }
    if (width < type.min || width > type.max) this.#reportWidth(width, type);
  }

  #reportSize(size: number, { min, max }: ExpressType): void {
    this.report("ifc-aggregate-size", (label) =>
      phrase("{label} has {size} members, and must have {allowed}.", {
        label,
        size,
        allowed: missedBound(size, min, max),
      }),
    );
  }

  #reportWidth(size: number, { min, max }: ExpressType): void {
    this.report("ifc-string-width", (label) =>
      phrase("{label} has {size} characters, and must have {allowed}.", {
        label,
        size,
        allowed: missedBound(size, min, max),
      }),
    );
  }

  #mismatch(code: IfcCode, token: number, type: ExpressType): void {
    this.report(code, (label) => {
      const needed = type.name.startsWith("[") ? phrase("a list") : type.name;
      return phrase("{label} needs {needed}, but has {found}.", { label, needed, found: this.#describe(token) });
    });
  }

  #describe(token: number): MessageValue {
    const { bytes, kinds, values, ends } = this.tape;
    const keyword = (): string => excerpt(this.model.keywords.texts[values[token]]);
    const text = (): string => excerpt(latin1(bytes, values[token], Math.min(ends[token], values[token] + 100)));
    const descriptions: Record<number, () => MessageValue> = {
      [TokenKind.Unset]: () => "$",
      [TokenKind.Derived]: () => "*",
      [TokenKind.Integer]: () => phrase("the integer {text}", { text: text() }),
      [TokenKind.Real]: () => phrase("the real {text}", { text: text() }),
      [TokenKind.Binary]: () => phrase("a binary"),
      [TokenKind.Enumeration]: () => `.${keyword()}.`,
      [TokenKind.Reference]: () => phrase("the reference #{name}", { name: values[token] }),
      [TokenKind.List]: () => phrase("a list"),
      [TokenKind.Typed]: () => `${keyword()}(…)`,
    };
    return descriptions[kinds[token]]?.() ?? phrase("the string '{text}'", { text: text() });
  }
}
