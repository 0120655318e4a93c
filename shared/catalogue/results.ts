import type { Position } from "../geo";
import type { PackageFinding } from "../sip";
import type { BuildingSummary } from "./summary";

export interface SearchPage {
  /** How many buildings match, and how many the catalogue holds. */
  total: number;
  held: number;
  /** The first matches. */
  buildings: BuildingSummary[];
  /** Every match that has a position. */
  markers: (Position & { id: string; label: string })[];
  /** What there is to choose from, in the whole catalogue. */
  styles: string[];
  formats: string[];
  /** Files of the catalogue that cannot be read. */
  damaged: string[];
}

/** What came of offering a package to the catalogue. */
export type Intake = { path: string } & (
  | { outcome: "added" | "known"; name: string | null; identifier: string | null }
  | { outcome: "restored"; packages: number; versions: number }
  | { outcome: "faulty"; findings: PackageFinding[] }
);

export interface SnapshotFacts {
  path: string;
  buildings: number;
  packages: number;
  datasets: number;
}

/** `rows` and `turtle` are cut to what a window can show. */
export type QueryAnswer = Pick<SearchPage, "damaged"> &
  (
    | { kind: "table"; columns: string[]; rows: string[][]; total: number }
    | { kind: "boolean"; value: boolean }
    | { kind: "graph"; turtle: string; shortened: boolean }
  );
