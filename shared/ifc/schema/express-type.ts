export const TypeKind = {
  Real: 0,
  Integer: 1,
  Number: 2,
  String: 3,
  Binary: 4,
  /** BOOLEAN and LOGICAL too. */
  Enumeration: 5,
  Entity: 6,
  Select: 7,
  Aggregate: 8,
} as const;

/** What an attribute may hold. All kinds share one shape, which keeps the validator's property loads monomorphic. */
export class ExpressType {
  /** The bounds of an aggregate's size or a string's width. */
  min = 0;
  max = Infinity;
  /** An aggregate's members must differ. */
  distinct = false;
  element: ExpressType | null = null;
  /** An enumeration's values. */
  values: ReadonlySet<string> | null = null;
  /** By entity id: 1 if a reference to it fits. */
  accepts: Uint8Array | null = null;
  /** The defined types that a select offers, by upper-case name. */
  choices: Map<string, ExpressType> | null = null;

  constructor(
    readonly kind: number,
    /** The name of the defined type or entity, else the notation of the table. */
    readonly name: string,
  ) {}
}
