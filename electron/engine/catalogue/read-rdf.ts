import { EventEmitter } from "node:events";
import { setImmediate as nextTurn } from "node:timers/promises";
import { Parser, type Quad } from "n3";
import { canonicalGraph, joinTriple, plainXml, quotedLiteral, type Triple } from "../../../shared/catalogue";
import { anyOf, msg, phrase, type MessageValue } from "../../../shared/i18n";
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

/** Reads Turtle, N-Triples or RDF/XML. The content tells which, because downloads are often misnamed. */
export async function readRdf(document: RdfDocument, job: Job): Promise<{ graph: Triple[]; repairedIris: number }> {
  const { name } = document;
  const text = decodeRdf(document);
  const triples: Triple[] = [];
  const repaired = new Set<string>();
  const add: AddStatement = ({ subject, predicate, object }) => {
    triples.push(
      joinTriple([spell(subject, name, repaired), spell(predicate, name, repaired), spell(object, name, repaired)]),
    );
    if (triples.length <= catalogueLimits.datasetTriples) return;
    const message = phrase("{name} holds more than {limit} statements.", {
      name,
      limit: catalogueLimits.datasetTriples,
    });
    throw new Failure("limit", message, "Observe the part of the data set that you link to.");
  };
  // An IRI holds no white space, so `<rdf:RDF xmlns` cannot be the start of Turtle.
  const isXml = /^\s*<([?!]|[\w:.-]+\s)/.test(text);
  await (isXml ? parseRdfXml : parseTurtle)(text, document, add, job);
  if (triples.length === 0) throw new Failure("invalid", phrase("{name} holds no statements.", { name }), formatAdvice);
  return { graph: canonicalGraph(triples, sha256), repairedIris: repaired.size };
}

function decodeRdf({ bytes, name }: RdfDocument): string {
  if (/^(504b0304|1f8b)/.test(Buffer.from(bytes.subarray(0, 4)).toString("hex"))) {
    throw new Failure(
      "unsupported",
      phrase("{name} is a compressed archive.", { name }),
      "Unpack it, and observe the file inside.",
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

/** In pieces, so that the work can be watched and cancelled. */
async function parseTurtle(text: string, { name, base }: RdfDocument, add: AddStatement, job: Job): Promise<void> {
  const input = new EventEmitter();
  new Parser({ format: "text/turtle", baseIRI: base }).parse(input, (error: Error | null, quad: Quad | null) => {
    if (error) throw syntaxFailure(name, anyOf(["Turtle", "N-Triples"]), error);
    if (quad) add(quad);
  });
  for (let done = 0; done < text.length;) {
    const end = text.indexOf("\n", done + chunkLength) + 1 || text.length;
    input.emit("data", joinSurrogates(text.slice(done, end)));
    done = end;
    await pause(done, text.length, name, job);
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
