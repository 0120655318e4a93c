import { phrase, type Message } from "../../i18n";
import { excerpt } from "../../io";
import type { IfcLog } from "../findings";
import { AttributeColumn } from "../instances/attribute-column";
import type { IfcModel } from "../instances/ifc-model";
import { SortedMultimap } from "../instances/sorted-multimap";
import { byteClass, Char } from "../step/characters";
import { quoted } from "../wording";

const globalIdBytes = byteClass(/[0-9A-Za-z_$]/);
const globalIdLength = 22;

/** 22 digits of base 64 hold 132 bits and a GUID has 128, so the first digit is at most 3. */
export function isGlobalId(bytes: Uint8Array, start: number, end: number): boolean {
  let fits = end - start === globalIdLength && bytes[start] >= Char.Zero && bytes[start] <= Char.Zero + 3;
  for (let at = start; fits && at < end; at++) fits = globalIdBytes[bytes[at]] === 1;
  return fits;
}

/** Why a text is no GlobalId. */
export function globalIdFault(id: string): Message {
  const [text, characters] = [quoted(id), [...id]];
  if (characters.length !== globalIdLength) {
    return phrase("The GlobalId {text} has a length of {length}, not 22.", { text, length: characters.length });
  }
  const stray = characters.find((character) => globalIdBytes[character.charCodeAt(0)] !== 1);
  if (stray !== undefined) {
    const values = { text, character: quoted(stray) };
    return phrase("The GlobalId {text} holds {character}. Only A to Z, a to z, digits, _ and $ are allowed.", values);
  }
  const values = { text, character: quoted(characters[0]) };
  return phrase("The GlobalId {text} begins with {character}. Its first character must be 0, 1, 2 or 3.", values);
}

/** Checks UNIQUE rules. GlobalIds are many, so only their hashes are kept, and those that collide are read again. */
export class UniquenessCheck {
  readonly #globalIds = new AttributeColumn();

  constructor(
    private readonly model: IfcModel,
    private readonly log: IfcLog,
  ) {}

  noteGlobalId(row: number, bytes: Uint8Array, start: number, end: number): void {
    let hash = 0x811c9dc5;
    for (let at = start; at < end; at++) if (bytes[at] >= Char.Space) hash = Math.imul(hash ^ bytes[at], 0x01000193);
    this.noteHash(row, hash >>> 1);
  }

  noteHash(row: number, hash: number): void {
    this.#globalIds.add(hash, row);
  }

  finish(): void {
    const suspects = possibleRepeats(this.#globalIds);
    for (const hash of suspects.repeatedKeys()) this.#checkRule(suspects.valuesOf(hash), "IfcRoot", ["GlobalId"]);
    for (const entity of this.model.schema.entities) {
      if (entity.name === "IfcRoot") continue;
      for (const rule of entity.ownUniqueRules) this.#checkRule(this.model.rowsOf(entity.name), entity.name, rule);
    }
  }

  #checkRule(rows: Iterable<number>, entity: string, attributes: string[]): void {
    const { model } = this;
    const label = `${entity}.${attributes.join(", ")}`;
    const firstRows = new Map<string, number>();
    for (const row of rows) {
      const values = attributes.map((attribute) => model.valueAt(row, attribute));
      if (values.includes(null)) continue;
      const key = JSON.stringify(values).slice(1, -1);
      const first = firstRows.get(key);
      if (first === undefined) firstRows.set(key, row);
      else {
        const message = (): Message =>
          phrase("{label} must be unique, but #{first} and #{second} both have {value}.", {
            label,
            first: model.at(first).id,
            second: model.at(row).id,
            value: excerpt(key),
          });
        this.log.add("ifc-unique", message, model.faultAt(row, label));
      }
    }
  }
}

/** Leaves out most of the hashes that occur once, which is far quicker than sorting them all. */
function possibleRepeats(hashes: AttributeColumn): SortedMultimap {
  const mask = 2 ** (32 - Math.clz32(hashes.length)) - 1;
  // A hash picks one of a word's 16 low bits. The bit 16 places higher says that it was picked again.
  const marks = new Int32Array(mask + 1);
  for (let index = 0; index < hashes.length; index++) {
    const hash = hashes.value(index);
    const bit = 1 << (hash >>> 27);
    marks[hash & mask] |= bit | ((marks[hash & mask] & bit) << 16);
  }
  const suspects = new SortedMultimap();
  for (let index = 0; index < hashes.length; index++) {
    const hash = hashes.value(index);
    if ((marks[hash & mask] >>> (16 + (hash >>> 27))) & 1) suspects.add(hash, hashes.row(index));
  }
  return suspects.sort();
}
