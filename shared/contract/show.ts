import { z } from "zod";
import { showLimits } from "../limits";
import { call } from "./call";

/** An image in a format that the window decodes itself. */
export interface ShownImage {
  kind: "image";
  bytes: Uint8Array;
  mediaType: string;
  /** Exif's number for a turn that the bytes themselves do not state. */
  orientation: number;
  /** It is the preview that a file of another format holds. */
  embedded: boolean;
}

/** A page of a TIFF, scaled down to the side that was asked for. */
export interface ShownPixels {
  kind: "pixels";
  rgba: Uint8ClampedArray;
  width: number;
  height: number;
  full: { width: number; height: number };
  orientation: number;
  pages: number;
}

export interface ShownText {
  kind: "text";
  text: string;
  encoding: string;
  /** The file does not state its encoding, and is not in Unicode. */
  guessed: boolean;
  /** Of the file's bytes; null if all are shown. */
  cutAt: number | null;
}

export type Shown = ShownImage | ShownPixels | ShownText | { kind: "pdf"; size: number } | { kind: "none" };

const showRequest = z.object({
  path: z.string(),
  mediaType: z.string(),
  /** From 1. */
  page: z.int().min(1),
  thumbnail: z.boolean(),
});
export type ShowRequest = z.infer<typeof showRequest>;

export const showCalls = {
  /** What there is to see of a file that is neither a scan nor a model. */
  show: call<Shown>()(showRequest, ({ path }) => [path]),
  /** A PDF is read piece by piece, as its pages need it. */
  range: call<Uint8Array>()(
    z.object({ path: z.string(), offset: z.int().min(0), length: z.int().min(0).max(showLimits.pdfBytes) }),
    ({ path }) => [path],
  ),
};
