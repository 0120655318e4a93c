import { anyOf, phrase, type Message } from "../../i18n";
import { ifcLimits } from "../../limits";
import { byteClass, Char, spaceBytes } from "./characters";
import { Scanner } from "./scanner";
import { TokenTape, TokenKind } from "./tape";

export const TokenizerOutcome = {
  /** A whole statement is on the tape, perhaps with faults that did not hide its structure. */
  Statement: 0,
  /** The bytes end before the statement does. */
  Incomplete: 1,
  /** The statement's structure is lost; the last fault says where. */
  Broken: 2,
} as const;

const expected = {
  name: phrase("an instance name"),
  instance: phrase("an instance"),
  entity: phrase("an entity's name"),
  part: phrase("an entity's name and ("),
  separator: anyOf([",", ")"]),
};
const nestedTooDeep = phrase("Lists are nested more than {limit} deep, so it was not read.", {
  limit: ifcLimits.nesting,
});
const stringTooLong = phrase("A string is longer than {limit} bytes, so it was not read.", {
  limit: ifcLimits.stringBytes,
});

/** What may follow a value directly. Anything else is part of it, and makes it malformed. */
const valueEnds = byteClass(/[,) \t\r\n/]/);

/**
 * Splits ISO 10303-21 text into statements: `#1=NAME(...);`, `#1=(A(...)B(...));`, `NAME(...);` or `NAME;`.
 * The byte at `limit` must be 0. It ends every inner loop, so that none needs a bounds check of its own.
 */
export class Tokenizer extends Scanner {
  readonly tape = new TokenTape();
  /** Where the statement begins, after white space and comments, and where it ends. */
  start = 0;
  end = 0;
  /** The instance name, or -1. */
  name = -1;
  /** The keyword's id; 0 for a complex instance, or if none was read. */
  keyword = 0;
  hasParameters = false;
  /** The string tokens that hold an escape, a byte outside printable ASCII, or what may be a web address. */
  readonly notableStrings: number[] = [];
  readonly #parents = new Int32Array(ifcLimits.nesting + 1);

  read(bytes: Uint8Array, from: number, limit: number): number {
    this.begin(bytes, limit);
    this.tape.bytes = bytes;
    this.name = -1;
    this.keyword = 0;
    this.hasParameters = false;
    if (this.notableStrings.length > 0) this.notableStrings.length = 0;
    let at = from;
    while (spaceBytes[bytes[at]] === 1) at++;
    if (bytes[at] === Char.Slash) at = this.skipSpace(at);
    this.start = this.end = at;
    this.multiline = false;

    if (bytes[at] === Char.Hash) {
      at = this.scanName(at);
      if (this.kind !== TokenKind.Reference) return this.#broken(this.start, expected.name);
      if (bytes[at] !== Char.Equals) at = this.skipSpace(at);
      if (bytes[at] !== Char.Equals) return this.#broken(at, "=");
      this.name = this.value;
      at = this.skipSpace(at + 1);
    }
    if (bytes[at] === Char.Open && this.name >= 0) at = this.#readComplex(at);
    else {
      const after = this.scanKeyword(at, this.name < 0);
      if (this.value === 0) return this.#broken(at, this.name < 0 ? expected.instance : expected.entity);
      if (after === limit) return TokenizerOutcome.Incomplete;
      this.keyword = this.value;
      at = bytes[after] === Char.Open ? after : this.skipSpace(after);
      if (bytes[at] === Char.Open) at = this.#readParameters(at);
      else if (this.name >= 0) return this.#broken(at, "(");
    }
    if (at < 0) return ~at;
    if (bytes[at] !== Char.Semicolon) at = this.skipSpace(at);
    this.end = at + 1;
    if (bytes[at] === Char.Semicolon) return TokenizerOutcome.Statement;
    if (!this.hasParameters || bytes[at] !== Char.Hash) return this.#broken(at, ";");
    this.fault("step-unexpected", at, ";");
    this.end = at;
    return TokenizerOutcome.Statement;
  }

