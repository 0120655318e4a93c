import { latin1 } from "../../io";
import { ifcLimits } from "../../limits";

/** Stands for a keyword that is cut off, or past the limit. */
export const unknownKeyword = 1;

const slotCount = 2 ** 17;

/** Gives each entity and enumeration name of a file a small number, without making a string of every occurrence. */
export class Keywords {
  /** By id. Id 0 stands for no keyword. */
  readonly texts: string[] = ["", "?"];
  /** A keyword has been met for which there was no room. */
  hasOverflowed = false;
  readonly #slots = new Uint16Array(slotCount);
  /** By id: the length, then the bytes as words, the last of which may overlap the one before. */
  readonly #words: Int32Array[] = this.texts.map(() => new Int32Array(0));

  /** The id of the upper-case keyword between two offsets. */
  idAt(view: DataView, start: number, end: number): number {
    const length = end - start;
    const last = lastWord(view, start, end);
    let hash = length ^ last;
    for (let at = start; at + 4 < end; at += 4) hash = Math.imul(hash, 0x01000193) ^ view.getInt32(at, true);
    for (let slot = Math.imul(hash, 0x9e3779b1) >>> 15; ; slot = (slot + 1) & (slotCount - 1)) {
      const id = this.#slots[slot];
      if (id === 0) return this.#add(slot, view, start, end);
      const words = this.#words[id];
      if (words[0] !== length || words[words.length - 1] !== last) continue;
      let at = start;
      for (let word = 1; at + 4 < end && words[word] === view.getInt32(at, true); word++) at += 4;
      if (at + 4 >= end) return id;
    }
  }

  id(text: string): number {
    const bytes = new TextEncoder().encode(text);
    return this.idAt(new DataView(bytes.buffer), 0, bytes.length);
  }

  #add(slot: number, view: DataView, start: number, end: number): number {
    if (this.texts.length > ifcLimits.keywords) {
      this.hasOverflowed = true;
      return unknownKeyword;
    }
    const words = [end - start];
    for (let at = start; at + 4 < end; at += 4) words.push(view.getInt32(at, true));
    this.#words.push(Int32Array.of(...words, lastWord(view, start, end)));
    const id = this.texts.length;
    this.texts.push(latin1(new Uint8Array(view.buffer, view.byteOffset), start, end));
    this.#slots[slot] = id;
    return id;
  }
}

function lastWord(view: DataView, start: number, end: number): number {
  if (end - start >= 4) return view.getInt32(end - 4, true);
  let word = 0;
  for (let at = start; at < end; at++) word = (word << 8) | view.getUint8(at);
  return word;
}
