// Streams through a file of any size, or through the files of a ZIP, and keeps only its concepts.
import { canonicalGraph, ConceptCut, type DatasetPart, type Triple } from "../../../shared/catalogue";
import { anyOf, phrase } from "../../../shared/i18n";
import { Failure, type Job } from "../../../shared/io";
import { catalogueLimits } from "../../../shared/limits";
import { zipFiles } from "../containers";
import { chunksOf, withSourceFile, type SourceFile } from "../io";
import { RdfParser, requireFewStatements, type RdfDocument, type RdfGraph, type RdfStream } from "./read-rdf";
import { sha256 } from "./store";

export async function readRdfPart(
  source: RdfDocument | { file: string; base: string },
  part: DatasetPart,
  job: Job,
): Promise<RdfGraph> {
  const name = "file" in source ? source.file : source.name;
  const cut = new ConceptCut(part);
  const limit = catalogueLimits.conceptTriples;
  const parser = new RdfParser(job, (terms) => {
    cut.add(terms);
    if (cut.size <= limit) return;
    const message = phrase("{name} holds more than {limit} statements about concepts.", { name, limit });
    throw new Failure("limit", message, "Choose fewer languages.");
  });
  if ("bytes" in source) await parser.readDocument(source);
  else {
    await withSourceFile(source.file, async (file) => {
      for (const stream of await streamsIn(file, job)) await parser.readStream({ ...stream, base: source.base });
    });
  }

  const unknown = cut.unknownTops();
  if (unknown.length > 0) {
    const message = phrase("{name} has no concept {concept}.", { name, concept: anyOf(unknown) });
    throw new Failure("invalid", message, "Give the concept's whole URI, as the vocabulary writes it.");
  }
  const triples: Triple[] = [];
  for (const triple of cut.triples()) triples.push(triple);
  if (triples.length === 0) {
    throw new Failure("invalid", phrase("{name} holds no concepts.", { name }), "Observe the whole data set.");
  }
  const graph = canonicalGraph(triples, sha256);
  requireFewStatements(graph.length, name, phrase("Choose fewer languages, or the concepts under a narrower one."));
  return { graph, repairedIris: parser.repairedIris };
}

async function streamsIn(file: SourceFile, job: Job): Promise<Omit<RdfStream, "base">[]> {
  const start = Buffer.alloc(4);
  await file.readInto(start, 0);
  if (start.toString("hex") !== "504b0304") {
    return [{ name: file.path, size: file.size, chunks: chunksOf(file, 0, file.size) }];
  }
  const zip = await zipFiles(file, job);
  const entries = [...zip.sizes].filter(([path]) => /\.(nt|ttl|n3|rdf|owl)$/i.test(path) && !/(^|\/)\._/.test(path));
  if (entries.length === 0) {
    const message = phrase("{name} holds no file that ends in .nt, .ttl, .n3, .rdf or .owl.", { name: file.path });
    throw new Failure("unsupported", message, "Use the data set as Turtle, N-Triples or RDF/XML.");
  }
  return entries.map(([path, size]) => ({ name: `${file.path}/${path}`, size, chunks: zip.chunks(path) }));
}
