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
  /** Names the file and the cause. */
  message: string;
  /** What the user can do about it. */
  advice: string;
}

/** The one error that Datestone throws on purpose. A fault in a depositor's file is a finding instead. */
export class Failure extends Error implements FailureData {
  constructor(
    readonly kind: FailureKind,
    message: string,
    readonly advice: string = "",
  ) {
    super(message);
    this.name = "Failure";
  }

  static from({ kind, message, advice }: FailureData): Failure {
    return new Failure(kind, message, advice);
  }
}

export function toFailureData(error: unknown): FailureData {
  if (error instanceof Failure) return { kind: error.kind, message: error.message, advice: error.advice };
  if (error instanceof Error && error.name === "AbortError") {
    return { kind: "cancelled", message: "Cancelled.", advice: "" };
  }
  const message = error instanceof Error ? error.message : String(error);
  return { kind: "internal", message, advice: "This is a fault in Datestone. Please report it." };
}
