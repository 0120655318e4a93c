import { compareProperties } from "../../shared/compare/compare";
import { scanColumn, type SignificantProperties } from "../../shared/compare/properties";
import { readXcdl, xcdlOf } from "../../shared/compare/xcdl";
import { unattendedJob } from "../../shared/io/job";
import { xmlDocument } from "../../shared/xml/write";
import type { FuzzTarget } from "./target";

const nothing = { fileName: "a", sha256: "0", damaged: false, scans: [], images: [], samples: [], products: [] };
const originals: SignificantProperties[] = [
  {
    ...nothing,
    kind: "e57",
    file: {
      pointCount: 2,
      validPointCount: 2,
      bounds: [0, 0, 0, 1, 1, 1],
      "attribute:intensity": 2,
      "attribute:nor:normalX": 2,
      "attribute:nor:normalY": 2,
      "attribute:nor:normalZ": 2,
    },
    scans: [
      {
        name: "North",
        validPointCount: 2,
        position: [1, 2, 3],
        rotation: [1, 0, 0, 0],
        "limits:intensity": [0, 1],
        "step:intensity": 0.5,
      },
    ],
    images: [{ content: "ab", scanIndex: 0, camera: [0.5, 2] }],
    samples: [
      {
        cellMetres: 0.004,
        threshold: 1,
        attributes: ["intensity", "nor:normalX", "nor:normalY", "nor:normalZ", scanColumn],
        rows: Float64Array.of(0, 0, 0, 0.5, 0, 0, 1, 0, 1, 1, 1, NaN, 1, 0, 0, 0),
      },
    ],
  },
  {
    ...nothing,
    kind: "ifc",
    file: { "count:walls": 1, "unit:LENGTHUNIT": "METRE", "geo:site position": [52, 9], "geo:map origin": [1, 2, 3] },
    products: [
      {
        globalId: "1",
        type: "IfcWall",
        name: "Gable",
        placement: [0, 0, 0, 1, 0, 0, 0, 0, 1],
        aspects: "a1 Name\nb2 shape",
        statements: "a1 Name\nc3,d4@e5 shape",
      },
    ],
    content: {
      bundles: new Map([["c3", "f6,g7"]]),
      remainder: [{ entity: "IfcTask", name: "Dig", aspect: "", isUnused: false, key: "h8", statements: ["c3", "i9"] }],
    },
  },
];

export const targets: FuzzTarget[] = [
  {
    name: "xcdl",
    seeds: async () => originals.map((properties) => new TextEncoder().encode(xmlDocument(xcdlOf(properties)))),
    run: async (bytes) => {
      const read = readXcdl(bytes, "record.xcdl");
      const original = originals[read.kind === "e57" ? 0 : 1];
      for (const [a, b] of [
        [read, original],
        [original, read],
      ]) {
        const { similarity } = await compareProperties(a, b, 0.001, unattendedJob());
        if (!(similarity >= 0 && similarity <= 1)) throw new Error(`The similarity is ${similarity}.`);
      }
    },
  },
];
