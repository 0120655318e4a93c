import { identify } from "../../shared/identify/identify";
import { memorySource } from "../../shared/io/byte-source";
import { formatSamples } from "../testing/format-samples";
import type { FuzzTarget } from "./target";

export const targets: FuzzTarget[] = [
  {
    name: "identify",
    seeds: async () => formatSamples.map(([, content]) => content),
    run: (bytes) => identify(memorySource(bytes), "file.ifczip"),
  },
];
