import { EventEmitter } from "node:events";
import { setImmediate as nextTurn } from "node:timers/promises";
import { Parser, type Quad } from "n3";
import {
  canonicalGraph,
  joinTriple,
  plainXml,
  quotedLiteral,
  type Terms,
  type Triple,
} from "../../../shared/catalogue";
import { anyOf, msg, phrase, type Message, type MessageValue } from "../../../shared/i18n";
import { Failure, throwIfCancelled, type Job } from "../../../shared/io";
import { catalogueLimits } from "../../../shared/limits";
import { namespaces } from "../../../shared/metadata";
import { decodeXml } from "../../../shared/xml";
import { sha256 } from "./store";

export interface RdfDocument {
  bytes: Uint8Array;
  /** What messages call it. */
  name: string;
  /** What its relative IRIs are resolved against. */
  base: string;
}

export interface RdfStream extends Omit<RdfDocument, "bytes"> {
  size: number;
  chunks: AsyncIterable<Uint8Array>;
}

export interface RdfGraph {
  graph: Triple[];
  repairedIris: number;
}

/** An RDF/JS term, from either parser. */
interface Term {
  termType: string;
  value: string;
  language?: string;
  direction?: string | null;
  datatype?: { value: string };
}

type AddStatement = (quad: { subject: Term; predicate: Term; object: Term }) => void;

const formatAdvice = msg("Use the data set as Turtle, N-Triples or RDF/XML.");
const chunkLength = 2 ** 18;
const longestLine = 2 ** 24;
export const partAdvice = phrase("Observe only its concepts (--concepts).");

export async function readRdf(document: RdfDocument, job: Job): Promise<RdfGraph> {
  const { name } = document;
  const triples: Triple[] = [];
  const parser = new RdfParser(job, (terms) => requireFewStatements(triples.push(joinTriple(terms)), name, partAdvice));
  await parser.readDocument(document);
  if (triples.length === 0) throw new Failure("invalid", phrase("{name} holds no statements.", { name }), formatAdvice);
  return { graph: canonicalGraph(triples, sha256), repairedIris: parser.repairedIris };
}

export function requireFewStatements(count: number, name: string, advice: Message): void {
  const limit = catalogueLimits.datasetTriples;
  if (count <= limit) return;
  throw new Failure("limit", phrase("{name} holds more than {limit} statements.", { name, limit }), advice);
}

/** Reads Turtle, N-Triples or RDF/XML. The content tells which, because downloads are often misnamed. */
export class RdfParser {
  readonly #repaired = new Set<string>();

  constructor(
    private readonly job: Job,
    private readonly take: (terms: Terms) => void,
  ) {}

  get repairedIris(): number {
    return this.#repaired.size;
  }

  async readDocument(document: RdfDocument): Promise<void> {
    const text = decodeRdf(document);
    const add = this.#adder(document.name);
    if (isXml(text)) await parseRdfXml(text, document, add, this.job);
    else await parseTurtle(piecesOf(text), { ...document, size: text.length }, add, this.job);
  }

