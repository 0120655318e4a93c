import type { Algorithm, Digests } from "./digests";

/** What a profile asks the writer to do. Paths run from the package's root, with forward slashes. */
export interface PackagePlan {
  /** Computed for every file, beside SHA-256. */
  furtherAlgorithms: Algorithm[];
  copies: PlannedCopy[];
  /** Written in this order, after all copies. */
  documents: PlannedDocument[];
  /** In a ZIP or a tar, the paths stand at the top and not in a folder of the package's name. */
  withoutTopFolder?: boolean;
}

/** A file that is copied byte for byte. The package fails unless the copy has this size and digest. */
export interface PlannedCopy {
  path: string;
  source: string;
  bytes: number;
  sha256: string;
  modified: string;
}

/** A long text comes in pieces, so that it is never in memory as a whole. */
export type DocumentContent = string | Uint8Array | Iterable<string>;

export interface PlannedDocument {
  path: string;
  /** Called once, when the document's turn has come. */
  content(fixityOf: FixityOf): DocumentContent;
}

export interface Fixity {
  bytes: number;
  digests: Digests & { sha256: string };
}

/** Answers for every copy, and for the documents that stand earlier in the plan. */
export type FixityOf = (path: string) => Fixity;

/** About how much room a package of these files takes, with their metadata and the drive's rounding. */
export function estimatedBytes(files: { bytes: number }[]): number {
  return files.reduce((sum, { bytes }) => sum + bytes + 16_000, 500_000);
}
