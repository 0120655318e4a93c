// The picture of the whole building: which files it shows, and what is said of it.
import type { Deposit } from "../deposit";
import { chain, identityPose, type Pose } from "../geometry";
import { phrase, plural, type Message } from "../i18n";
import { previewLimits } from "../limits";
import { subjectOf, type PreviewSubject } from "./subject";

export interface Cover {
  png: Uint8Array;
  kind: PreviewSubject["kind"];
  /** The files that it shows. */
  fileIds: string[];
  /** How many files of that kind could have been in it. */
  offered: number;
}

export interface CoverSubject extends PreviewSubject {
  fileId: string;
  /** From the file's frame to that of the file which it was aligned with. */
  pose: Pose;
}

/** The scans and models that may be on the cover, the largest first. Of identical files, one. */
export function coverSubjects({ files, alignments }: Pick<Deposit, "files" | "alignments">): CoverSubject[] {
  const subjects = new Map(
    files.flatMap((file): [string, PreviewSubject][] => {
      const subject = subjectOf(file);
      return subject ? [[file.id, subject]] : [];
    }),
  );
  const standing = alignments.filter(({ scan, model }) =>
    [scan, model].every(({ fileId, sha256 }) => subjects.get(fileId)?.sha256 === sha256),
  );
  const poseOf = (fileId: string, passed: string[]): Pose => {
    const step = standing.find(({ scan, model }) => scan.fileId === fileId && !passed.includes(model.fileId));
    return step ? chain(step.transform, poseOf(step.model.fileId, [...passed, fileId])) : identityPose;
  };
  const digests = new Set<string>();
  return [...subjects]
    .filter(([, { sha256 }]) => !digests.has(sha256) && digests.add(sha256))
    .map(([fileId, subject]) => ({ ...subject, fileId, pose: poseOf(fileId, []) }))
    .sort((a, b) => (b.modelBytes || b.bytes) - (a.modelBytes || a.bytes));
}

export function largestOfKind(subjects: CoverSubject[], kind: Cover["kind"]): CoverSubject[] {
  return subjects.filter((subject) => subject.kind === kind).slice(0, previewLimits.coverFiles);
}

/** A cover of one file gives way to the view that the user saved for that file. */
export function savedViewOf({ fileIds }: Pick<Cover, "fileIds">, files: Deposit["files"]): string | undefined {
  return fileIds.length === 1 ? files.find(({ id }) => id === fileIds[0])?.savedView : undefined;
}

export function coverCaption({ kind, fileIds: { length: shown }, offered }: Omit<Cover, "png">): Message {
  if (shown < offered) {
    return kind === "model"
      ? phrase("{shown} of {offered} models. The others could not be shown in the same picture.", { shown, offered })
      : phrase("{shown} of {offered} scan files. The others could not be shown in the same picture.", {
          shown,
          offered,
        });
  }
  return kind === "model"
    ? plural(shown, "Drawn from {count} model.", "Drawn from {count} models together.")
    : plural(shown, "Drawn from {count} scan file.", "Drawn from {count} scan files together.");
}
