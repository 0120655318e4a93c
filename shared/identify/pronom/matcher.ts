import { patternOf, reachOf, type Choice, type Pattern } from "./pattern";

/** A file made to match nearly everywhere is given up after so many tries at one pattern. */
const mostTries = 20_000;

/** Where a choice first begins in the text, from `from` up to `to`; -1 if it does not. */
function findIn(text: string, { lead, tests, length }: Choice, from: number, to: number): number {
  const last = Math.min(to, text.length - length);
  if (last < from) return -1;
  // Binary files abound in zero bytes, and a search that begins with one would stop at each.
  let zeros = 0;
  while (zeros < lead.length - 1 && lead[zeros] === "\0") zeros++;
  const [searched, sought] = [text.slice(0, last + lead.length), lead.slice(zeros)];
  for (let at = from; at <= last; at++) {
    at = searched.indexOf(sought, at + zeros) - zeros;
    if (at < 0) break;
    let next = at + lead.length;
    if (text.startsWith(lead, at) && tests.every((test) => test.accepts(text.slice(next, (next += test.length)))))
      return at;
  }
  return -1;
}

/** Matches patterns against the two ends of a file, as DROID does. What lies between them is not seen. */
export class Matcher {
  readonly #results = new Map<string, boolean>();
  readonly #present = new Map<string, boolean>();

  constructor(
    private readonly head: string,
    private readonly tail: string,
    private readonly size: number,
  ) {}

  matches(text: string): boolean {
    const pattern = patternOf(text);
    const { steps, end } = pattern;
    if (!end) return this.#search(pattern, steps[0].least, steps[0].most);
    // Many formats share one end marker.
    let result = this.#results.get(text);
    if (result === undefined) {
      result = this.#search(pattern, Math.max(0, this.size - end.most - reachOf(pattern)), this.size);
      this.#results.set(text, result);
    }
    return result;
  }

  /** Whether a pattern for the end of a file matches anywhere in its tail. */
  occursInTail(text: string): boolean {
    return this.#search({ ...patternOf(text), end: null }, this.size - this.tail.length, this.size);
  }

  #find(choice: Choice, from: number, to: number): number {
    const inHead = findIn(this.head, choice, from, to);
    const tailStart = this.size - this.tail.length;
    if (inHead >= 0 || tailStart === 0) return inHead;
    const unseen = Math.max(from, tailStart, this.head.length - choice.length + 1);
    const inTail = findIn(this.tail, choice, unseen - tailStart, to - tailStart);
    return inTail < 0 ? -1 : inTail + tailStart;
  }

  /** Whether the longer plain steps occur at all, which is quicker to tell than whether they occur in order. */
  #mayMatch({ steps }: Pattern): boolean {
    return steps.every(({ choices }) => {
      const { lead } = choices[0];
      if (choices.length > 1 || lead.length < 4) return true;
      if (!this.#present.has(lead)) {
        this.#present.set(lead, this.#find({ lead, tests: [], length: lead.length }, 0, this.size) >= 0);
      }
      return this.#present.get(lead);
    });
  }

  #search(pattern: Pattern, firstFrom: number, firstTo: number): boolean {
    const { steps, end } = pattern;
    if (firstTo === Infinity && !this.#mayMatch(pattern)) return false;
    // Most patterns fail at once, and are spared the setting up below.
    if (!steps[0].choices.some((choice) => this.#find(choice, firstFrom, firstTo) >= 0)) return false;

    /** The stretch in which each choice has last been tried in vain. Without it, nested gaps would multiply. */
    const failed = new Map<Choice, { from: number; to: number }>();
    let tries = 0;
    const goOn = (index: number, at: number): boolean => {
      if (index === steps.length) return !end || (this.size - at >= end.least && this.size - at <= end.most);
      return tryStep(index, at + steps[index].least, at + steps[index].most);
    };
    const tryStep = (index: number, from: number, to: number): boolean =>
      steps[index].choices.some((choice) => {
        const known = failed.get(choice);
        const overlaps = known !== undefined && known.from <= from && from <= known.to;
        let at = overlaps ? known.to + 1 : from;
        for (; at <= Math.min(to, this.size) && tries++ < mostTries; at++) {
          at = this.#find(choice, at, to);
          if (at < 0) break;
          if (goOn(index + 1, at + choice.length)) return true;
        }
        failed.set(choice, overlaps ? { from: known.from, to: Math.max(to, known.to) } : { from, to });
        return false;
      });
    return tryStep(0, firstFrom, firstTo);
  }
}
