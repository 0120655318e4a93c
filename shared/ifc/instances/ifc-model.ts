import { phrase } from "../../i18n";
import type { Occurrence } from "../../inspection";
import { Failure, type SyncByteSource } from "../../io";
import type { EntityDefinition, Schema } from "../schema/schema";
import type { Keywords } from "../step/keywords";
import { ParseState } from "../step/statement-reader";
import { firstAttribute, parameterList, TokenKind } from "../step/tape";
import type { Tokenizer } from "../step/tokenizer";
import { decodeValue, isReference, type StepValue } from "../step/values";
import type { AttributeColumn } from "./attribute-column";
import { Instance, unnamedType } from "./instance";
import { InstanceIndex } from "./instance-index";
import { InstanceReader } from "./instance-reader";
import { SortedMultimap } from "./sorted-multimap";

type Links = (row: number) => number[];

/** A relationship of more tokens than this is remembered, or each of its many members would have it read again. */
const longRelationship = 64;
/** What an Instance counts for against the read budget, in bytes. */
const instanceCost = 32;
/** Among so few hashes of 31 bits, two agree by chance in fewer than one model of a million. */
const rememberedValues = 64;
const noRows = new Int32Array(0);
/** GlobalId, OwnerHistory and Name have stood first in every release. */
const stableAttributes = 3;

/** The instances of a STEP file, by name or by type. It holds an index, and reads the file, which must stay open. */
export class IfcModel {
  readonly index = new InstanceIndex();
  /**
   * By `Entity.Attribute`, for the instances that the kernel accepted: the references of relationships, and the hashes
   * of a counted text. The validator keeps them in passing, which spares reading much of a large file a second time.
   */
  readonly columns = new Map<string, AttributeColumn>();
  readonly #reader: InstanceReader;
  readonly #entities: (EntityDefinition | null)[] = [];
  readonly #referrers = new Map<string, SortedMultimap>();
  readonly #links = new Map<string, Links>();
  /** How many more bytes may be read by instance before a `limit` failure. It bounds the work on an entangled model. */
  readBudgetBytes = Infinity;

  constructor(
    readonly source: SyncByteSource,
    readonly keywords: Keywords,
    readonly schema: Schema,
    /** False if the schema is only a relative of the one that the file declares. */
    readonly isExactSchema: boolean,
  ) {
    this.#reader = new InstanceReader(source, keywords);
  }

  /** By the number in its name. */
  get(id: number): Instance | null {
    const row = this.index.names.get(id);
    return row < 0 ? null : this.at(row);
  }

  at(row: number): Instance {
    this.#spend(instanceCost);
    return new Instance(this, row, this.entityOf(this.index.keyword(row)));
  }

  /** A fault in an instance, which is read only if the log keeps its place. */
  faultAt(row: number, group?: string): Occurrence {
    return { where: () => this.at(row).place, target: () => ({ element: this.at(row).id }), group };
  }

  resolve(value: StepValue): Instance | null {
    return isReference(value) ? this.get(value.reference) : null;
  }

  /** In the file's order, subtypes included. */
  *all(type: string): Generator<Instance> {
    for (const row of this.rowsOf(type)) yield this.at(row);
  }

  /** The first few of `all`. */
  some(type: string, most: number): Instance[] {
    return Array.from(this.rowsOf(type).subarray(0, most), (row) => this.at(row));
  }

  first(type: string): Instance | null {
    return this.some(type, 1)[0] ?? null;
  }

  count(type: string): number {
    return this.#keywordsOf(type).reduce((sum, keyword) => sum + this.index.counts[keyword], 0);
  }

  rowsOf(type: string): Int32Array {
    const keywords = this.#keywordsOf(type);
    return keywords.length === 0 ? noRows : this.index.rows(keywords);
  }

  /** The ids of the keywords that name at least one instance. */
  get usedKeywords(): number[] {
    return [...this.keywords.texts.keys()].filter((keyword) => this.index.counts[keyword] > 0);
  }

