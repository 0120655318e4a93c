export const TokenKind = {
  Unset: 0,
  Derived: 1,
  Integer: 2,
  Real: 3,
  /** Printable ASCII without escapes, so its bytes are its text. */
  PlainString: 4,
  EscapedString: 5,
  Binary: 6,
  Enumeration: 7,
  Reference: 8,
  /** What stood in a parameter's place and has been reported as a syntax fault. */
  Malformed: 9,
  List: 10,
  Typed: 11,
} as const;

/** The tokens at which every statement has the list of its parameters, and the first of them. */
export const parameterList = 0;
export const firstAttribute = 1;

/**
 * The parameters of one statement as flat arrays, which the next statement overwrites.
 *
 * | token | value | end |
 * |---|---|---|
 * | number, string, binary | its first byte, inside any quotes | the byte after its last |
 * | enumeration | keyword id | |
 * | reference | instance name | |
 * | list | count of members | the token after its last member |
 * | typed | keyword id | the token after its one parameter |
 */
export class TokenTape {
  kinds: Uint8Array = new Uint8Array(1024);
  values: Float64Array = new Float64Array(1024);
  ends: Int32Array = new Int32Array(1024);
  /** What the byte offsets refer to. */
  bytes: Uint8Array = new Uint8Array(0);

  /** The token after this one and all that it holds. */
  after(token: number): number {
    return this.kinds[token] >= TokenKind.List ? this.ends[token] : token + 1;
  }

  grow(): void {
    const { kinds, values, ends } = this;
    this.kinds = new Uint8Array(kinds.length * 2);
    this.values = new Float64Array(kinds.length * 2);
    this.ends = new Int32Array(kinds.length * 2);
    this.kinds.set(kinds);
    this.values.set(values);
    this.ends.set(ends);
  }
}
