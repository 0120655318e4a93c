import type { DepositFile } from "../../../shared/deposit";
import { showLimits } from "../../../shared/limits";
import { askToShow } from "./ask";
import { pictureOf, type Picture } from "./picture";

const width = showLimits.thumbnailSide;
const height = width * 0.75;

async function firstPage(path: string, size: number, signal: AbortSignal): Promise<Picture> {
  const closed = new AbortController();
  const close = (): void => closed.abort();
  signal.addEventListener("abort", close);
  try {
    const { openPdf } = await import("./pdf");
    const pdf = await openPdf(path, size, showLimits.thumbnailSeconds, closed.signal);
    return await pdf.draw(1, (page) => (2 * width) / page.width, closed.signal);
  } finally {
    signal.removeEventListener("abort", close);
    close();
  }
}

function writeLines(context: CanvasRenderingContext2D, text: string): void {
  context.fillStyle = "#333";
  context.font = "11px monospace";
  text.split(/\r\n?|\n/, 9).forEach((line, i) => context.fillText(line.slice(0, 40), 8, 17 + 12 * i));
}

/** A small JPEG as a data URL, or null if the file has nothing to show. */
export async function thumbnailOf(file: DepositFile, signal: AbortSignal): Promise<string | null> {
  const shown = await askToShow(file, { page: 1, thumbnail: true }, signal);
  if (shown.kind === "none") return null;
  const canvas = Object.assign(document.createElement("canvas"), { width, height });
  const context = canvas.getContext("2d", { willReadFrequently: true }) as CanvasRenderingContext2D;
  context.fillStyle = "white";
  context.fillRect(0, 0, width, height);
  if (shown.kind === "text") writeLines(context, shown.text);
  else {
    const picture = await (shown.kind === "pdf"
      ? firstPage(file.source, shown.size, signal)
      : pictureOf(shown, { side: 2 * width, pixels: showLimits.thumbnailPixels }, signal));
    const scale = Math.max(width / picture.width, height / picture.height);
    const [across, down] = [picture.width * scale, picture.height * scale];
    // A document is known by its top, and a photograph by its middle.
    const isDocument = shown.kind === "pdf" || (shown.kind === "image" && shown.embedded);
    context.imageSmoothingQuality = "high";
    context.drawImage(picture.drawn, (width - across) / 2, isDocument ? 0 : (height - down) / 2, across, down);
  }
  return canvas.toDataURL("image/jpeg", 0.85);
}
