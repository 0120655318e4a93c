import { buffer } from "node:stream/consumers";
import { phrase } from "../../../shared/i18n";
import { decodeStrictly, evidentEncoding, Failure } from "../../../shared/io";
import { SparqlEndpoint, type SparqlRequest } from "../../engine/catalogue";
import type { Session } from "../catalogue";
import type { ExitCode } from "../command";
import { warnOfGaps } from "./report";

export async function query(
  session: Session,
  text: string,
  { format }: Pick<SparqlRequest, "format">,
): Promise<ExitCode> {
  const sparql = text === "-" ? await standardInput() : text;
  const endpoint = new SparqlEndpoint(session.catalogue);
  try {
    const result = await endpoint.query({ sparql, format }, session.terminal);
    await warnOfGaps(session, result.damaged);
    session.terminal.print(result.text.replace(/\n$/, ""));
    return 0;
  } finally {
    endpoint.close();
  }
}

async function standardInput(): Promise<string> {
  const bytes = await buffer(process.stdin);
  const text = decodeStrictly(bytes, evidentEncoding(bytes) ?? "utf-8");
  if (text !== null) return text;
  throw new Failure(
    "invalid",
    phrase("The query on standard input is neither UTF-8 nor UTF-16 text."),
    "Save it as UTF-8.",
  );
}
