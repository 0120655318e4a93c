import { randomUUID } from "node:crypto";
import { expect, test } from "vitest";
import { describedDeposit, readFileOf } from "../../../scripts/testing/deposits";
import { packagingLimits } from "../../limits";
import { descendantsNamed, parseXml } from "../../xml/parse";
import { describeSip } from "../sip";
import { planRosetta } from "./rosetta";

test("more documents than one entity should hold go on in a further entity", () => {
  const format = { puid: null, name: "Text", version: null, basis: "content", mimeType: "", family: "other" } as const;
  const count = packagingLimits.rosettaEntityFiles + 2;
  const files = Array.from({ length: count }, (_, at) => readFileOf(`${String(at).padStart(5, "0")}.txt`, { format }));
  const created = "2026-01-01T00:00:00.000Z";
  const request = { id: randomUUID(), created, name: "mill", furtherDigests: [], renames: [], previews: new Map() };
  const { documents } = planRosetta(
    describeSip(describedDeposit(files), { ...request, profile: "rosetta" }, randomUUID),
  );

  const entities = documents.filter(({ path }) => path.startsWith("content/"));
  expect(entities.map(({ path }) => path)).toEqual(["content/ie1.xml", "content/ie2.xml"]);
  const pieces = entities[1].content(() => ({ bytes: 1, digests: { sha256: "0".repeat(64) } })) as Iterable<string>;
  const mets = parseXml(new TextEncoder().encode([...pieces].join("")), "ie2.xml");
  expect(descendantsNamed(mets, "FLocat")).toHaveLength(2);
  expect(descendantsNamed(mets, "title")[0].text).toContain("Accompanying documents (2/2)");
});
