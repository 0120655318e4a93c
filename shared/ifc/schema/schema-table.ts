/**
 * The structural facts of one EXPRESS schema, a line for each declaration. Lines are parsed only when a file uses them.
 *
 * A type is written as a name, `STRING(255)`, `STRING(=22)` (fixed width), `ENUM(A,B)`, `SELECT(A,B)`, or
 * `[1:?]TYPE` for an aggregate, with `!` after the bounds if its members must differ.
 */
export interface SchemaTable {
  /** `NAME TYPE` */
  types: string[];
  /**
   * `NAME SUPERTYPE A|C MEMBER...` (abstract or concrete), each directly followed by its subtypes. A member is
   * `Name:TYPE` (required), `Name?TYPE` (optional), `*Name` (inherited, and derived here), `=Name,Name` (a UNIQUE rule)
   * or `<Name,MIN,MAX,Entity,Attribute` (inverse).
   */
  entities: string[];
}