  /** What is too large to hold at once can only be Turtle or N-Triples in UTF-8. */
  async readStream(stream: RdfStream): Promise<void> {
    if (stream.size > catalogueLimits.datasetBytes) {
      return parseTurtle(linesOf(stream), stream, this.#adder(stream.name), this.job);
    }
    const chunks: Uint8Array[] = [];
    for await (const chunk of stream.chunks) chunks.push(Buffer.from(chunk));
    return this.readDocument({ ...stream, bytes: Buffer.concat(chunks) });
  }

  #adder(name: string): AddStatement {
    const spelt = (term: Term): string => spell(term, name, this.#repaired);
    return ({ subject, predicate, object }) => this.take([spelt(subject), spelt(predicate), spelt(object)]);
  }
}

/** An IRI holds no white space, so `<rdf:RDF xmlns` cannot be the start of Turtle. */
function isXml(text: string): boolean {
  return /^\s*<([?!]|[\w:.-]+\s)/.test(text);
}

function decodeRdf({ bytes, name }: RdfDocument): string {
  if (/^(504b0304|1f8b)/.test(Buffer.from(bytes.subarray(0, 4)).toString("hex"))) {
    throw new Failure(
      "unsupported",
      phrase("{name} is a compressed archive.", { name }),
      "Unpack it, and observe the file inside. The concepts alone (--concepts) can be read from a ZIP file.",
    );
  }
  const text = decodeXml(bytes, name);
  const start = text.trimStart().slice(0, 1000);
  if (/^(<\?xml[^>]*>\s*)?<(!doctype )?html[\s>]/i.test(start)) {
    throw new Failure("unsupported", phrase("{name} is a web page.", { name }), formatAdvice);
  }
  if (/^(\[\s*)?\{/.test(start)) throw new Failure("unsupported", phrase("{name} is JSON.", { name }), formatAdvice);
  return text;
}

function* piecesOf(text: string): Generator<string> {
  for (let done = 0, end; done < text.length; done = end) {
    end = text.indexOf("\n", done + chunkLength) + 1 || text.length;
    yield text.slice(done, end);
  }
}

/** Pieces that end where lines do. */
async function* linesOf({ chunks, name }: RdfStream): AsyncGenerator<string> {
  const decoder = new TextDecoder("utf-8", { fatal: true });
  const tooLarge = (): Failure => {
    const values = { name, limit: catalogueLimits.datasetBytes };
    const message = phrase("{name} has more than {limit} bytes, and is not Turtle or N-Triples in UTF-8.", values);
    return new Failure("limit", message, "Use the data set as N-Triples.");
  };
  const decode = (chunk?: Uint8Array): string => {
    try {
      return decoder.decode(chunk, { stream: chunk !== undefined });
    } catch {
      throw tooLarge();
    }
  };
  let rest: string | undefined;
  for await (const chunk of chunks) {
    const text = decode(chunk);
    const end = text.lastIndexOf("\n") + 1;
    if (rest === undefined ? isXml(text) : end === 0 && rest.length > longestLine) throw tooLarge();
    if (end > 0) yield (rest ?? "") + text.slice(0, end);
    rest = end > 0 ? text.slice(end) : (rest ?? "") + text;
  }
  yield (rest ?? "") + decode();
}

/** In pieces, so that the work can be watched and cancelled. */
async function parseTurtle(
  pieces: Iterable<string> | AsyncIterable<string>,
  { name, base, size }: Omit<RdfStream, "chunks">,
  add: AddStatement,
  job: Job,
): Promise<void> {
  const input = new EventEmitter();
  new Parser({ format: "text/turtle", baseIRI: base }).parse(input, (error: Error | null, quad: Quad | null) => {
    if (error) throw syntaxFailure(name, anyOf(["Turtle", "N-Triples"]), error);
    if (quad) add(quad);
  });
  let done = 0;
  for await (const piece of pieces) {
    input.emit("data", joinSurrogates(piece));
    done += piece.length;
    await pause(done, size, name, job);
  }
  input.emit("end");
}

/** Exporters written in Java escape a character beyond U+FFFF as two halves, which Turtle does not allow. */
function joinSurrogates(text: string): string {
  return text.replace(/\\\\|\\ud[89ab][\da-f]{2}\\ud[c-f][\da-f]{2}/gi, (escape) =>
    escape.length === 2 || escape.includes("U") ? escape : (JSON.parse(`"${escape}"`) as string),
  );
}

async function parseRdfXml(text: string, { name, base }: RdfDocument, add: AddStatement, job: Job): Promise<void> {
  const xml = Buffer.from(plainXml(text, name));
  const { parse } = await import("./oxigraph");
  let done = 0;
  function* chunks(): Generator<Uint8Array> {
    while (done < xml.length) {
      const chunk = xml.subarray(done, done + chunkLength);
      done += chunk.length;
      yield chunk;
    }
  }
  try {
    let reported = 0;
    for (const quad of parse(chunks(), { format: "application/rdf+xml", base_iri: base, lenient: true })) {
      add(quad);
      if (reported === done) continue;
      reported = done;
      await pause(done, xml.length, name, job);
    }
  } catch (error) {
    throw error instanceof Failure ? error : syntaxFailure(name, "RDF/XML", error as Error);
  }
}

async function pause(done: number, total: number, subject: string, job: Job): Promise<void> {
  job.report({ stage: msg("Reading the data set"), done, total, unit: "bytes", subject });
  await nextTurn();
  throwIfCancelled(job);
}

function syntaxFailure(name: string, format: MessageValue, { message }: Error): Failure {
  const cause = message.length > 300 ? `${message.slice(0, 200)}…${message.slice(-40)}` : message;
  return new Failure(
    "invalid",
    phrase("{name} is not valid {format}: {cause}", { name, format, cause }),
    "Correct that place, or download the file again.",
  );
}

// eslint-disable-next-line no-control-regex
const notInIri = /[\x00-\x20<>"{}|^`\\]/g;

/** oxigraph gives the second to text under `xml:lang=""`, which has no language. */
const plainTypes = [`${namespaces.xsd}string`, `${namespaces.rdf}langString`];

function spell(term: Term, fileName: string, repaired: Set<string>): string {
  const iri = (value: string): string => {
    if (!/^[a-z][a-z\d+.-]*:/i.test(value)) {
      const message = phrase('{file} has "{value}" where an absolute IRI must stand.', {
        file: fileName,
        value: value.slice(0, 100),
      });
      throw new Failure("invalid", message, "Correct its base or its namespaces.");
    }
    const encoded = value.replace(notInIri, encodeURIComponent);
    if (encoded !== value) repaired.add(value);
    return `<${encoded}>`;
  };
  const { termType, value } = term;
  if (termType === "NamedNode") return iri(value);
  if (termType === "BlankNode") return `_:${encodeURIComponent(value)}`;
  if (termType !== "Literal") {
    throw new Failure(
      "unsupported",
      phrase("{file} makes statements about statements (RDF 1.2).", { file: fileName }),
      "Export it as RDF 1.1.",
    );
  }
  const { language, direction, datatype } = term;
  if (language) {
    const tag = language.toLowerCase().replaceAll("_", "-");
    if (/^[a-z]{1,8}(-[a-z\d]{1,8})*$/.test(tag))
      return `${quotedLiteral(value)}@${tag}${direction ? `--${direction}` : ""}`;
    throw new Failure(
      "invalid",
      phrase('{file} has the language tag "{language}", which is none.', { file: fileName, language }),
      "Correct that tag.",
    );
  }
  return !datatype || plainTypes.includes(datatype.value)
    ? quotedLiteral(value)
    : `${quotedLiteral(value)}^^${iri(datatype.value)}`;
}
