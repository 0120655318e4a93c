import { Failure } from "../../io/failure";
import type { Keywords } from "../step/keywords";
import { readUnwrapped } from "../step/recovery";
import { Condition } from "../step/statement-reader";
import type { Tape } from "../step/tape";
import { Outcome, Tokenizer } from "../step/tokenizer";
import type { StepSource } from "./step-source";

interface Block {
  offset: number;
  /** The byte at `length` is 0. */
  bytes: Uint8Array;
  length: number;
}

const blockBytes = 2 ** 12;
/** A block reaches this far into the next, so that few statements need a read of their own. */
const overlapBytes = 2 ** 9;
const cachedBlocks = 512;

/** Tokenizes the statement at any offset, through a small cache. */
export class RecordReader {
  readonly #tokenizer: Tokenizer;
  readonly #blocks: (Block | undefined)[] = new Array(cachedBlocks);

  constructor(
    private readonly source: StepSource,
    keywords: Keywords,
  ) {
    this.#tokenizer = new Tokenizer(keywords);
  }

  /** The parameters of the statement that was read last. */
  get tape(): Tape {
    return this.#tokenizer.tape;
  }

  /** The next call overwrites the result. */
  read(offset: number, condition: number): Tokenizer {
    let block = this.#cachedBlock(offset);
    while (!this.#tokenize(block, offset - block.offset, condition)) {
      if (block.length < block.bytes.length - 1) {
        if (condition === Condition.Broken) break;
        throw new Failure("unreadable", "The model changed while it was being read.", "Inspect it again.");
      }
      block = this.#load(offset, new Uint8Array(block.bytes.length * 4));
    }
    return this.#tokenizer;
  }

  #tokenize({ bytes, length }: Block, at: number, condition: number): boolean {
    if (at >= length) return false;
    if (condition === Condition.Accepted) return this.#tokenizer.readAccepted(bytes, at, length);
    if (condition === Condition.Wrapped) return readUnwrapped(this.#tokenizer, bytes, at, length) !== "incomplete";
    const outcome = this.#tokenizer.read(bytes, at, length);
    return outcome !== Outcome.Incomplete || (condition === Condition.Broken && this.#tokenizer.name >= 0);
  }

  #cachedBlock(offset: number): Block {
    const number = Math.floor(offset / blockBytes);
    const cached = this.#blocks[number % cachedBlocks];
    if (cached?.offset === number * blockBytes) return cached;
    const bytes = cached?.bytes ?? new Uint8Array(blockBytes + overlapBytes + 1);
    return (this.#blocks[number % cachedBlocks] = this.#load(number * blockBytes, bytes));
  }

  #load(offset: number, bytes: Uint8Array): Block {
    const length = this.source.readIntoSync(bytes.subarray(0, -1), offset);
    bytes[length] = 0;
    return { offset, bytes, length };
  }
}
