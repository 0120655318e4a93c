import { phrase, verbatim, type Message } from "../../i18n";
import type { Occurrence } from "../../inspection";
import { excerpt, latin1 } from "../../io";
import type { IfcLog } from "../findings";
import { onLine } from "../wording";
import { Char, countLineEnds } from "./characters";
import { lookahead, readUnwrapped, skipToStatement } from "./recovery";
import type { SyntaxFault } from "./scanner";
import type { SlidingWindow } from "./sliding-window";
import { TokenizerOutcome, type Tokenizer } from "./tokenizer";

/** How a statement was read. Of a broken one only the name and the keyword are known. The kernel read an accepted one. */
export const ParseState = { Whole: 0, Wrapped: 1, Broken: 2, Accepted: 3 } as const;

/** How much of a faulty text is quoted where its end is not known. */
const quotedBytes = 24;

/** Hands out the statements of a file one by one in its tokenizer, reports their syntax faults, and reads on. */
export class StatementReader {
  /** Where the current statement begins. */
  offset = 0;
  line = 0;
  parseState: number = ParseState.Whole;
  /** Something was skipped for being past a limit. */
  metLimit = false;

  constructor(
    readonly tokenizer: Tokenizer,
    private readonly window: SlidingWindow,
    private readonly log: IfcLog,
  ) {}

  /** Takes the next statement if it is at hand and has no fault. Otherwise `nextWithRecovery` must. */
  next(): boolean {
    const { tokenizer, window } = this;
    const outcome = tokenizer.read(window.bytes, window.at, window.limit);
    if (outcome !== TokenizerOutcome.Statement || tokenizer.faults.length > 0) return false;
    this.#begin(tokenizer.start, ParseState.Whole);
    if (tokenizer.multiline) window.consume(tokenizer.end);
    else window.at = tokenizer.end;
    return true;
  }

  /** False at the end of the file. */
  async nextWithRecovery(): Promise<boolean> {
    const { tokenizer, window } = this;
    for (; ; await window.advance()) {
      const outcome = tokenizer.read(window.bytes, window.at, window.limit);
      const { start, faults } = tokenizer;
      const needsMore =
        outcome === TokenizerOutcome.Incomplete || faults.some(({ at, end = at }) => end + lookahead > window.limit);
      if (needsMore && !window.reachesEnd) continue;
      if (start >= window.limit) return false;
      if (faults.some((fault) => this.#mayBeWrapping(fault))) {
        const end = readUnwrapped(tokenizer, window.bytes, start, window.limit);
        if (end === "incomplete" && !window.reachesEnd) continue;
        if (typeof end === "number") {
          this.#begin(start, ParseState.Wrapped);
          window.consume(end);
          return true;
        }
        tokenizer.read(window.bytes, window.at, window.limit);
      }
      return outcome === TokenizerOutcome.Statement
        ? this.#takeFaulty()
        : this.#takeBroken(outcome === TokenizerOutcome.Incomplete);
    }
  }

  /** Reports whatever follows the closing statement. */
  async checkRest(): Promise<void> {
    const { tokenizer, window } = this;
    const read = (): number => tokenizer.read(window.bytes, window.at, window.limit);
    for (read(); tokenizer.start + 1 >= window.limit && !window.reachesEnd; read()) await window.advance();
    if (tokenizer.start >= window.limit) return;
    const where = onLine(window.lineAt(tokenizer.start));
    if (window.bytes[tokenizer.start] < Char.Space) {
      this.log.add("step-trailing-padding", phrase("Control characters follow END-ISO-10303-21;."), { where });
    } else this.log.add("step-trailing-text", phrase("Text follows END-ISO-10303-21;, and was not read."), { where });
  }

  /** The current statement as the place of a fault. Its line is counted only if the log keeps the place. */
  place(line: () => number = () => this.line): Occurrence {
    const { name } = this.tokenizer;
    return { where: () => onLine(line(), name), target: name < 0 ? undefined : { element: name } };
  }

  #mayBeWrapping({ code, at, end = at }: SyntaxFault): boolean {
    if (code !== "step-unexpected" && code !== "step-malformed-value") return false;
    return countLineEnds(this.window.bytes, this.tokenizer.start, Math.min(end + 3, this.window.limit)) > 0;
  }

  #begin(start: number, parseState: number): void {
    this.window.consume(start);
    this.offset = this.window.base + start;
    this.line = this.window.line;
    this.parseState = parseState;
  }

  #takeFaulty(): boolean {
    const { tokenizer } = this;
    for (const fault of tokenizer.faults) this.#report(fault);
    this.#begin(tokenizer.start, ParseState.Whole);
    this.window.consume(tokenizer.end);
    return true;
  }

  async #takeBroken(runsToEnd: boolean): Promise<boolean> {
    const { tokenizer, window, log } = this;
    if (!runsToEnd) for (const fault of tokenizer.faults) this.#report(fault);
    this.#begin(tokenizer.start, ParseState.Broken);
    const { found, zeroed } = await skipToStatement(window, Math.max(tokenizer.resumeAt, tokenizer.start + 1));
    if (zeroed) this.reportZeros();
    if (runsToEnd && found) log.add("step-unexpected", phrase("A string is not closed."), this.place());
    return found;
  }

  reportZeros(): void {
    this.log.add("step-zeroed", phrase("A run of zero bytes stands where text should be."), this.place());
  }

  #report(fault: SyntaxFault): void {
    const { window } = this;
    const { code, at, end = at + quotedBytes } = fault;
    if (code === "ifc-limit") this.metLimit = true;
    const text = (): string => excerpt(latin1(window.bytes, at, Math.min(end, at + lookahead, window.limit)));
    const place = this.place(() => window.lineAt(at));
    this.log.add(code, () => describeFault(fault, text()), place);
  }
}

function describeFault({ code, detail }: SyntaxFault, text: string): Message {
  switch (code) {
    case "step-unexpected":
      return phrase('Expected {expected} but found "{text}".', { expected: detail, text });
    case "step-malformed-value":
      return text ? phrase('"{text}" is not a value that STEP allows.', { text }) : phrase("A parameter is empty.");
    case "step-lower-case":
      return phrase('The keyword "{text}" is not in upper case.', { text });
    case "step-comment-bytes":
      return phrase("A comment holds bytes above 126.");
    case "ifc-limit":
      return typeof detail === "string" ? verbatim(detail) : detail;
  }
}
