import { zipSync } from "fflate";
import { identify } from "../../shared/identify/identify";
import { memorySource } from "../../shared/io/byte-source";
import { compoundFile } from "../testing/compound-file";
import { formatSamples, textSamples } from "../testing/format-samples";
import type { FuzzTarget } from "./target";

const textExtensions = ["txt", "json", "xml", "html", "stl", "pts", "ptx", "xyz", "ifcx", "gdoc"];
const contentTypes = 'ContentType="application/vnd.openxmlformats-officedocument.wordprocessingml.document.main+xml"';

export const targets: FuzzTarget[] = [
  {
    name: "identify",
    seeds: async () => formatSamples.map(([, content]) => content),
    run: (bytes) => identify(memorySource(bytes), "file.ifczip"),
  },
  {
    name: "identify-containers",
    seeds: async () => [
      zipSync({ "[Content_Types].xml": Buffer.from(contentTypes), "word/document.xml": Buffer.from("<a/>") }),
      zipSync({ "META-INF/manifest.xml": Buffer.from("<a/>"), "content.xml": Buffer.from("<a/>") }, { level: 0 }),
      compoundFile({
        WordDocument: Buffer.alloc(5000, 1),
        CompObj: Buffer.alloc(120, 1),
        "ObjectPool/1": Buffer.alloc(9),
      }),
      ...formatSamples.filter(([name]) => name.endsWith(".rfa")).map(([, content]) => content),
    ],
    run: (bytes) => identify(memorySource(bytes), "file.docx"),
  },
  {
    name: "identify-text",
    seeds: async () => textSamples.map(([, text]) => Buffer.from(text)),
    async run(bytes) {
      for (const extension of textExtensions) await identify(memorySource(bytes), `file.${extension}`);
    },
  },
];
