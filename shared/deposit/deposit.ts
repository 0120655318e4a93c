import type { Inspection } from "../formats";
import type { Pose, Vec3 } from "../geometry";
import type { Message } from "../i18n";
import type { Finding } from "../inspection";
import type { Policy } from "./policy";

/** Times are ISO 8601 in UTC. Ids are UUIDs. */
export interface Deposit {
  id: string;
  created: string;
  /** Who hands the package in. */
  submitter: Agent | null;
  /** The building: buildm's physicalAsset. */
  asset: Description;
  /** The elements that a person has decided on, by typing, choosing or emptying them: nothing is filled into these. */
  settled?: string[];
  files: DepositFile[];
  /** What was found in the chosen folders and is not packed. */
  omissions: Omission[];
  relations: FileRelation[];
  activities: Activity[];
  decisions: Decision[];
  alignments: Alignment[];
  measurements?: Measurement[];
  comparisons: RecordedComparison[];
  conceptLinks: ConceptLink[];
  /** Null means the lenient default. */
  policy: Policy | null;
  /** Answers to what a profile or crosswalk asks for, such as `edm.provider`. */
  exportAnswers: Record<string, string>;
  exports: ExportRecord[];
  /** The package that this deposit amends. */
  previousPackage: PreviousPackage | null;
  /** Who changed the files from one version to the next, and why: for this version and all before it. */
  fileChanges: RecordedFileChange[];
  /** Fingerprints of the personal details that are kept out of the metadata. */
  withheld: string[];
}

export interface PreviousPackage {
  id: string;
  version: number;
  created: string | null;
  /** What it held. The first release did not keep this. */
  content?: { files: { path: string; sha256: string }[]; asset: Description };
}

/** How a file differs from the version before. */
export interface FileChange {
  kind: "added" | "replaced" | "removed";
  path: string;
  /** Null for a file that was added. */
  previousSha256: string | null;
  /** Null for a file that was removed. */
  sha256: string | null;
}

export interface RecordedFileChange extends FileChange {
  id: string;
  /** The version of the package that first has this change. */
  version: number;
  time: string;
  agent: Agent;
  reason: string;
}

export interface Agent {
  name: string;
  type: "person" | "organization";
  /** An authority's URI, such as an ORCID. */
  uri?: string;
}

/** Values by buildm element name. An element without values is absent. */
export type Description = Record<string, DescribedValue[]>;

export interface DescribedValue {
  /** In the lexical form of the element's XSD type, as far as it is known. With `edtf`, a date in the user's wording. */
  text: string;
  /** How a date that is not in its element's plain form was read, as EDTF (ISO 8601-2): `1890~` for "ca. 1890". */
  edtf?: string;
  /** An authority's URI for the person, place or subject. */
  uri?: string;
  origin: Origin;
}

export type Origin =
  /**
   * `where` is the English of `wording`. Without a wording it is the file's own name for the place. `doubted` says that
   * the value was offered with a doubt, so whoever chose it has seen that.
   */
  | { kind: "extracted"; fileId: string; where: string; wording?: Message; doubted?: true }
  /** `standsIn` marks a value that holds only until a better one appears, and only for the bytes that it names. */
  | { kind: "derived"; how: string; fileId?: string; standsIn?: { sha256: string } }
  | { kind: "imported"; from: string }
  | { kind: "typed" };

export interface DepositFile {
  id: string;
  /** Its place in the package's tree, with forward slashes. */
  path: string;
  /** Where it lies on this computer. The deposit file stores it relative to itself. */
  source: string;
  bytes: number;
  modified: string;
  /** Null until the file has been read, and again after it has changed. */
  inspection: Inspection | null;
  inspected: string | null;
  /** buildm's digitalObject. */
  description: Description;
  /** As the deposit's `settled`, for this file's elements. */
  settled?: string[];
  /** A view that the user saved as the preview: a PNG in base64. Unlike a drawn preview, it cannot be rebuilt. */
  savedView?: string;
}

/** The first five are found when a folder is added. For the others a person has left the file out. */
export const omissionReasons = [
  "empty-folder",
  "link",
  "system-file",
  "special-file",
  "unreadable",
  "duplicate",
  "lock-file",
  "backup",
  "stub",
  "damaged",
  "chosen",
] as const;

export interface Omission {
  path: string;
  reason: (typeof omissionReasons)[number];
  /** The path of the file that has the same bytes, and stayed. */
  duplicateOf?: string;
  /** What it takes to put back a file that a person left out. No package holds this. */
  file?: DepositFile;
}

/** `from` is part of `to`, is derived from `to`, or is a further representation of the entity that `to` shows. */
export interface FileRelation {
  kind: "part-of" | "derived-from" | "same-entity";
  from: string;
  to: string;
}

