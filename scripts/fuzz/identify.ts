import { identify } from "../../shared/identify/identify";
import { memorySource } from "../../shared/io/byte-source";
import { formatSamples, textSamples } from "../testing/format-samples";
import type { FuzzTarget } from "./target";

const textExtensions = ["txt", "json", "xml", "html", "stl", "pts", "ptx", "xyz"];

export const targets: FuzzTarget[] = [
  {
    name: "identify",
    seeds: async () => formatSamples.map(([, content]) => content),
    run: (bytes) => identify(memorySource(bytes), "file.ifczip"),
  },
  {
    name: "identify-text",
    seeds: async () => textSamples.map(([, text]) => Buffer.from(text)),
    async run(bytes) {
      for (const extension of textExtensions) await identify(memorySource(bytes), `file.${extension}`);
    },
  },
];