  entityOf(keyword: number): EntityDefinition | null {
    while (this.#entities.length <= keyword)
      this.#entities.push(this.schema.entity(this.keywords.texts[this.#entities.length]));
    return this.#entities[keyword];
  }

  typeName(keyword: number): string {
    return this.entityOf(keyword)?.name ?? (this.keywords.texts[keyword] || unnamedType);
  }

  decode({ row, entity }: Instance): { id: number; values: StepValue[] } {
    const parseState = this.index.parseState(row);
    const { name, tape } = this.#read(row);
    const values =
      parseState === ParseState.Broken ? [] : (decodeValue(tape, parameterList, this.keywords) as StepValue[]);
    const isMisaligned = !this.isExactSchema && values.length !== entity?.attributes.length;
    return { id: name, values: isMisaligned ? values.slice(0, stableAttributes) : values };
  }

  /** One attribute of an instance, without decoding the others. */
  valueAt(row: number, attribute: string): StepValue {
    const token = this.#seek(row, attribute);
    return token < 0 ? null : decodeValue(this.#reader.tape, token, this.keywords);
  }

  /** Visits one attribute of all instances of a type. Values that are written alike are mostly read only once. */
  eachValue(type: string, attribute: string, visit: (value: StepValue) => void): void {
    const byHash = new Map<number, StepValue>();
    for (const keyword of this.#keywordsOf(type)) {
      const hashes = this.#columnOf(keyword, attribute);
      let index = 0;
      this.index.rows([keyword]).forEach((row) => {
        const hash = hashes && this.index.parseState(row) === ParseState.Accepted ? hashes.value(index++) : -1;
        let value = byHash.get(hash);
        if (value === undefined) {
          value = this.valueAt(row, attribute);
          if (hash >= 0 && byHash.size < rememberedValues) byHash.set(hash, value);
        }
        visit(value);
      });
    }
  }

  /** From the rows that an attribute of a type refers to, to the rows that refer. */
  referrers(type: string, attribute: string): SortedMultimap {
    const key = `${type}.${attribute}`;
    let referrers = this.#referrers.get(key);
    if (!referrers) {
      referrers = this.#findReferrers(this.#keywordsOf(type), attribute);
      this.#referrers.set(key, referrers);
    }
    return referrers;
  }

  /** From a row on one side of a relationship to the rows on its other side. */
  links(relationship: string, ownSide: string, otherSide: string): Links {
    const key = `${relationship} ${ownSide} ${otherSide}`;
    let links = this.#links.get(key);
    if (!links) {
      links = this.#makeLinks(this.referrers(relationship, ownSide), otherSide);
      this.#links.set(key, links);
    }
    return links;
  }

  #makeLinks(relationships: SortedMultimap, side: string): Links {
    const remembered = new Map<number, number[]>();
    const columns: (AttributeColumn | null)[] = [];
    const read = (link: number): number[] => {
      const keyword = this.index.keyword(link);
      columns[keyword] ??= this.#columnOf(keyword, side);
      const column = columns[keyword];
      if (column && this.index.parseState(link) === ParseState.Accepted) return this.#targetsInColumn(column, link);
      const targets: number[] = [];
      this.#eachTarget(link, side, (target) => targets.push(target));
      if (this.#reader.tape.ends[parameterList] > longRelationship) remembered.set(link, targets);
      return targets;
    };
    return (row) => {
      const rows: number[] = [];
      for (const link of relationships.valuesOf(row))
        for (const target of remembered.get(link) ?? read(link)) rows.push(target);
      this.#spend(rows.length * 4);
      return rows;
    };
  }

  #columnOf(keyword: number, attribute: string): AttributeColumn | null {
    return this.columns.get(`${this.typeName(keyword)}.${attribute}`) ?? null;
  }

  #targetsInColumn(column: AttributeColumn, row: number): number[] {
    const targets: number[] = [];
    const first = column.firstIndexOf(row);
    let index = first;
    for (; index < column.length && column.row(index) === row; index++) {
      const target = this.index.names.get(column.value(index));
      if (target >= 0) targets.push(target);
    }
    this.#spend(index - first);
    return targets;
  }

  #read(row: number): Tokenizer {
    const tokenizer = this.#reader.read(this.index.offset(row), this.index.parseState(row));
    this.#spend(tokenizer.end - tokenizer.start);
    return tokenizer;
  }

  #spend(bytes: number): void {
    this.readBudgetBytes -= bytes;
    if (this.readBudgetBytes < 0)
      throw new Failure("limit", phrase("The model's instances refer to one another too often."));
  }

  #findReferrers(keywords: number[], attribute: string): SortedMultimap {
    const referrers = new SortedMultimap();
    for (const keyword of keywords) {
      const column = this.#columnOf(keyword, attribute);
      for (let index = 0; column && index < column.length; index++) {
        const target = this.index.names.get(column.value(index));
        if (target >= 0) referrers.add(target, column.row(index));
      }
      this.index.rows([keyword]).forEach((row) => {
        if (column && this.index.parseState(row) === ParseState.Accepted) return;
        this.#eachTarget(row, attribute, (target) => referrers.add(target, row));
      });
    }
    return referrers.sort();
  }

  #eachTarget(row: number, attribute: string, visit: (target: number) => void): void {
    const first = this.#seek(row, attribute);
    if (first < 0) return;
    const { tape } = this.#reader;
    const end = tape.after(first);
    for (let token = first; token < end; token++) {
      const target = tape.kinds[token] === TokenKind.Reference ? this.index.names.get(tape.values[token]) : -1;
      if (target >= 0) visit(target);
    }
  }

  /** Puts an instance on the reader's tape, and returns the token of an attribute, or -1. */
  #seek(row: number, attribute: string): number {
    const entity = this.entityOf(this.index.keyword(row));
    const position = entity?.position(attribute) ?? -1;
    const parseState = this.index.parseState(row);
    if (position < 0 || parseState === ParseState.Broken) return -1;
    const { tape } = this.#read(row);
    const count = tape.values[parameterList];
    const isMisaligned = !this.isExactSchema && count !== entity?.attributes.length;
    if (position >= (isMisaligned ? Math.min(stableAttributes, count) : count)) return -1;
    let token = firstAttribute;
    for (let skipped = 0; skipped < position; skipped++) token = tape.after(token);
    return token;
  }

  #keywordsOf(type: string): number[] {
    const wanted = this.schema.entity(type);
    return this.usedKeywords.filter((keyword) => {
      const entity = this.entityOf(keyword);
      return entity && wanted?.includes(entity);
    });
  }
}
