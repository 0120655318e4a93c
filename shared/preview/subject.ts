import type { DepositFile } from "../deposit/deposit";

/** A picture's width in pixels, and for a scan file the points that it shows and the packets that they come from. */
export const previewSizes = {
  full: { width: 640, points: 300_000, packets: 1024 },
  small: { width: 320, points: 50_000, packets: 256 },
} as const;

export type PreviewSize = keyof typeof previewSizes;

/** A file to be drawn, and what it was like when its digest was taken. */
export interface PreviewSubject {
  kind: "scan" | "model";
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
  const { e57, ifc, sha256 } = inspection;
  const file = { path, sha256, bytes, modified };
  if (e57?.validPoints) return { ...file, kind: "scan", modelBytes: 0 };
  const hasShapes = ifc?.encoding === "step" && ifc.geometry.length > 0;
  return hasShapes ? { ...file, kind: "model", modelBytes: ifc.container?.bytes ?? bytes } : null;
}
