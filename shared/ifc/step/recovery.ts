import { latin1 } from "../../io";
import { byteClass, Char, spaceBytes } from "./characters";
import type { SlidingWindow } from "./sliding-window";
import { TokenizerOutcome, type Tokenizer } from "./tokenizer";

/** How far past a place the search for a statement, or a message's quotation, may look. */
export const lookahead = 80;

const keywordStarts = ["FILE_", "HEADER", "DATA", "END"];
const keywordStatement = /^(FILE_[A-Z]+\s*\(|(HEADER|DATA|ENDSEC|END-ISO-10303-21)\s*;)/;
const startBytes = byteClass(/[#FHDE]/);
const longestStart = 40;
/** Fewer zeros in a row are stray characters. More are a block of the disk that was never written. */
export const zeroedRun = 16;

/**
 * Moves the window to the next place where a statement seems to begin. Apostrophes are disregarded, since after a fault
 * there is no knowing which of them open a string.
 */
export async function skipToStatement(
  window: SlidingWindow,
  from: number,
): Promise<{ found: boolean; zeroed: boolean }> {
  let [zeros, zeroed, previous] = [0, false, 0];
  for (let at = from; ; at++) {
    if (at + lookahead > window.limit && !window.reachesEnd) {
      window.consume(at);
      await window.advance();
      at = -1;
      continue;
    }
    const { bytes, limit } = window;
    if (at >= limit) {
      window.consume(limit);
      return { found: false, zeroed };
    }
    const byte = bytes[at];
    const isComment = previous === Char.Semicolon && byte === Char.Slash && bytes[at + 1] === Char.Star;
    if (isComment || (startBytes[byte] === 1 && beginsStatement(bytes, at, Math.min(limit, at + longestStart)))) {
      window.consume(at);
      return { found: true, zeroed };
    }
    zeros = byte === 0 ? zeros + 1 : 0;
    zeroed ||= zeros === zeroedRun;
    if (spaceBytes[byte] === 0) previous = byte;
  }
}

function beginsStatement(bytes: Uint8Array, start: number, end: number): boolean {
  if (bytes[start] !== Char.Hash) {
    const fits = (word: string): boolean =>
      bytes[start + 1] === word.charCodeAt(1) && bytes[start + 2] === word.charCodeAt(2);
    return keywordStarts.some(fits) && keywordStatement.test(latin1(bytes, start, end));
  }
  let at = start + 1;
  while (at < end && bytes[at] >= Char.Zero && bytes[at] <= Char.Nine) at++;
  if (at === start + 1) return false;
  while (at < end && spaceBytes[bytes[at]] === 1) at++;
  return bytes[at] === Char.Equals;
}

/**
 * Line breaks mean nothing in ISO 10303-21, even inside a token, and some writers wrap at a fixed column. This reads
 * a statement again without them. It returns where the statement ends in `bytes`, or why it does not help.
 */
export function readUnwrapped(
  tokenizer: Tokenizer,
  bytes: Uint8Array,
  start: number,
  limit: number,
): number | "incomplete" | "faulty" {
  const isKept = (byte: number): boolean => byte !== Char.LineFeed && byte !== Char.Return;
  for (let length = 256; ; length *= 4) {
    const end = Math.min(limit, start + length);
    const joined = new Uint8Array(end - start + 1);
    let count = 0;
    for (let at = start; at < end; at++) if (isKept(bytes[at])) joined[count++] = bytes[at];
    const outcome = tokenizer.read(joined, 0, count);
    if (outcome === TokenizerOutcome.Incomplete && end < limit) continue;
    if (outcome === TokenizerOutcome.Incomplete) return "incomplete";
    if (outcome === TokenizerOutcome.Broken || tokenizer.faults.length > 0) return "faulty";
    let at = start;
    for (let kept = 0; kept < tokenizer.end; at++) if (isKept(bytes[at])) kept++;
    return at;
  }
}