  /**
   * Reads the name and the parameters of an instance that the kernel has accepted, whose keyword need not be looked at
   * again. False if the bytes end before it does.
   */
  readAccepted(bytes: Uint8Array, start: number, limit: number): boolean {
    this.begin(bytes, limit);
    this.tape.bytes = bytes;
    if (this.notableStrings.length > 0) this.notableStrings.length = 0;
    this.start = start;
    let at = this.scanName(start);
    this.name = this.value;
    while (at < limit && bytes[at] !== Char.Open) at++;
    if (at >= limit) return false;
    this.end = this.#readParameters(at);
    return this.end >= 0;
  }

  /** Checks the syntax of an external mapping. IFC has no use for one, so its parts are not kept. */
  #readComplex(open: number): number {
    let at = this.skipSpace(open + 1);
    do {
      at = this.skipSpace(this.scanKeyword(at, false));
      if (this.value === 0 || this.bytes[at] !== Char.Open) return ~this.#broken(at, expected.part);
      this.notableStrings.length = 0;
      at = this.#readParameters(at);
      if (at < 0) return at;
      at = this.skipSpace(at);
    } while (this.bytes[at] !== Char.Close);
    return at + 1;
  }

  /** Fills the tape. Returns the offset after the closing bracket, or the complement of an outcome. */
  #readParameters(open: number): number {
    const { bytes, tape } = this;
    const parents = this.#parents;
    let { kinds, values, ends } = tape;
    let at = open;
    let next = 0;
    let depth = 0;
    let parent = 0;
    this.hasParameters = true;
    for (;;) {
      if (next === kinds.length) {
        tape.grow();
        ({ kinds, values, ends } = tape);
      }
      let byte = bytes[at];
      if (byte <= Char.Space || byte === Char.Slash) {
        at = this.skipSpace(at);
        byte = bytes[at];
      }
      const start = at;
      let kind: number;
      if (byte === Char.Dollar) {
        kind = TokenKind.Unset;
        at++;
      } else if (byte === Char.Open) {
        kind = TokenKind.List;
        values[next] = 0;
      } else {
        at = this.scanValue(at, byte);
        kind = this.kind;
        values[next] = this.value;
        ends[next] = this.valueEnd;
        if (this.notable) {
          this.notableStrings.push(next);
          this.notable = false;
        }
      }

      if (kind >= TokenKind.List) {
        if (depth === ifcLimits.nesting) return ~this.#overLimit(start, nestedTooDeep);
        parents[depth++] = parent;
        parent = next++;
        kinds[parent] = kind;
        byte = bytes[++at];
        if (byte <= Char.Space || byte === Char.Slash) {
          at = this.skipSpace(at);
          byte = bytes[at];
        }
        if (byte !== Char.Close || kind === TokenKind.Typed) continue;
        // Closing a list counts its last member, and this one has none.
        values[parent] = -1;
      } else {
        if (kind === TokenKind.Malformed || valueEnds[bytes[at]] === 0) {
          if (this.stringLength > ifcLimits.stringBytes) {
            return ~this.#overLimit(start, stringTooLong);
          }
          const junkEnd = byte === Char.Apostrophe ? at : this.skipJunk(at);
          if (bytes[junkEnd] !== Char.Comma && bytes[junkEnd] !== Char.Close)
            return ~this.#broken(junkEnd, expected.separator);
          this.fault("step-malformed-value", start, "", junkEnd);
          kind = TokenKind.Malformed;
          at = junkEnd;
        }
        kinds[next++] = kind;
      }

      for (;;) {
        byte = bytes[at];
        if (byte !== Char.Comma && byte !== Char.Close) {
          at = this.skipSpace(at);
          byte = bytes[at];
        }
        const inList = kinds[parent] === TokenKind.List;
        if (byte !== Char.Close && (byte !== Char.Comma || !inList))
          return ~this.#broken(at, inList ? expected.separator : ")");
        if (inList) values[parent]++;
        at++;
        if (byte === Char.Comma) break;
        ends[parent] = next;
        parent = parents[--depth];
        if (depth === 0) return at;
      }
    }
  }

  #broken(at: number, wanted: Message | string): number {
    this.fault("step-unexpected", at, wanted);
    return at + 1 >= this.limit ? TokenizerOutcome.Incomplete : TokenizerOutcome.Broken;
  }

  #overLimit(at: number, what: Message): number {
    this.fault("ifc-limit", at, what);
    return TokenizerOutcome.Broken;
  }
}
