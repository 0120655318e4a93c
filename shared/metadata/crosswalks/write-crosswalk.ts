import type { Deposit } from "../../deposit";
import { phrase, series } from "../../i18n";
import { Failure } from "../../io";
import { xmlDocument } from "../../xml";
import { fileIri } from "../iris";
import { about, turtle, type Quad } from "../rdf";
import { technicalQuads } from "../technical-rdf";
import { carare } from "./carare";
import { crmdig } from "./crmdig";
import { openQuestions, type Crosswalk, type CrosswalkId } from "./crosswalks";
import { buildingDublinCore, oaiDc } from "./dublin-core";
import { edm } from "./edm";
import { facade } from "./facade";
import { ifcpc } from "./ifcpc";
import { probado3d } from "./probado3d";

function technical({ files }: Deposit): Quad[] {
  return files.flatMap((file) => {
    const quads = file.inspection ? technicalQuads(file.inspection, fileIri(file)) : [];
    return quads.length > 0 ? [...about(fileIri(file), { "rdfs:label": file.path }), ...quads] : [];
  });
}

const writers: Record<CrosswalkId, (deposit: Deposit) => string> = {
  dc: (deposit) => xmlDocument(oaiDc(buildingDublinCore(deposit))),
  carare: (deposit) => xmlDocument(carare(deposit)),
  edm: (deposit) => xmlDocument(edm(deposit)),
  crmdig: (deposit) => turtle(crmdig(deposit)),
  probado3d: (deposit) => turtle(probado3d(deposit)),
  facade: (deposit) => turtle(facade(deposit)),
  technical: (deposit) => turtle(technical(deposit)),
  ifcpc: (deposit) => turtle(ifcpc(deposit)),
};

/** The text of the crosswalk's file. It is refused while a question is open, because nothing is made up. */
export function writeCrosswalk(crosswalk: Crosswalk, deposit: Deposit): string {
  const open = openQuestions(crosswalk, deposit).map(({ question: { label, key } }) =>
    series([{ text: label }, `(${key})`], " "),
  );
  if (open.length === 0) return writers[crosswalk.id](deposit);
  const message = phrase("{file} needs a usable answer for: {questions}.", {
    file: crosswalk.fileName,
    questions: series(open, ", "),
  });
  throw new Failure("invalid", message, "Answer these in the Export step.");
}
