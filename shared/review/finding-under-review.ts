import type { Decision, DepositFile } from "../deposit";
import type { Finding } from "../inspection";
import type { Field } from "./fields";

/** Whom a finding needs: a person, nobody, or nobody any more. A `limit` is about the checker and not about the file. */
export const sections = ["person", "nobody", "settled", "limit"] as const;
export type Section = (typeof sections)[number];

export interface FindingUnderReview {
  key: string;
  /** Null for a finding of the deposit as a whole. */
  file: DepositFile | null;
  /** The files that it is about. */
  fileIds: string[];
  finding: Finding;
  /** Where in the description it is mended, if it is. */
  field?: Field;
  /** `closed`: its advice was followed, or its value confirmed. */
  state: "blocking" | "open" | "accepted" | "closed";
  section: Section;
  /** Its acceptance or confirmation, and its comments. */
  decisions: Decision[];
}
