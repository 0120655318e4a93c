import { stat } from "node:fs/promises";
import { msg, phrase, series } from "../../../../shared/i18n";
import { Failure, forEachAtOnce, isSmall, type Job } from "../../../../shared/io";
import type { PlannedCopy } from "../../../../shared/sip";
import { chunksOf, directSource, fileFailure, onDisk, openSourceFile, sha256Of, withSourceFile } from "../../io";

/** An original is no longer what was inspected. It is a fault of the files, not of the command. */
export class SourcesChanged extends Failure {
  constructor(
    readonly sources: string[],
    when: "since it was inspected" | "while it was being copied",
  ) {
    const lines = sources.map((path) =>
      when === "since it was inspected"
        ? phrase("{path} has changed since it was inspected.", { path })
        : phrase("{path} has changed while it was being copied.", { path }),
    );
    super(
      "invalid",
      series(lines, "\n"),
      msg("Close any program that writes to it. It must be inspected again before it can be packed."),
    );
  }
}

export async function differsFromPlan({ source, sha256 }: PlannedCopy, job: Job): Promise<boolean> {
  return (await withSourceFile(source, (file) => sha256Of(file, job))) !== sha256;
}

/** Finds, before anything is copied, every source that is gone or visibly changed. A new time alone is no change. */
export async function requireUnchanged(copies: PlannedCopy[], job: Job): Promise<void> {
  const changed: string[] = [];
  const unreadable: Failure[] = [];
  await forEachAtOnce(copies, 8, async (copy) => {
    const stats = await stat(onDisk(copy.source)).catch((error) => fileFailure(error, "read", copy.source) as Failure);
    if (stats instanceof Error) return void unreadable.push(stats);
    const touched = stats.mtime.toISOString() !== copy.modified;
    if (stats.size !== copy.bytes || (touched && (await differsFromPlan(copy, job)))) changed.push(copy.source);
  });
  if (unreadable.length > 0) {
    const lines = unreadable.map(({ wording }) => wording);
    throw new Failure("unreadable", series(lines, "\n"), unreadable[0].adviceWording);
  }
  if (changed.length > 0) throw new SourcesChanged(changed.sort(), "since it was inspected");
}

/** The bytes of an original. They are not hashed here: the read-back holds the copy against the inspected digest. */
export async function* sourceChunks({ source, bytes }: PlannedCopy, job: Job): AsyncGenerator<Uint8Array> {
  const file = await openSourceFile(source);
  try {
    yield* chunksOf(isSmall({ bytes }) ? file : directSource(file, job), 0, bytes);
    const after = await stat(onDisk(source)).catch((error) => Promise.reject(fileFailure(error, "read", source)));
    if (after.size !== bytes || after.mtime.getTime() !== file.modified.getTime()) {
      throw new SourcesChanged([source], "while it was being copied");
    }
  } finally {
    await file.close();
  }
}
