import strict from "../../assets/policies/strict.json";
import { parseStoredDeposit } from "../../shared/deposit/stored";
import { parseJson } from "../../shared/io/json";
import { readPolicyJson } from "../../shared/review/policy-file";
import { obstacles } from "../../shared/review/readiness";
import { reportHtml } from "../../shared/sip/report/report";
import type { FuzzTarget } from "./target";
import { readFile } from "node:fs/promises";
import path from "node:path";

export const targets: FuzzTarget[] = [
  {
    name: "deposit",
    seeds: async () => [await readFile(path.join(__dirname, "../../e2e/fixtures/v1/house.datestone"))],
    async run(bytes) {
      const { rest, files } = parseStoredDeposit(bytes, "fuzz.datestone");
      // What opens must also be usable.
      const deposit = { ...rest, files };
      return [obstacles(deposit), reportHtml(deposit, { created: deposit.created, previews: new Map() })];
    },
  },
  {
    name: "policy",
    seeds: async () => [
      Buffer.from(JSON.stringify({ ...strict, qualityLimits: { noiseMetres: 0.005 }, ids: ["a.ids"] })),
    ],
    run: async (bytes) => readPolicyJson(parseJson(bytes, "fuzz.json", ""), "fuzz.json"),
  },
];
