// A skeleton file holds what one signature demands and nothing else. These are built from DROID's own files, and share
// no code with the table's compiler or with the matcher.
import { zipSync } from "fflate";
import { all, type Element, type RegisteredFormat } from "../pronom/signature-files";
import { compoundFile } from "./compound-file";

/** Undefined where any byte will do. */
type Bytes = (number | undefined)[];

/** `least` takes the first of each choice and the narrowest gaps; `most` the last, and gaps of up to 40 bytes more. */
export type Extreme = "least" | "most";

const pick = <T>(choices: T[], extreme: Extreme): T => choices[extreme === "least" ? 0 : choices.length - 1];

function gapOf(least = "0", most: string | undefined, extreme: Extreme): Bytes {
  const slack = extreme === "least" ? 0 : Math.max(0, Math.min(40, Number(most ?? Infinity) - Number(least)));
  return new Array<undefined>(Number(least) + slack).fill(undefined);
}

function bytesOf(text: string, extreme: Extreme): number[] {
  return (text.match(/'[^']*'|\([^)]*\)|\[[^\]]*\]|\w\w/g) ?? []).flatMap((token) => {
    const inner = token.slice(1, -1);
    if (token[0] === "'") return [...Buffer.from(inner, "latin1")];
    if (token[0] === "(") return bytesOf(pick(inner.split("|"), extreme), extreme);
    if (token[0] !== "[") return [parseInt(token, 16)];
    const bytes = bytesOf(pick(inner.split(/[:-]/), extreme), extreme);
    return inner[0] === "!" ? bytes.map((byte) => byte ^ 0xff) : bytes;
  });
}

function bodyOf(subSequence: Element, extreme: Extreme): Bytes {
  let body: Bytes = bytesOf(all(subSequence, "Sequence")[0].text, extreme);
  for (const side of ["LeftFragment", "RightFragment"]) {
    for (let position = 1; ; position++) {
      const choices = all(subSequence, side).filter(({ attributes }) => Number(attributes.Position) === position);
      if (choices.length === 0) break;
      const { text, attributes } = pick(choices, extreme);
      const [bytes, gap]: Bytes[] = [
        bytesOf(text, extreme),
        gapOf(attributes.MinOffset, attributes.MaxOffset, extreme),
      ];
      body = side === "LeftFragment" ? bytes.concat(gap, body) : body.concat(gap, bytes);
    }
  }
  return body;
}

/** Several sequences may count from one end. Each is moved inwards until it is clear of the others. */
function overlay(sequences: Bytes[]): Bytes {
  const result: Bytes = [];
  for (const bytes of sequences) {
    let shift = 0;
    while (bytes.some((byte, at) => byte !== undefined && (result[shift + at] ?? byte) !== byte)) shift++;
    bytes.forEach((byte, at) => (result[shift + at] ??= byte));
  }
  return Array.from(result);
}

function skeleton(byteSequences: Element[], extreme: Extreme): Uint8Array {
  const slackOf = ({ children: [{ attributes }] }: Element): number =>
    Number(attributes.SubSeqMaxOffset ?? 0) - Number(attributes.SubSeqMinOffset ?? 0);
  const [fromStart, fromEnd, anywhere]: Bytes[][] = [[], [], []];
  for (const sequence of [...byteSequences].sort((a, b) => slackOf(a) - slackOf(b))) {
    const { Reference: reference } = sequence.attributes;
    const bytes = sequence.children.flatMap((part, index) => {
      const isShared =
        index === 0 && byteSequences.filter((each) => each.attributes.Reference === reference).length > 1;
      const gap = gapOf(part.attributes.SubSeqMinOffset, part.attributes.SubSeqMaxOffset, isShared ? "least" : extreme);
      const body = bodyOf(part, extreme);
      return gap.concat(reference === "EOFoffset" ? body.reverse() : body);
    });
    (reference === "BOFoffset" ? fromStart : reference === "EOFoffset" ? fromEnd : anywhere).push(bytes);
  }
  const whole = overlay(fromStart).concat(...anywhere, overlay(fromEnd).reverse());
  return Uint8Array.from(whole, (byte) => byte ?? 0xaa);
}

/** One for each of the format's signatures. */
export function skeletonsOf({ signatures, containerSignatures }: RegisteredFormat, extreme: Extreme): Uint8Array[] {
  const containers = containerSignatures.map(({ type, files }) => {
    const contentOf = (path: string): Uint8Array =>
      skeleton(
        files.flatMap((file) => (file.path === path ? file.byteSequences : [])),
        extreme,
      );
    const members = Object.fromEntries(files.map(({ path }) => [path, contentOf(path)]));
    return type === "ZIP" ? zipSync(members, { level: extreme === "least" ? 0 : 1 }) : compoundFile(members);
  });
  return [...signatures.map((signature) => skeleton(signature, extreme)), ...containers];
}
