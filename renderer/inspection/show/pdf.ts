// Draws a PDF's pages with PDF.js. Its legacy build of 5.4 is the last that runs on the oldest Electron that we test on.
import { getDocument, PDFDataRangeTransport, PDFWorker } from "pdfjs-dist/legacy/build/pdf.mjs";
import { phrase } from "../../../shared/i18n";
import { Failure } from "../../../shared/io";
import { showLimits } from "../../../shared/limits";
import { callEngine } from "../../engine/client";
import { inTime } from "./in-time";
import type { Picture, Size } from "./picture";

export interface PdfPage extends Picture {
  /** Something on it was too large or too damaged to draw. */
  incomplete: boolean;
}

export interface Pdf {
  pages: number;
  /** `scaleFor` gives the pixels to draw for each pixel of the page's natural size. */
  draw(page: number, scaleFor: (size: Size) => number, signal: AbortSignal): Promise<PdfPage>;
}

const pixelsPerPoint = 96 / 72;
const canvasPixels = 32_000_000;
const canvasSide = 16_000;
/** vite.config.mts puts them there. */
const assets = new URL("/pdf/", location.href).href;

function explain(error: unknown): never {
  const name = (error as Error | null)?.name;
  if (error instanceof Failure || name === "AbortError") throw error;
  if (name === "PasswordException") throw new Failure("unsupported", phrase("The PDF is locked with a password."));
  throw new Failure("damaged", phrase("The PDF is damaged or incomplete."));
}

/** Each PDF has a worker of its own, which ends with `closed`, however busy it is. */
export async function openPdf(path: string, size: number, seconds: number, closed: AbortSignal): Promise<Pdf> {
  closed.throwIfAborted();
  const port = new Worker(new URL("./pdf.worker.ts", import.meta.url), { type: "module" });
  let omissions = 0;
  port.addEventListener("message", ({ data }) => data?.omitted && omissions++);

  const range = new PDFDataRangeTransport(size, null);
  const unreadable = new Promise<never>((_resolve, reject) => {
    range.requestDataRange = (offset, end) =>
      void callEngine("show", "range", { path, offset, length: end - offset })
        .then((bytes) => {
          if (bytes.length < end - offset) throw new Error("The file has become shorter.");
          if (!closed.aborted) range.onDataRange(offset, bytes);
        })
        .catch(reject);
  });
  const task = getDocument({
    worker: PDFWorker.create({ port }),
    range,
    rangeChunkSize: 2 ** 20,
    disableAutoFetch: true,
    disableStream: true,
    // The content security policy allows neither, and PDF.js has plain scripts for both.
    isEvalSupported: false,
    useWasm: false,
    maxImageSize: showLimits.pdfImagePixels,
    canvasMaxAreaInBytes: 4 * canvasPixels,
    cMapUrl: assets,
    standardFontDataUrl: assets,
    wasmUrl: assets,
  });
  closed.addEventListener("abort", () => {
    // An idle worker answers at once, and the window's share of the document is then freed too.
    task.destroy().catch(() => undefined);
    setTimeout(() => port.terminate(), 1000);
  });
  const waitFor = <T>(work: Promise<T>, signal: AbortSignal): Promise<T> =>
    inTime(Promise.race([work, unreadable]), seconds, signal).catch((error: unknown) => {
      if (error instanceof Failure && error.kind === "limit") port.terminate();
      return explain(error);
    });

  const pdf = await waitFor(task.promise, closed);
  const incomplete = new Set<number>();
  return {
    pages: pdf.numPages,
    async draw(number, scaleFor, signal) {
      const page = await waitFor(pdf.getPage(number), signal);
      const { width, height } = page.getViewport({ scale: pixelsPerPoint });
      const largest = Math.min(Math.sqrt(canvasPixels / (width * height)), canvasSide / Math.max(width, height));
      const viewport = page.getViewport({ scale: pixelsPerPoint * Math.min(scaleFor({ width, height }), largest) });
      const canvas = document.createElement("canvas");
      [canvas.width, canvas.height] = [Math.ceil(viewport.width), Math.ceil(viewport.height)];
      const before = omissions;
      const rendering = page.render({ canvas, viewport });
      await waitFor(rendering.promise, signal).finally(() => {
        rendering.cancel();
        // Otherwise the images of every page that was seen stay in memory.
        page.cleanup();
      });
      if (omissions > before) incomplete.add(number);
      return { drawn: canvas, width, height, incomplete: incomplete.has(number) };
    },
  };
}
