export interface IngestProblem {
  /** fails: a step of the ingest fails. loses: the ingest goes on, and something does not reach the archive. */
  effect: "fails" | "loses";
  code: string;
  /** The file or value concerned. */
  subject: string;
}

export const fails = (code: string, subject: string): IngestProblem => ({ effect: "fails", code, subject });
export const loses = (code: string, subject: string): IngestProblem => ({ effect: "loses", code, subject });
