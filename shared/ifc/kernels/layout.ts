// The memory that the kernel shares with validate/kernel.ts, which writes the schema into it and reads the batches.

/** The instances of one batch, and their references. */
export const batchStart: usize = 1024;
export const referencesStart: usize = batchStart + (1 << 20);
export const batchEnd: usize = referencesStart + (3 << 19);

/** An open hash set with room for twice the references of a batch. */
export const setStart: usize = batchEnd;

/** The name and the keyword of recent instances, by the name's low bits. */
export const recentStart: usize = setStart + (1 << 20);
export const recentBits: u32 = 17;

/** A bit for each referrer and keyword: set once such a target is known to need no further work. */
export const plainStart: usize = recentStart + ((<usize>8) << recentBits);
export const plainReferrers: u32 = 8192;
export const plainKeywords: u32 = 1024;

/** An open hash table from a scope and a keyword to a word. Each slot is the address of a definition, or 0. */
export const tableStart: usize = plainStart + (plainReferrers * plainKeywords) / 8;
export const tableBits: u32 = 15;

/** Definitions, types and entities. The input follows them. */
export const heapStart: usize = tableStart + ((<usize>4) << tableBits);
export const inputStart: usize = heapStart + (1 << 20);

/** As in schema/express-type.ts. */
export const enum TypeCode {
  Real,
  Integer,
  Number,
  String,
  Binary,
  Enumeration,
  Entity,
  Select,
  Aggregate,
}

/** A type is the scope of its enumeration's values or its select's choices. */
@unmanaged
export class TypeRecord {
  kind: TypeCode = 0;
  min: u32 = 0;
  max: u32 = 0;
  distinct: u32 = 0;
  element: usize = 0;
}

export const enum Presence {
  Required,
  Optional,
  Derived,
  GlobalId,
  /** Optional, and its text is hashed. */
  Hashed,
}

@unmanaged
export class AttributeRecord {
  type: usize = 0;
  presence: Presence = 0;
  referrer: u32 = 0;
  /** Its references are counted for an inverse, so none may stand twice in a list. */
  isCounted: u32 = 0;
}

/** An entity, in scope 0. Its attributes follow it. With a count of -1 only the syntax is checked. */
@unmanaged
export class EntityRecord {
  keyword: u32 = 0;
  count: i32 = 0;
}

@unmanaged
export class BatchInstance {
  name: u32 = 0;
  keyword: u32 = 0;
  offset: u32 = 0;
  /** Lines that ended between the start of the batch and the instance. */
  lines: u32 = 0;
  optionalSet: u32 = 0;
  /** Of its GlobalId or its hashed attribute; -1 if it has neither. */
  hash: i32 = 0;
}

@unmanaged
export class BatchReference {
  name: u32 = 0;
  referrer: u32 = 0;
  /** The place of the instance that refers, in words. */
  owner: u32 = 0;
}
