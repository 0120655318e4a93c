import {
  localName,
  shortTerm,
  type DatasetChanges,
  type DatasetVersion,
  type Observation,
  type StatementChange,
  type Touch,
  type TouchingChange,
} from "../../../shared/catalogue";
import { english, plural } from "../../../shared/i18n";
import { datasetChanges, listDatasets, rebuild, versionsUpTo } from "../../engine/catalogue";
import type { Session } from "../catalogue";
import type { ExitCode } from "../command";
import { holdingsOf, minuteOf, oneLine, warnOfGaps } from "./report";

export async function takeVersion(
  { catalogue, terminal, show }: Session,
  name: string,
  source: string,
  { concepts, language = [], under = [] }: { concepts?: true; language?: string[]; under?: string[] },
): Promise<ExitCode> {
  const { observe } = await import("../../engine/catalogue/observe");
  const from = /^[a-z][a-z\d+.-]+:\/\//i.test(source) ? { url: source } : { file: source };
  const part = concepts || language.length + under.length > 0 ? { languages: language, under } : undefined;
  const observation = await observe(catalogue, name, { ...from, part }, terminal);
  const { repairedIris } = observation;
  if (repairedIris > 0)
    terminal.warn(
      `Spaces or other forbidden characters were percent-encoded in ${english(plural(repairedIris, "{count} IRI", "{count} IRIs"))}.`,
    );
  show(observation, () => observationText(observation));
  return 0;
}

function observationText({ version, added }: Observation): string {
  if (!added) return `"${version.name}" is the same as its version ${version.version}, so nothing was stored.`;
  return `Stored version ${version.version} of "${version.name}": ${sizeText(version)}.`;
}

function sizeText({ version, triples, inserted, deleted, part }: DatasetVersion): string {
  return (
    english(plural(triples, "{count} statement", "{count} statements")) +
    (part ? " (concepts only)" : "") +
    (version > 1 ? `, ${inserted} inserted and ${deleted} deleted` : "")
  );
}

export async function list(session: Session): Promise<ExitCode> {
  const datasets = await listDatasets(session.catalogue);
  await warnOfGaps(session, []);
  const lines = datasets.flatMap(({ name, versions }) => [
    name,
    ...versions.map(
      (each) => `  ${each.version}  ${minuteOf(each.observed)}  ${oneLine(each.source)}  ${sizeText(each)}`,
    ),
  ]);
  session.show({ datasets }, () => lines.join("\n") || "No data set has been observed.");
  return 0;
}

export async function printVersion(
  { catalogue, terminal }: Session,
  name: string,
  version?: number,
): Promise<ExitCode> {
  terminal.print((await rebuild(catalogue, await versionsUpTo(catalogue, name, version))).join("\n"));
  return 0;
}

export async function changes(
  session: Session,
  name: string,
  { from, to }: { from?: number; to?: number },
): Promise<ExitCode> {
  const result = await datasetChanges(session.catalogue, { name, from, to }, await holdingsOf(session));
  session.show(result, () => changesText(result));
  return 0;
}

function changesText({ from, to, counts, changes }: DatasetChanges): string {
  if (!from) return `Version 1 of "${to.name}" has no earlier one to be compared with.`;
  const touched = new Set(changes.flatMap(({ touches }) => touches.map(({ buildingId }) => buildingId)));
  const summary = [
    `"${to.name}", from version ${from.version} (${minuteOf(from.observed)}) to ${to.version} (${minuteOf(to.observed)})`,
    `Resources: ${counts.inserted} inserted, ${counts.deleted} deleted, ${counts.changed} changed. Buildings touched: ${touched.size}.`,
  ];
  return [summary, ...changes.map(changeLines)].map((lines) => lines.map(oneLine).join("\n")).join("\n\n");
}

function changeLines({ kind, subject, label, statements, touches }: TouchingChange): string[] {
  return [
    `${kind}: ${label ? `${label} <${subject}>` : subject}`,
    ...statements.map(statementLine),
    ...touches.map(touchLine),
  ];
}

function statementLine({ kind, predicate, before, after }: StatementChange): string {
  const values = [before, after].filter(({ length }) => length > 0).map((terms) => terms.map(shortTerm).join(", "));
  return `  ${{ inserted: "+", deleted: "-", changed: "~" }[kind]} ${localName(predicate)}: ${values.join(" -> ")}`;
}

function touchLine({ buildingName, buildingId, file, field, value, basis }: Touch): string {
  const place = `${buildingName} (${buildingId}), ${file ? `${file}, ` : ""}${field}: ${value}`;
  return basis === "uri" ? `  touches ${place}` : `  may touch ${place} (the same label, but not linked)`;
}