/** Paradata, after CARARE 2.0. Inputs and outputs are file ids. */
export interface Activity {
  id: string;
  type: string;
  name: string;
  generalPurpose: string;
  specificPurpose: string;
  method: string;
  technique: string;
  device: string;
  software: string;
  actors: Agent[];
  /** A date, or a date and time. One that is not in ISO 8601 is the user's wording, and has its EDTF beside it. */
  start: string | null;
  end: string | null;
  startEdtf?: string;
  endEdtf?: string;
  inputs: string[];
  outputs: string[];
  origin: Origin;
}

/** What a person decided. Each becomes a PREMIS event. */
export type Decision = {
  id: string;
  time: string;
  agent: Agent;
  /** Null for the building or the deposit as a whole. */
  fileId: string | null;
  /** The file's digest at the time: a decision holds only for those bytes. */
  sha256: string | null;
  /** The reason or the comment. */
  note: string;
} & DecisionSubject;

/** A finding as it stood before the person who accepted it. */
export interface ShownFinding extends Pick<Finding, "severity" | "message" | "wording" | "count"> {
  /** Its `findingKey`. */
  key: string;
}

/** It covers the findings that it lists, and no others. */
export type Acceptance = ({ kind: "accept-file" } | { kind: "accept-finding"; finding: string }) & {
  findings: ShownFinding[];
  /** Of format 1, until its file has been read: a checksum of the policy that was stored with it. */
  awaitsPolicy?: number;
};

/** `finding` is a `findingKey`. */
export type DecisionSubject =
  | Acceptance
  | { kind: "comment"; finding: string | null }
  | { kind: "confirm-value"; element: string; value: string }
  | { kind: "correct-value"; element: string; value: string; previous: string }
  /** It holds while the building's description is still `values`, or the file has no finding beyond `findingKeys`. */
  | { kind: "sign-off"; values?: string; findingKeys?: string[] };

/** The link between a scan file and a model (ifcPC in D3.3.1). It holds for the digests that it names. */
export interface Alignment {
  id: string;
  time: string;
  scan: { fileId: string; sha256: string };
  /** The fixed file: a model or, with the method "automatic", another scan. */
  model: { fileId: string; sha256: string };
  /** From the scan file's frame to the fixed file's, in metres with z up. */
  transform: Pose;
  method: "as-placed" | "georeferencing" | "point-pairs" | "automatic";
  refinedByIcp: boolean;
  /** The version of Datestone that made it. The first release did not store this. */
  release?: string;
  deviation: Deviation | null;
}

/** Distances from sampled points to the model's surfaces. */
export interface Deviation {
  points: number;
  toleranceMetres: number;
  /** From 0 to 1. */
  shareWithinTolerance: number;
  medianMetres: number;
  rmsMetres: number;
  /** Counts in equal bins from 0 up; the last also holds everything beyond. */
  histogram: { binMetres: number; counts: number[] };
}

/** A distance that was measured in the viewer. It holds for the digests that it names. */
export interface Measurement {
  id: string;
  time: string;
  from: MeasuredPoint;
  to: MeasuredPoint;
}

export interface MeasuredPoint {
  fileId: string;
  sha256: string;
  /** In the file's own frame, in metres. */
  point: Vec3;
}

export interface RecordedComparison {
  id: string;
  time: string;
  original: { fileId: string; sha256: string };
  derivative: { fileId: string; sha256: string };
  /** From 0 to 1. */
  similarity: number;
  /** How far apart points could lie and still count as the same. */
  toleranceMetres: number;
  /** What was lost, in words; empty if nothing was. */
  losses: string[];
  /** The first release stored neither of these. */
  verdict?: LossVerdict;
  release?: string;
}

/** cannot-tell: no loss was found, but not everything was compared. */
export type LossVerdict = "nothing-lost" | "lost" | "cannot-tell";

/** The first release passed over some losses and did not say what it left out, so its "nothing" proves nothing. */
export function recordedVerdict({ verdict, losses }: RecordedComparison): LossVerdict {
  if (verdict === "cannot-tell" || (verdict === "nothing-lost" && losses.length === 0)) return verdict;
  return losses.length > 0 ? "lost" : "cannot-tell";
}

/** A link to a concept of an observed data set, with what it rests on, so that a package needs no catalogue. */
export interface ConceptLink {
  id: string;
  time: string;
  /** Null for the building. */
  fileId: string | null;
  /** What is linked: a buildm element's value, an IFC class or a classification reference. */
  subject: { kind: "element" | "ifc-class" | "classification"; name: string; label: string };
  concept: { uri: string; label: string };
  score: number;
  method: string;
  dataset: { name: string; version: number; observed: string; source: string; triples: number };
  /** What that version says of the concept, as N-Triples. */
  statements: string;
}

export interface ExportRecord {
  packageId: string;
  time: string;
  profile: string;
  path: string;
}

export function emptyDeposit(id: string, created: string): Deposit {
  return {
    id,
    created,
    submitter: null,
    asset: {},
    files: [],
    omissions: [],
    relations: [],
    activities: [],
    decisions: [],
    alignments: [],
    comparisons: [],
    conceptLinks: [],
    policy: null,
    exportAnswers: {},
    exports: [],
    previousPackage: null,
    fileChanges: [],
    withheld: [],
  };
}
