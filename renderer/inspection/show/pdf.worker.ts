// PDF.js's own worker. It leaves out what it cannot draw and says so only on the console, so that is passed on.
import "pdfjs-dist/legacy/build/pdf.worker.mjs";

const omission =
  /exceeded maximum allowed size|Unable to decode image|ignoring (errors during|XObject|pattern|shading|sub-stream|the rest)|Invalid stream/i;

console.warn = (message: unknown) => {
  if (omission.test(String(message))) postMessage({ omitted: true });
};
