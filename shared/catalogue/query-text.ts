import { phrase } from "../i18n";
import { Failure } from "../io";
import { namespaces } from "../metadata";

export interface PreparedQuery {
  /** With one more line at the top, which declares the prefixes that Datestone uses. A query's own take precedence. */
  text: string;
  /** It is a CONSTRUCT or a DESCRIBE. */
  isGraph: boolean;
  /** It chooses its own graphs with FROM. */
  namesGraphs: boolean;
}

const prologue = Object.entries(namespaces)
  .map(([prefix, iri]) => `PREFIX ${prefix}: <${iri}>`)
  .join(" ");

/** Strings, IRIs, comments, variables and prefixed names: all that may hold a keyword without being one. */
const notKeywords =
  /("""|''')(?:\\.|[^\\])*?\1|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|<[^\s<>"]*>|#.*|[?$]\w+|(?<![\w.-])[\w.-]*:(?:\\.|[\w.:%-])*/g;

export function prepareQuery(query: string): PreparedQuery {
  const sparql = query.replace(/^\ufeff/, "");
  const keywords = sparql.replace(notKeywords, " ").toUpperCase();
  const form = /\b(SELECT|ASK|CONSTRUCT|DESCRIBE|INSERT|DELETE|LOAD|CLEAR|DROP|CREATE|ADD|MOVE|COPY)\b/.exec(
    keywords,
  )?.[1];
  const isGraph = form === "CONSTRUCT" || form === "DESCRIBE";
  if (form && !isGraph && form !== "SELECT" && form !== "ASK") {
    const message = phrase("A query cannot change the catalogue, so {form} is not allowed.", { form });
    throw new Failure("invalid", message, "Use SELECT, ASK, CONSTRUCT or DESCRIBE.");
  }
  if (/\bSERVICE\b/.test(keywords)) {
    throw new Failure(
      "invalid",
      phrase("A query cannot reach other servers with SERVICE."),
      "Observe that data set instead.",
    );
  }
  return { text: `${prologue}\n${sparql}`, isGraph, namesGraphs: /\bFROM\b/.test(keywords) };
}
