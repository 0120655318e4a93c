import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { formatSamples } from "../scripts/testing/format-samples";
import { hasReference, referencePath } from "../scripts/testing/reference";
import { identify } from "../shared/identify/identify";
import { memorySource } from "../shared/io/byte-source";
import type { Suite } from "./measure";

const ascending = (a: number, b: number): number => a - b;

async function medianMilliseconds(work: () => unknown): Promise<number> {
  const times: number[] = [];
  for (let round = 0; round < 15; round++) {
    const start = performance.now();
    await work();
    times.push(performance.now() - start);
  }
  return times.sort(ascending)[7];
}

function ordinaryFiles(): [name: string, content: Uint8Array][] {
  if (!hasReference) return formatSamples;
  const folder = referencePath("corpus/identify");
  return readdirSync(folder).map((name) => [name, readFileSync(`${folder}/${name}`)]);
}

/** Identification of files in memory, once the registry is loaded. It should take 2 ms at most. */
export const run: Suite = async (report) => {
  const times: [name: string, milliseconds: number][] = [];
  for (const [name, content] of ordinaryFiles()) {
    times.push([name, await medianMilliseconds(() => identify(memorySource(content), name))]);
  }
  times.sort((a, b) => a[1] - b[1]);
  const megabyte = Buffer.alloc(1e6, 1);
  const hashing = await medianMilliseconds(() => createHash("sha256").update(megabyte).digest());
  for (const [which, share] of Object.entries({ median: 0.5, "95th percentile": 0.95, slowest: 1 })) {
    const [name, milliseconds] = times[Math.floor(share * (times.length - 1))];
    report({
      name: `Identify an ordinary file, ${which} of ${times.length}`,
      value: milliseconds,
      unit: "ms",
      target: share < 1 ? 2 : undefined,
      detail: `${name}; ${(milliseconds / hashing).toFixed(2)} × the SHA-256 of 1 MB`,
    });
  }
};
