import { phrase, type Message } from "../i18n";
import { byteOrderMark, Failure, latin1, type Job, type SyncByteSource } from "../io";
import { ifcLimits } from "../limits";
import { WebLinks } from "./extract/web-links";
import type { IfcLog } from "./findings";
import { IfcModel } from "./instances/ifc-model";
import type { InstanceIndex } from "./instances/instance-index";
import { chooseSchema, loadSchema, type Release, type SchemaChoice } from "./schema/releases";
import { Keywords } from "./step/keywords";
import { SlidingWindow } from "./step/sliding-window";
import { ParseState, StatementReader } from "./step/statement-reader";
import { parameterList } from "./step/tape";
import { Tokenizer } from "./step/tokenizer";
import { decodeValue, type StepValue } from "./step/values";
import type { IfcHeader, IfcSummary } from "./summary";
import { HeaderCheck } from "./validate/header-check";
import { FastPathKernel, InstanceSlot } from "./validate/kernel";
import { SchemaCheck } from "./validate/schema-check";
import { SectionCheck } from "./validate/sections";
import { checkStrings } from "./validate/string-check";
import { onLine, quoted } from "./wording";

export interface StepReading {
  model: IfcModel;
  header: IfcHeader;
  partial: boolean;
  optionalAttributes: IfcSummary["optionalAttributes"];
  webLinks: WebLinks;
  /** The letters of the texts whose code page had to be guessed. */
  guessedLetters: Set<string>;
}

export interface ReadOptions {
  /** How much is read at a time. No result depends on it. */
  windowBytes?: number;
  /** Leaves out the schema layer, for a caller that wants only the model. */
  indexOnly?: boolean;
  /** Sends every instance through the tokenizer. No result depends on it. */
  withoutKernel?: boolean;
  /** Validates against this release, whichever the file declares. */
  release?: Release;
}

/** What exists once the header has named a schema. */
interface DataSection {
  header: IfcHeader;
  model: IfcModel;
  check: SchemaCheck | null;
}

const headBytes = 2 ** 16;

/** Validates a STEP file in all three layers and indexes its instances, in one pass. Null if it is not STEP at all. */
export async function readStep(
  source: SyncByteSource,
  log: IfcLog,
  job: Job,
  options: ReadOptions = {},
): Promise<StepReading | null> {
  const head = await source.read(0, headBytes);
  if (!/ISO-10303-21|HEADER\s*;|FILE_SCHEMA|^(\xef\xbb\xbf)?\s*\/\*/i.test(latin1(head))) {
    const message =
      source.size === 0 ? phrase("The file is empty.") : phrase("The file does not begin with ISO-10303-21;.");
    log.add("step-not-step", message, { where: onLine(1) });
    return null;
  }
  const window = new SlidingWindow(source, job, options.windowBytes ?? 2 ** 20);
  const mark = byteOrderMark(head);
  if (mark) {
    log.add("step-byte-order-mark", phrase("A byte order mark precedes ISO-10303-21;."), { where: onLine(1) });
    window.base = mark.length;
  }
  return new StepPass(source, window, log, options).run();
}

class StepPass {
  readonly #tokenizer = new Tokenizer(new Keywords());
  readonly #webLinks = new WebLinks();
  readonly #guessedLetters = new Set<string>();
  readonly #reader: StatementReader;
  readonly #sections: SectionCheck;
  readonly #headerCheck: HeaderCheck;
  readonly #kernel = new FastPathKernel();
  #data: DataSection | null = null;

  constructor(
    private readonly source: SyncByteSource,
    private readonly window: SlidingWindow,
    private readonly log: IfcLog,
    private readonly options: ReadOptions,
  ) {
    this.#reader = new StatementReader(this.#tokenizer, window, log);
    this.#sections = new SectionCheck(log);
    this.#headerCheck = new HeaderCheck(log);
  }

  async run(): Promise<StepReading> {
    let isWhole = false;
    try {
      isWhole = await this.#readStatements();
      if (isWhole) await this.#reader.checkRest();
      else {
        const message = phrase("The file ends before END-ISO-10303-21;, so its counts are partial.");
        this.log.add("step-truncated", message, { where: onLine(this.window.lineAt(this.window.limit)) });
      }
    } catch (error) {
      if (!(error instanceof Failure && error.kind === "limit")) throw error;
      const message = phrase("{cause} Reading stopped there.", { cause: error.wording });
      this.log.add("ifc-limit", message, { where: onLine(this.window.line) });
    }
    const { header, model, check } = this.#data ?? (await this.#openDataSection(!isWhole));
    check?.finish(isWhole);
    const partial = !isWhole || this.#reader.metLimit;
    return {
      model,
      header,
      partial,
      optionalAttributes: check?.optionalAttributes ?? null,
      webLinks: this.#webLinks,
      guessedLetters: this.#guessedLetters,
    };
  }

