import type { DepositFile } from "../../shared/deposit";
import { newQueue } from "../../shared/io";
import { subjectOf, type PreviewSubject } from "../../shared/preview";
import { callEngine } from "../engine/client";
import { useLoad } from "../engine/use-load";

/** Object URLs by digest; null for a file that cannot be drawn. */
const drawn = new Map<string, string | null>();
const inTurn = newQueue();

/** One at a time, and only while a row still wants it, so that scrolling past a thousand models draws none of them. */
function draw(subject: PreviewSubject, signal: AbortSignal): Promise<unknown> {
  return inTurn(async () => {
    if (drawn.has(subject.sha256)) return;
    const png = await callEngine("preview", "preview", subject, { signal });
    drawn.set(subject.sha256, png && URL.createObjectURL(new Blob([new Uint8Array(png)], { type: "image/png" })));
  });
}

/** The URL of the view that the user saved, or else of the engine's drawing, once there is one. */
export function usePreview(file: DepositFile): string | undefined {
  const subject = file.savedView ? null : subjectOf(file);
  useLoad(async (signal) => subject && draw(subject, signal), [subject?.sha256, subject?.path]);
  if (file.savedView) return `data:image/png;base64,${file.savedView}`;
  return (subject && drawn.get(subject.sha256)) ?? undefined;
}
