import { SaxesParser } from "saxes";
import { msg, phrase } from "../../i18n";
import { excerpt, Failure, throwIfCancelled, type ByteSource, type Job } from "../../io";
import { generalLimits, ifcLimits } from "../../limits";
import { xmlEncoding } from "../../xml";
import type { IfcLog } from "../findings";
import { chooseSchema, loadSchema } from "../schema/releases";
import type { IfcSummary } from "../summary";
import { onLine } from "../wording";
import { XmlInstanceCounter } from "./instance-counter";

const chunkBytes = 2 ** 18;

/** The release in a namespace such as `…/ifcXML/IFC2x3/FINAL` or `…/IFC/RELEASE/IFC4x3/ADD2`, else in a configuration. */
function declaredSchema(head: string): string | null {
  const markup = head.replace(/<!--[\s\S]*?(-->|$)/g, "");
  const found =
    /(?:xmlns(?::\w+)?|schemaLocation)\s*=\s*["'][^"']{0,300}?[/:](IFC\d(?:[xX_]\d*)?)(?![\dxX])/i.exec(markup) ??
    /(?:configuration|schema)\s*=\s*["'][\w-]{0,9}?(IFC\d(?:X\d*)?)/i.exec(markup);
  return (
    found?.[1]
      .toUpperCase()
      .replace(/_(?=\d)/, "X")
      .replace(/_$/, "") ?? null
  );
}

/** Streams an ifcXML file for its header, schema and counts. It is checked for being well formed, and no further. */
export async function readIfcXml(source: ByteSource, log: IfcLog, job: Job): Promise<IfcSummary> {
  const head = await source.read(0, chunkBytes);
  const encoding = knownEncoding(xmlEncoding(head));
  const decode = lenientDecoder(encoding, log);
  const declared = declaredSchema(new TextDecoder(encoding).decode(head));
  const choice = chooseSchema(declared);
  if (choice.match === "unknown")
    log.add("ifc-schema-unknown", phrase("No namespace of the file names a release of IFC."));
  const counter = new XmlInstanceCounter(await loadSchema(choice.release));
  const parser = new SaxesParser({ xmlns: false });
  /** How much has been read since the parser last had something to hand over. */
  let bytesSinceTag = 0;
  parser.on("error", (error) => {
    const cause = excerpt(error.message.replace(/^\d+:\d+: /, ""), 120);
    throw new Failure("damaged", phrase("The XML is not well formed: {cause}", { cause }));
  });
  parser.on("doctype", (doctype) => {
    if (doctype.includes("<!ENTITY"))
      throw new Failure("limit", phrase("The file declares XML entities, which are never expanded."));
  });
  parser.on("opentag", ({ name, attributes }) => {
    bytesSinceTag = 0;
    if (counter.depth >= generalLimits.xmlDepth)
      throw new Failure("limit", phrase("Elements are nested more than {limit} deep.", { limit: counter.depth }));
    counter.open(name, attributes);
  });
  parser.on("closetag", () => counter.close());
  parser.on("text", (text) => counter.text(text));
  parser.on("cdata", (text) => counter.text(text));

  let partial = false;
  try {
    for (let done = 0, chunk = head; chunk.length > 0; chunk = await source.read(done, chunkBytes)) {
      throwIfCancelled(job);
      bytesSinceTag += chunk.length;
      if (bytesSinceTag > ifcLimits.instanceBytes)
        throw new Failure(
          "limit",
          phrase("An element is longer than {limit} bytes.", { limit: ifcLimits.instanceBytes }),
        );
      const text = decode(chunk);
      parser.write(done === 0 ? text.trimStart() : text);
      done += chunk.length;
      job.report({ stage: msg("Checking the model"), done, total: source.size, unit: "bytes" });
    }
    parser.close();
  } catch (error) {
    if (!(error instanceof Failure && (error.kind === "damaged" || error.kind === "limit"))) throw error;
    const code = error.kind === "limit" ? "ifc-limit" : "ifcxml-malformed";
    log.add(code, error.wording, { where: onLine(parser.line) });
    partial = true;
  }
  log.add(
    "ifc-not-validated",
    phrase("ifcXML is read for its header and counts. It is not validated against a schema."),
  );
  return counter.summarise(declared, partial, log);
}

function knownEncoding(label: string): string {
  try {
    return new TextDecoder(label).encoding;
  } catch {
    return "utf-8";
  }
}

/** An editor that saves in a local code page leaves the declaration as it was. */
function lenientDecoder(encoding: string, log: IfcLog): (chunk: Uint8Array) => string {
  let decoder = new TextDecoder(encoding, { fatal: true });
  return (chunk) => {
    try {
      return decoder.decode(chunk, { stream: true });
    } catch {
      decoder = new TextDecoder(encoding === "utf-8" ? "windows-1252" : encoding);
      const message = phrase(
        "The file is not {declared} throughout. The encoding was guessed: it is shown as {guessed}.",
        { declared: encoding, guessed: decoder.encoding },
      );
      log.add("ifcxml-encoding", message);
      return decoder.decode(chunk, { stream: true });
    }
  };
}
