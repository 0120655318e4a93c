import { dwgPreview, largestJpeg, sketchUpPreview } from "../../electron/engine/show/preview-bytes";
import { requireDrawableSvg } from "../../electron/engine/show/svg";
import { readText } from "../../electron/engine/show/text";
import { directoriesOf } from "../../electron/engine/show/tiff-directories";
import { memorySource } from "../../shared/io/byte-source";
import { dwgWith, jpegMarkers, tiffOf } from "../testing/shown-files";
import type { FuzzTarget } from "./target";

const page = { width: 2, height: 1, pixels: [0, 255] };

// TIFF's pixels are left out: their decoder is a library, and runs on a thread that is stopped when it hangs.
export const targets: FuzzTarget[] = [
  {
    name: "show",
    seeds: async () => [
      Buffer.concat([tiffOf([page, page]), jpegMarkers(16), jpegMarkers(64, 0xc3)]),
      dwgWith(2, Buffer.alloc(64, 8)),
      Buffer.from("SketchUp CDib \x89PNG....IEND....", "latin1"),
      Buffer.from(
        '<?xml version="1.0" encoding="latin1"?><svg><g id="a"><path mask="url(#a)"/></g><use href="#a"/></svg>',
      ),
      Buffer.from("\ufeffRaum;Fläche\r\n", "utf16le"),
    ],
    async run(bytes) {
      directoriesOf(bytes);
      largestJpeg(bytes);
      sketchUpPreview(bytes);
      await dwgPreview(memorySource(bytes));
      await readText(memorySource(bytes), 64);
      requireDrawableSvg(bytes, 1000);
    },
  },
];
