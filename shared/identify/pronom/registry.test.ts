import { readFileSync } from "node:fs";
import { beforeAll, describe, expect, it } from "vitest";
import { compileRegistry } from "../../../scripts/pronom/compile";
import { readSignatureFiles, type SignatureFiles } from "../../../scripts/pronom/signature-files";
import { hasReference, referencePath } from "../../../scripts/testing/reference";
import { skeletonsOf } from "../../../scripts/testing/skeletons";
import { memorySource } from "../../io/byte-source";
import { identify } from "../identify";
import { entries } from "./registry";

/** PRONOM gives these no priority over the format that they are built on. */
const tied = (...puids: string[]): string[] => puids.map((puid) => `${puid} or another`);
const alwaysTied = tied("fmt/2081", "fmt/2090", "fmt/2091");

/** IFC is told by reading its header, and the filling of a skeleton is neither STEP nor XML. */
const expectedMisses = {
  least: [...alwaysTied, ...tied("x-fmt/389", "x-fmt/396", "x-fmt/397"), "fmt/663"],
  most: [...alwaysTied, "fmt/659", "fmt/663", "fmt/699", "fmt/700"],
};

describe.skipIf(!hasReference)("PRONOM's registry in ../shared", () => {
  let registry: SignatureFiles;
  beforeAll(() => void (registry = readSignatureFiles(referencePath("schemas/pronom"))), 60_000);

  it("compiles to the table that is shipped", () => {
    expect(JSON.stringify(compileRegistry(registry).formats) === JSON.stringify(entries)).toBe(true);
  });

  it.each(["least", "most"] as const)(
    "gives each signature's skeleton its own id (%s)",
    { timeout: 120_000 },
    async (extreme) => {
      const missed = new Set<string>();
      let count = 0;
      for (const registered of registry.formats) {
        const { puid, extensions } = registered;
        for (const bytes of skeletonsOf(registered, extreme)) {
          const { format } = await identify(memorySource(bytes), `skeleton.${extensions[0] ?? "unlisted"}`);
          if (format.puid !== puid) missed.add(format.candidates?.includes(puid) ? `${puid} or another` : puid);
          count++;
        }
      }
      expect(count).toBe(2242 + 310);
      expect(missed).toEqual(new Set(expectedMisses[extreme]));
    },
  );

  it("gives ordinary files the expected id and a media type, with no finding", async () => {
    const rows = readFileSync(referencePath("corpus/identify/expected.tsv"), "utf8").trim().split("\n").slice(1);
    expect(rows.length).toBeGreaterThanOrEqual(70);
    for (const [file, puid, basis] of rows.map((row) => row.split("\t"))) {
      const identified = await identify(memorySource(readFileSync(referencePath("corpus/identify", file))), file);
      const format = { puid, basis: basis === "container" ? "signature" : basis };
      expect.soft(identified, file).toMatchObject({ format, findings: [] });
      expect.soft(identified.format.mimeType, file).not.toBe("application/octet-stream");
      if (file.endsWith(".m4a")) expect(identified.format.mimeType).toBe("audio/mp4");
    }
  });
});
