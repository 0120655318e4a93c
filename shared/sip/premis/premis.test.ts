import { randomUUID } from "node:crypto";
import { writeFileSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { depositOfNames } from "../../../scripts/testing/deposits";
import { importPremis } from "../../../scripts/testing/ingest/archivematica-premis";
import { hasReference, officialSchemaFaults } from "../../../scripts/testing/reference";
import { scratchFolder } from "../../../scripts/testing/scratch";
import type { Inspection } from "../../formats/inspection";
import { childrenNamed, descendantsNamed, parseXml, type XmlElement } from "../../xml/parse";
import type { ProfileName } from "../layout";
import { planners } from "../profiles/planners";
import { describeSip, type Sip } from "../sip";
import type { PremisEvent } from "./event";

const created = "2024-06-01T00:00:00.000Z";
const sha256 = "0".repeat(64);
const format = {
  puid: null,
  name: "Text",
  version: null,
  basis: "none",
  mimeType: "text/plain",
  family: "other",
} as const;
const typed = (...texts: string[]) => texts.map((text) => ({ text, origin: { kind: "typed" as const } }));
const texts = (parent: XmlElement, name: string) => descendantsNamed(parent, name).map(({ text }) => text);

function packageEvent(type: string, version: string): PremisEvent {
  const agents = [{ agent: { name: "Datestone", type: "software" as const, version }, role: "executing program" }];
  return { id: randomUUID(), type, time: created, detail: `A ${type}.`, agents, files: [] };
}

/** One file for each licence, of which the empty one is none. */
function sipOf(licences: string[], further: PremisEvent[] = []): Sip {
  const named = depositOfNames(licences.map((_, at) => `${at}.txt`));
  const files = named.files.map((file, at) => {
    const inspection: Inspection = { path: file.path, bytes: 1, sha256, status: "unchecked", findings: [], format };
    return { ...file, inspection, description: { ...file.description, license: typed(licences[at]) } };
  });
  const deposit = { ...named, files, asset: { ...named.asset, rightsDetails: typed("Listed", "Design: <Office>") } };
  const request = { id: randomUUID(), created, name: "mill", furtherDigests: [], renames: [], previews: new Map() };
  const sip = describeSip(deposit, { ...request, profile: "bagit" }, randomUUID);
  const eventsByFile = new Map(sip.eventsByFile).set("", [...further, ...sip.eventsByFile.get("")!]);
  return { ...sip, events: [...further, ...sip.events], eventsByFile };
}

function written(sip: Sip, profile: ProfileName, place: string): string {
  const document = planners[profile](sip).documents.find((each) => each.path === place)!;
  return [...document.content(() => ({ bytes: 1, digests: { sha256, md5: "0" } }))].join("");
}

function transferPremis(sip: Sip): XmlElement {
  const text = written(sip, "archivematica", "metadata/premis.xml");
  expect(importPremis(Buffer.from(text), new Set(sip.files.map((file) => `objects/${file.path}`)))).toEqual([]);
  return parseXml(text, "premis.xml");
}

const [by, inCopyright] = [
  "https://creativecommons.org/licenses/by/4.0/",
  "http://rightsstatements.org/vocab/InC/1.0/",
];
const history = [{ ...packageEvent("deletion", "0.1"), ofFileThatLeft: true }, packageEvent("appraisal", "0.2")];

test("files of one licence share a rights statement, and a mere statement is not called a licence", () => {
  const sip = sipOf([by, inCopyright, "", by]);
  const statements = descendantsNamed(transferPremis(sip), "rightsStatement");
  const [first, second, , fourth] = sip.files.map(({ id }) => id);
  const units = ["rightsBasis", "licenseTerms", "otherRightsNote", "linkingObjectIdentifierValue"];
  expect(statements.map((statement) => units.flatMap((unit) => texts(statement, unit)))).toEqual([
    ["other", "Listed", sip.building.iri],
    ["other", "Design: <Office>", sip.building.iri],
    ["license", by, first, fourth],
    ["other", inCopyright, second],
  ]);
});

test("rights.csv has at most one row for a file and a basis", () => {
  const building = "Rights in the building: Listed\nRights in the building: Design: <Office>";
  expect(written(sipOf([by, inCopyright]), "bagit", "data/metadata/rights.csv").split("\r\n")).toEqual([
    "file,basis,terms,note,doc_id_type,doc_id_value",
    `data/objects/0.txt,license,${by},,URI,${by}`,
    `data/objects/0.txt,other,,"${building}",,`,
    `data/objects/1.txt,other,,"${inCopyright}\n${building}",URI,${inCopyright}`,
    "",
  ]);
});

test("the removal of a file is on record, and Archivematica does not enter it for the files that remain", () => {
  const premis = transferPremis(sipOf(["", ""], history));
  const imported = childrenNamed(premis, "event").map((event) => texts(event, "eventType")[0]);
  expect(imported).toContain("appraisal");
  expect(imported).not.toContain("deletion");
  expect(texts(premis, "eventType")).toContain("deletion");
  expect(texts(premis, "agentVersion")).toEqual(expect.arrayContaining(["0.1", "0.2"]));
});

test("many events of the package are not multiplied by many files", () => {
  const comments = Array.from({ length: 150 }, () => packageEvent("annotation", "0.1"));
  const premis = transferPremis(sipOf(Array<string>(150).fill(""), comments));
  expect(texts(premis, "eventType").filter((type) => type === "annotation")).toHaveLength(150);
  expect(texts(premis, "linkingObjectIdentifierValue").length).toBeLessThan(1000);
});

test("the documentation of a large E-ARK package keeps what its representations lack", () => {
  const sip = sipOf(Array<string>(1001).fill(""), history);
  const premis = parseXml(written(sip, "eark", "documentation/premis.xml"), "premis.xml");
  expect(texts(premis, "eventType")).toEqual(["deletion", "appraisal", "information package creation"]);
  expect(texts(premis, "otherRightsNote")).toContain("Listed");
});

test.skipIf(!hasReference)("rights and enclosed events are valid by the official schemas in ../shared", () => {
  const [sip, folder] = [sipOf([by, inCopyright, "Ask the office", ""], history), scratchFolder()];
  const places = [
    ["archivematica", "metadata/premis.xml"],
    ["rosetta", "content/ie1.xml"],
  ] as const;
  for (const [profile, place] of places) writeFileSync(path.join(folder, profile), written(sip, profile, place));
  expect(officialSchemaFaults(places.map(([profile]) => path.join(folder, profile)))).toBe("");
});
