import type { DepositFile } from "../deposit";
import { viewOf } from "../formats";

/** A picture's width in pixels, and for a scan file the points that it shows and the packets that they come from. */
export const previewSizes = {
  full: { width: 640, points: 300_000, packets: 1024 },
  small: { width: 320, points: 50_000, packets: 256 },
} as const;

export type PreviewSize = keyof typeof previewSizes;

/** A file to be drawn, and what it was like when its digest was taken. */
export interface PreviewSubject {
  kind: "cloud" | "model";
  path: string;
  sha256: string;
  bytes: number;
  modified: string;
  /** The length of a model's text, unpacked; 0 for a scan. */
  modelBytes: number;
}

/** Null for a file that holds neither points nor shapes. */
export function subjectOf({ source: path, bytes, modified, inspection }: DepositFile): PreviewSubject | null {
  if (!inspection) return null;
  const view = viewOf(inspection);
  const file = { path, sha256: inspection.sha256, bytes, modified };
  if (view?.kind === "cloud") return view.validPoints > 0 ? { ...file, kind: "cloud", modelBytes: 0 } : null;
  const modelBytes = view?.drawnFromBytes(bytes) ?? null;
  return modelBytes === null ? null : { ...file, kind: "model", modelBytes };
}
