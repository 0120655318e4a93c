import { english, phrase, verbatim, wordingOf, type Message } from "../i18n";

export type FailureKind =
  | "damaged" // bytes are missing or corrupt
  | "unsupported" // well formed, but not something that this version reads
  | "invalid" // a request or a user's file that cannot be used as it stands
  | "limit" // past one of the stated limits
  | "unreadable"
  | "unwritable"
  | "cancelled"
  | "engine-stopped"
  | "internal"; // our own bug

/** A failure as plain data, because errors lose their fields between processes. */
export interface FailureData {
  kind: FailureKind;
  /** Names the file and the cause, in English. */
  message: string;
  /** What the user can do about it, in English. */
  advice: string;
  wording: Message;
  adviceWording: Message;
}

/** The one error that Datestone throws on purpose. A fault in a depositor's file is a finding instead. */
export class Failure extends Error implements FailureData {
  readonly advice: string;
  readonly wording: Message;
  readonly adviceWording: Message;

  /** A message that is a string is shown as it stands. Advice that is a string is a text without values. */
  constructor(
    readonly kind: FailureKind,
    message: Message | string,
    advice: Message | string = "",
  ) {
    const wording = typeof message === "string" ? verbatim(message) : message;
    super(english(wording));
    this.name = "Failure";
    this.wording = wording;
    this.adviceWording = typeof advice === "string" ? { text: advice } : advice;
    this.advice = english(this.adviceWording);
  }

  static from(data: Pick<FailureData, "kind" | "message" | "advice"> & Partial<FailureData>): Failure {
    return new Failure(data.kind, wordingOf(data), data.adviceWording ?? data.advice);
  }
}

export function toFailureData(error: unknown): FailureData {
  const { kind, message, advice, wording, adviceWording } = toFailure(error);
  return { kind, message, advice, wording, adviceWording };
}

function toFailure(error: unknown): Failure {
  if (error instanceof Failure) return error;
  if (error instanceof Error && error.name === "AbortError") return new Failure("cancelled", phrase("Cancelled."));
  const cause = error instanceof Error ? error.message : String(error);
  return new Failure("internal", verbatim(cause), "This is a fault in Datestone. Please report it.");
}
