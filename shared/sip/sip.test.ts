import { randomUUID } from "node:crypto";
import { expect, test } from "vitest";
import { emptyDeposit, type DepositFile } from "../deposit/deposit";
import { addFiles } from "../deposit/files";
import { descendantsNamed, parseXml } from "../xml/parse";
import type { FixityOf } from "./plan";
import { planEark } from "./profiles/eark";
import { describeSip, type Sip } from "./sip";

const [created, sha256] = ["2026-01-01T00:00:00.000Z", "0".repeat(64)];

function fileAt(source: string, path: string): DepositFile {
  const format = { puid: null, name: "E57", version: null, basis: "content", mimeType: "", family: "e57" } as const;
  const inspection: DepositFile["inspection"] = { path, bytes: 1, sha256, status: "valid", format, findings: [] };
  return { id: randomUUID(), path, source, bytes: 1, modified: created, inspection, inspected: null, description: {} };
}

function sipOf(files: DepositFile[]): Sip {
  const { deposit } = addFiles(emptyDeposit(randomUUID(), created), { files, omissions: [] });
  const request = { id: randomUUID(), created, name: "mill", furtherDigests: [], renames: [], previews: new Map() };
  return describeSip(deposit, { ...request, profile: "eark" }, randomUUID);
}

test("a number that a file or its folder got on being added is recorded, and one that it came with is not", () => {
  const { events } = sipOf([
    fileAt("/may/hall.e57", "hall.e57"),
    fileAt("/june/hall.e57", "hall.e57"),
    fileAt("/may/scans/porch.e57", "scans/porch.e57"),
    fileAt("C:\\june\\scans\\porch.e57", "scans/porch.e57"),
    fileAt("/may/roof (2).e57", "roof (2).e57"),
    fileAt("/may/old (2)/roof.e57", "old (2)/roof.e57"),
  ]);
  expect(events.flatMap(({ type, notes }) => (type === "filename change" ? notes : []))).toEqual([
    'Original name: "hall.e57"; new name: "hall (2).e57"',
    'Original name: "scans/porch.e57"; new name: "scans (2)/porch.e57"',
  ]);
});

test("E-ARK: no entity bears a label that CSIP keeps for its own divisions", () => {
  const names = ["Documentation", "Schemas", "Representations", "Metadata", "Hall"];
  const files = names.map((text, index): DepositFile => ({
    ...fileAt(`/${index}.e57`, `${index}.e57`),
    description: { name: [{ text, origin: { kind: "typed" } }] },
  }));
  const fixityOf: FixityOf = () => ({ bytes: 1, digests: { sha256 } });
  const pieces = planEark(sipOf(files)).documents.at(-1)!.content(fixityOf) as Iterable<string>;
  const mets = parseXml(new TextEncoder().encode([...pieces].join("")), "METS.xml");
  const [, entities] = descendantsNamed(mets, "structMap");
  expect(entities.children[0].children.map(({ attributes }) => attributes.LABEL)).toEqual([
    "Documentation (0.e57)",
    "Schemas (1.e57)",
    "Representations (2.e57)",
    "Metadata (3.e57)",
    "Hall",
  ]);
});
