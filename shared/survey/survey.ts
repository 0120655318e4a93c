import type { Vec3 } from "../geometry";
import { english, type Message } from "../i18n";

export type Answer = "yes" | "no" | "unknown";

export const questions = ["whole", "registered", "covered"] as const;
export type Question = (typeof questions)[number];

/** One thing that an answer rests on. */
export interface Reason {
  /** The answer that it calls for. */
  answer: Answer;
  /** The English of `wording`. */
  message: string;
  /** What to do about it, in English. Empty if nothing is to be done. */
  advice: string;
  wording: Message;
  adviceWording?: Message;
  /** The numbers of the stations that it concerns. */
  stations: number[];
  /** The number of the place that it concerns. */
  place?: number;
}

export interface SurveyFile {
  path: string;
  /** Null for a file that is neither a scan nor at fault, and that no reader checked. */
  whole: Answer | null;
}

export interface Station {
  /** From 1, through all files. The plan shows it. */
  number: number;
  file: string;
  /** Its place among the file's scans, from 0. */
  scan: number;
  name: string | null;
  /** Where the scanner stood, in the files' frame. Null unless the points bear it out. */
  position: Vec3 | null;
  whole: Answer;
  registered: Answer;
  errorMetres: number | null;
}

/** A spot where the scans leave something open. */
export interface Place {
  /** From 1. The plan shows it after a P. */
  number: number;
  /**
   * - open-edge: the scanned space ends without a wall.
   * - floor-hole: no echo came from a part of the floor.
   * - closed-space: walls surround a space that no scanner saw into.
   * - other-level: a scanner saw up or down to a level that has no station.
   */
  kind: "open-edge" | "floor-hole" | "closed-space" | "other-level";
  /** "no" if the scans show that a part of the building is missing there. */
  covered: "no" | "unknown";
  /** On the floor, in the files' frame. */
  position: Vec3;
  /** Metres of an open edge, and square metres of the other kinds. */
  size: number;
  nearestStation: number;
}

/** What `survey --format json` prints. */
export interface SurveyVerdict extends Record<Question, Answer> {
  /** The gravest first. */
  reasons: Record<Question, Reason[]>;
  files: SurveyFile[];
  stations: Station[];
  places: Place[];
}

export function reason(answer: Answer, wording: Message, advice?: Message, stations: number[] = []): Reason {
  return {
    answer,
    message: english(wording),
    advice: advice ? english(advice) : "",
    wording,
    adviceWording: advice,
    stations,
  };
}

export const gravity: Answer[] = ["no", "unknown", "yes"];

/** Yes only if all are. Without any, nothing is known. */
export function gravest(answers: Answer[]): Answer {
  return gravity.find((answer) => answers.includes(answer)) ?? "unknown";
}

export function gravestReasonsFirst(reasons: Reason[]): Reason[] {
  return [...reasons].sort((a, b) => gravity.indexOf(a.answer) - gravity.indexOf(b.answer));
}
