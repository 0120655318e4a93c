import { phrase, type Message } from "../../i18n";
import { latin1 } from "../../io";
import { ifcLimits } from "../../limits";
import { byteClass, Char, spaceBytes } from "./characters";
import { unknownKeyword, type Keywords } from "./keywords";
import { TokenKind } from "./tape";

export interface SyntaxFault {
  code: "step-unexpected" | "step-malformed-value" | "step-lower-case" | "step-comment-bytes" | "ifc-limit";
  at: number;
  /** What was expected, where a string is STEP's own punctuation; or the sentence that names the limit passed. */
  detail: Message | string;
  /** Where the faulty text ends, if that is known. */
  end: number | undefined;
}

const nameTooLarge = phrase("An instance name is above {limit}, so it was not read.", {
  limit: ifcLimits.instanceName,
});

const keywordBytes = byteClass(/[A-Z0-9_]/);
const looseKeywordBytes = byteClass(/\w/);
const sectionKeywordBytes = byteClass(/[\w-]/);
const hexBytes = byteClass(/[0-9A-F]/);
const plainStringBytes = byteClass(/[ -&(-9;-[\]-~]/);
const junkEnds = byteClass(/[,();'=\0]/);
const lowerCaseBit = 32;
const isDigit = (byte: number): boolean => byte >= Char.Zero && byte <= Char.Nine;

/** Reads single tokens. Each `scan` returns the offset after the token, and leaves what it found in the fields. */
export class Scanner {
  /** The first fault of each kind in the statement, and the one that broke it. */
  readonly faults: SyntaxFault[] = [];
  /** A line ends inside the statement. */
  multiline = false;
  /**
   * Where to look for the next statement if this one is broken: after its last comment, or inside its last string,
   * which has swallowed what follows if it lacks an apostrophe.
   */
  resumeAt = 0;
  protected bytes: Uint8Array = new Uint8Array(0);
  protected limit = 0;
  protected kind: number = TokenKind.Unset;
  protected value = 0;
  protected valueEnd = 0;
  protected notable = false;
  protected stringLength = 0;
  #view = new DataView(this.bytes.buffer);

  constructor(readonly keywords: Keywords) {}

  protected begin(bytes: Uint8Array, limit: number): void {
    if (bytes !== this.bytes) this.#view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    this.bytes = bytes;
    this.limit = limit;
    this.resumeAt = 0;
    this.stringLength = 0;
    if (this.faults.length > 0) this.faults.length = 0;
  }

  protected fault(code: SyntaxFault["code"], at: number, detail: SyntaxFault["detail"], end?: number): void {
    if (!this.faults.some((fault) => fault.code === code)) this.faults.push({ code, at, detail, end });
  }

  /** Skips white space and comments. */
  protected skipSpace(from: number): number {
    const { bytes } = this;
    for (let at = from; ;) {
      const byte = bytes[at];
      if (spaceBytes[byte] === 1) {
        if (byte !== Char.Space) this.multiline = true;
        at++;
      } else if (byte === Char.Slash && bytes[at + 1] === Char.Star) at = this.#skipComment(at);
      else return at;
    }
  }

  #skipComment(start: number): number {
    const { bytes, limit } = this;
    this.multiline = true;
    let foreign = -1;
    for (let at = start + 2; at < limit; at++) {
      if (bytes[at] > 126 && foreign < 0) foreign = at;
      if (bytes[at] !== Char.Star || bytes[at + 1] !== Char.Slash) continue;
      if (foreign >= 0) this.fault("step-comment-bytes", foreign, "");
      this.resumeAt = at + 2;
      return at + 2;
    }
    this.resumeAt = limit;
    return limit;
  }

  /** Skips the rest of a malformed value. */
  protected skipJunk(from: number): number {
    let at = from;
    while (junkEnds[this.bytes[at]] === 0) at++;
    this.multiline = true;
    return at;
  }

  /** Reads any value but a list. Of a typed value it reads the keyword, and stops at the bracket. */
  protected scanValue(at: number, first: number): number {
    if (first === Char.Hash) return this.scanName(at);
    if (isDigit(first) || first === Char.Minus || first === Char.Plus) return this.#scanNumber(at);
    if (first === Char.Apostrophe) return this.#scanString(at + 1);
    if (first === Char.Quote) return this.#scanBinary(at + 1);
    if (first === Char.Star) {
      this.kind = TokenKind.Derived;
      return at + 1;
    }
    if (first === Char.Point) {
      if (isDigit(this.bytes[at + 1])) return this.#scanNumber(at);
      const end = this.scanKeyword(at + 1, false);
      const closed = this.value !== 0 && this.bytes[end] === Char.Point;
      this.kind = closed ? TokenKind.Enumeration : TokenKind.Malformed;
      return closed ? end + 1 : end;
    }
    const faults = this.faults.length;
    const end = this.skipSpace(this.scanKeyword(at, false));
    this.kind = this.value !== 0 && this.bytes[end] === Char.Open ? TokenKind.Typed : TokenKind.Malformed;
    // "nan." is one fault, not also a keyword in lower case.
    if (this.kind === TokenKind.Malformed) this.faults.length = faults;
    return end;
  }

  protected scanName(hash: number): number {
    const { bytes } = this;
    let at = hash + 1;
    let name = 0;
    for (let byte = bytes[at]; isDigit(byte); byte = bytes[++at]) name = name * 10 + (byte - Char.Zero);
    this.value = name;
    this.kind = at > hash + 1 && name <= ifcLimits.instanceName ? TokenKind.Reference : TokenKind.Malformed;
    if (name > ifcLimits.instanceName) this.fault("ifc-limit", hash, nameTooLarge);
    return at;
  }

  /** The value is the keyword's id, or 0 if there is none. Only the keywords that frame a file have hyphens. */
  protected scanKeyword(start: number, hyphens: boolean): number {
    const { bytes } = this;
    const first = bytes[start] === Char.Bang ? start + 1 : start;
    let at = first;
    while (keywordBytes[bytes[at]] === 1) at++;
    const strictEnd = at;
    const allowed = hyphens ? sectionKeywordBytes : looseKeywordBytes;
    while (allowed[bytes[at]] === 1) at++;
    this.value = 0;
    if (at === first || isDigit(bytes[first]) || at - start > ifcLimits.keywordLength) return at === first ? start : at;
    // Half a keyword must not be given an id.
    if (at === this.limit) this.value = unknownKeyword;
    else if (at === strictEnd) this.value = this.keywords.idAt(this.#view, start, at);
    else {
      const text = latin1(bytes, start, at);
      if (text !== text.toUpperCase()) this.fault("step-lower-case", start, "", at);
      this.value = this.keywords.id(text.toUpperCase());
    }
    return at;
  }

  /** Forms that other languages allow (`.5`, `1E3`, `1.e3`) are reported, and read all the same. */
  #scanNumber(start: number): number {
    const { bytes } = this;
    const first = bytes[start] === Char.Minus || bytes[start] === Char.Plus ? start + 1 : start;
    let at = first;
    let byte = bytes[at];
    while (isDigit(byte)) byte = bytes[++at];
    let regular = at > first;
    let kind: number = TokenKind.Integer;
    if (byte === Char.Point) {
      kind = TokenKind.Real;
      do byte = bytes[++at];
      while (isDigit(byte));
    }
    if (!regular && at <= first + 1) kind = TokenKind.Malformed;
    else if ((byte & ~lowerCaseBit) === Char.E) {
      regular &&= kind === TokenKind.Real && byte === Char.E;
      byte = bytes[++at];
      if (byte === Char.Minus || byte === Char.Plus) byte = bytes[++at];
      kind = isDigit(byte) ? TokenKind.Real : TokenKind.Malformed;
      while (isDigit(byte)) byte = bytes[++at];
    }
    if (!regular && kind !== TokenKind.Malformed) this.fault("step-malformed-value", start, "", at);
    this.kind = kind;
    this.value = start;
    this.valueEnd = at;
    return at;
  }

  #scanString(start: number): number {
    const { bytes, limit } = this;
    let kind: number = TokenKind.PlainString;
    let notable = (bytes[start] | lowerCaseBit) === Char.SmallW && bytes[start + 1] === bytes[start];
    let at = start;
    for (;;) {
      while (plainStringBytes[bytes[at]] === 1) at++;
      const byte = bytes[at];
      if (byte === Char.Colon) {
        if (bytes[++at] === Char.Slash) notable = true;
        continue;
      }
      if (at >= limit || (byte === Char.Apostrophe && bytes[at + 1] !== Char.Apostrophe)) break;
      kind = TokenKind.EscapedString;
      notable = true;
      if (byte < Char.Space) this.multiline = true;
      at = byte === Char.Backslash ? this.#skipDirective(at) : byte === Char.Apostrophe ? at + 2 : at + 1;
    }
    this.resumeAt = this.value = start;
    this.valueEnd = at;
    this.stringLength = at - start;
    this.notable = notable;
    this.kind = at >= limit || at - start > ifcLimits.stringBytes ? TokenKind.Malformed : kind;
    return at >= limit ? limit : at + 1;
  }

  /** `\S\` takes the next character even if that is an apostrophe, so each directive must be passed over whole. */
  #skipDirective(backslash: number): number {
    const { bytes, limit } = this;
    if (bytes[backslash + 1] === Char.Backslash) return backslash + 2;
    if (backslash + 3 >= limit) return backslash + 1;
    const [letter, second] = [String.fromCharCode(bytes[backslash + 1]), bytes[backslash + 2]];
    if (second === Char.Backslash) {
      if (letter === "S") return backslash + (bytes[backslash + 3] < Char.Space ? 3 : 4);
      return backslash + ("XNF".includes(letter) ? 3 : 1);
    }
    const isDirective = "XP".includes(letter) && keywordBytes[second] === 1 && bytes[backslash + 3] === Char.Backslash;
    return backslash + (isDirective ? 4 : 1);
  }

  #scanBinary(start: number): number {
    const { bytes } = this;
    let at = start;
    while (hexBytes[bytes[at]] === 1) at++;
    const whole = bytes[at] === Char.Quote && bytes[start] >= Char.Zero && bytes[start] <= Char.Zero + 3;
    this.kind = whole ? TokenKind.Binary : TokenKind.Malformed;
    this.value = start;
    this.valueEnd = at;
    return whole ? at + 1 : at;
  }
}