  /** True if the closing statement was reached. */
  async #readStatements(): Promise<boolean> {
    const [reader, tokenizer, sections] = [this.#reader, this.#tokenizer, this.#sections];
    while (sections.current !== "end") {
      if (!this.#takePlainInstances() && !(await reader.nextWithRecovery())) return false;
      if (tokenizer.name < 0) this.#takeKeyword();
      else if (sections.current !== "foreign") {
        if (sections.current !== "data") sections.takeInstance(tokenizer.name, reader.line);
        this.#takeInstance(this.#data ?? (await this.#openDataSection(false)));
      }
    }
    return true;
  }

  /** The hot loop. It returns true with a statement that is not its business, and false at one that needs recovery. */
  #takePlainInstances(): boolean {
    const [reader, tokenizer] = [this.#reader, this.#tokenizer];
    const data = this.#sections.current === "data" ? this.#data : null;
    for (;;) {
      if (data) this.#takeBatches(data);
      if (!reader.next()) return false;
      if (data === null || tokenizer.name < 0) return true;
      this.#takeInstance(data);
      this.#defineForKernel(data, tokenizer.keyword);
    }
  }

  #takeBatches({ model: { index }, check }: DataSection): void {
    const kernel = this.#kernel;
    for (let firstLine = this.window.line; kernel.accept(this.window); firstLine = this.window.line) {
      // Indexing the whole batch first settles most references to later instances at once.
      this.#indexBatch(index, firstLine);
      check?.takeBatch();
    }
  }

  #indexBatch(index: InstanceIndex, firstLine: number): void {
    const { words, base, batchStart, batchEnd } = this.#kernel;
    for (let at = batchStart; at < batchEnd; at += InstanceSlot.Size) {
      const name = words[at + InstanceSlot.Name];
      const line = firstLine + words[at + InstanceSlot.Lines];
      const offset = base + words[at + InstanceSlot.Offset];
      const row = index.add(name, words[at + InstanceSlot.Keyword], offset, line, ParseState.Accepted);
      words[at + InstanceSlot.Row] = row;
      if (row >= 0) continue;
      this.#kernel.noteDuplicate(name);
      this.#reportDuplicate(name, index.line(~row), line);
    }
  }

  /** Only the schema's entities are defined, which bounds the kernel's memory. */
  #defineForKernel({ model, check }: DataSection, keyword: number): void {
    if (this.options.withoutKernel || this.#kernel.hasEntity(keyword) || model.entityOf(keyword)?.abstract !== false)
      return;
    this.#kernel.defineEntity(keyword, model.keywords.texts[keyword], check?.layout(keyword) ?? null);
  }

  #takeInstance({ model, check }: DataSection): void {
    const reader = this.#reader;
    const { name, keyword, keywords, notableStrings } = this.#tokenizer;
    if (keywords.hasOverflowed) {
      const limit = ifcLimits.keywords;
      throw new Failure(
        "limit",
        phrase("The file uses more than {limit} different entity and enumeration names.", { limit }),
      );
    }
    if (name === 0) this.log.add("step-name-zero", phrase("An instance's name must not be #0."), reader.place());
    const row = model.index.add(name, keyword, reader.offset, reader.line, reader.parseState);
    if (row < 0) return this.#reportDuplicate(name, model.index.line(~row), reader.line);
    if (reader.parseState === ParseState.Broken) return;
    if (notableStrings.length > 0) {
      for (const text of checkStrings(reader, this.log, this.#guessedLetters))
        this.#webLinks.note(text, model.typeName(keyword));
    }
    check?.checkInstance(row, keyword);
  }

  #reportDuplicate(name: number, firstLine: number, line: number): void {
    const message = (): Message =>
      phrase("#{name} is defined on line {firstLine} and again on line {line}. The first is kept.", {
        name,
        firstLine,
        line,
      });
    this.log.add("step-duplicate-name", message, { where: () => onLine(line, name), target: { element: name } });
  }

  #takeKeyword(): void {
    const { keyword, keywords, hasParameters, tape } = this.#tokenizer;
    const { parseState, line } = this.#reader;
    const isBroken = parseState === ParseState.Broken;
    if (keyword === 0 || (isBroken && !/^(FILE_\w+|ISO-10303-21|HEADER|DATA|ENDSEC)$/.test(keywords.texts[keyword])))
      return;
    if (!this.#sections.takeKeyword(keywords.texts[keyword], hasParameters, line)) return;
    if (!isBroken) checkStrings(this.#reader, this.log, this.#guessedLetters);
    this.#headerCheck.add(
      keywords.texts[keyword],
      isBroken ? null : (decodeValue(tape, parameterList, keywords) as StepValue[]),
      line,
    );
  }

  async #openDataSection(isCutOff: boolean): Promise<DataSection> {
    const header = this.#headerCheck.finish(isCutOff);
    const { release } = this.options;
    const choice: SchemaChoice = release ? { release, match: "exact" } : chooseSchema(header.schemas[0] ?? null);
    const { keywords, tape } = this.#tokenizer;
    const model = new IfcModel(this.source, keywords, await loadSchema(choice.release), choice.match === "exact");
    if (header.schemas.length > 0 || !isCutOff) reportSchemaChoice(header.schemas[0] ?? "", choice, this.log);
    const check =
      model.isExactSchema && !this.options.indexOnly ? new SchemaCheck(model, tape, this.#kernel, this.log) : null;
    this.#data = { header, model, check };
    return this.#data;
  }
}

function reportSchemaChoice(declared: string, { release, match }: SchemaChoice, log: IfcLog): void {
  const schema = quoted(declared);
  if (match === "exact") {
    const message = phrase("Validated against {release}. Its WHERE rules and global rules were not checked.", {
      release,
    });
    return log.add("ifc-where-rules-unchecked", message);
  }
  if (match === "unknown")
    log.add("ifc-schema-unknown", phrase("FILE_SCHEMA names {schema}, which is not a release of IFC.", { schema }));
  const message = phrase(
    "The file is not validated, because the schema {schema} is not at hand. It was read as if it were {release}.",
    { schema, release },
  );
  log.add("ifc-not-validated", message);
}
