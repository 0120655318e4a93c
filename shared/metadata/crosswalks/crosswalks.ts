import type { Deposit } from "../../deposit";
import { viewOf } from "../../formats";
import { msg, type Message } from "../../i18n";
import { standingAlignments } from "./alignments";
import { rightsWarnings } from "./edm-rights";
import { answerProblem, questions, type Question, type QuestionKey } from "./questions";

export type CrosswalkId = "dc" | "carare" | "edm" | "crmdig" | "probado3d" | "facade" | "technical" | "ifcpc";

/** A record of the whole deposit in another schema. `writeCrosswalk` writes it; this list loads no RDF library. */
export interface Crosswalk {
  id: CrosswalkId;
  fileName: string;
  mediaType: "application/xml" | "application/rdf+xml" | "text/turtle";
  label: string;
  help: string;
  questions: Question[];
  /** The deposit has something to say in it. */
  applies(deposit: Deposit): boolean;
  /** What the depositor should know before the record is published. */
  warnings?(deposit: Deposit): Message[];
}

const asking = (...keys: QuestionKey[]): Question[] => keys.map((key) => ({ key, ...questions[key] }));
const usual: Pick<Crosswalk, "mediaType" | "questions" | "applies"> = {
  mediaType: "text/turtle",
  questions: [],
  applies: () => true,
};

export const crosswalks: Crosswalk[] = [
  {
    ...usual,
    id: "dc",
    fileName: "dc.xml",
    mediaType: "application/xml",
    label: "Dublin Core",
    help: msg("The building, for library catalogues and harvesters."),
  },
  {
    id: "carare",
    fileName: "carare.xml",
    mediaType: "application/xml",
    label: "CARARE 2.0.6",
    help: msg("The building, its files and how they were made, for heritage portals."),
    questions: asking("description.language", "publication.filesUrl"),
    applies: ({ files }) => files.length > 0,
  },
  {
    ...usual,
    id: "edm",
    fileName: "edm.xml",
    mediaType: "application/rdf+xml",
    label: "Europeana (EDM)",
    help: msg("The building as a record for Europeana."),
    questions: asking("edm.dataProvider", "edm.provider", "edm.rights", "edm.isShownAt", "publication.filesUrl"),
    warnings: rightsWarnings,
  },
  {
    ...usual,
    id: "crmdig",
    fileName: "crmdig.ttl",
    label: "CRMdig",
    help: msg("Who made each file, with what and from what. It goes with the Europeana record."),
  },
  {
    ...usual,
    id: "probado3d",
    fileName: "probado3d.ttl",
    label: "PROBADO3D",
    help: msg("The scans and models, for collections of architectural 3D models."),
    applies: ({ files }) => files.some((file) => file.inspection && file.inspection.format.family !== "other"),
  },
  {
    ...usual,
    id: "facade",
    fileName: "facade.ttl",
    label: "MIT FACADE",
    help: msg("The building and its files in the terms of the Project Information Model."),
  },
  {
    ...usual,
    id: "technical",
    fileName: "technical.ttl",
    label: msg("Technical records as RDF"),
    help: msg("The technical records of all scans and models, as linked data."),
    applies: ({ files }) => files.some(({ inspection }) => viewOf(inspection)),
  },
  {
    ...usual,
    id: "ifcpc",
    fileName: "ifcpc.ttl",
    label: msg("Scan-to-model links (ifcPC)"),
    help: msg("How each aligned scan lies on its model, and how far the two differ."),
    applies: (deposit) => standingAlignments(deposit).length > 0,
  },
];

/** The questions whose answer is missing or unusable. The crosswalk can be written once there are none. */
export function openQuestions(crosswalk: Crosswalk, deposit: Deposit): { question: Question; problem: string }[] {
  return crosswalk.questions.flatMap((question) => {
    const problem = answerProblem(deposit, question);
    return problem === null ? [] : { question, problem };
  });
}

/** A crosswalk with an open question is left out, because nothing is made up. */
export function packedCrosswalks(deposit: Deposit): Crosswalk[] {
  return crosswalks.filter((crosswalk) => crosswalk.applies(deposit) && openQuestions(crosswalk, deposit).length === 0);
}
