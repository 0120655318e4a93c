import { execFileSync, spawnSync } from "node:child_process";
import { randomUUID } from "node:crypto";
import { appendFileSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { Parser } from "n3";
import Papa from "papaparse";
import { afterAll, beforeAll, describe, expect, test, vi } from "vitest";
import { ingestProblems } from "../../../scripts/testing/ingest";
import {
  digestOf,
  filesIn,
  requiredSettings,
  smallProject,
  smallScan,
  textAt,
  writeTree,
} from "../../../scripts/testing/packages";
import { hasReference, officialSchemaFaults, referencePath } from "../../../scripts/testing/reference";
import { scratchFolder } from "../../../scripts/testing/scratch";
import { decisionScope, signedValues } from "../../../shared/deposit/decisions";
import { emptyDeposit, type Decision, type Deposit } from "../../../shared/deposit/deposit";
import { fillFromFiles } from "../../../shared/describe/fill";
import { significantProperties } from "../../../shared/formats/views";
import { unattendedJob } from "../../../shared/io/job";
import { profileNames, type ProfileName } from "../../../shared/sip/layout";
import { childAt, childrenNamed, descendantsNamed, parseXml, type XmlElement } from "../../../shared/xml/parse";
import { gatherFiles } from "../deposit/gather";
import { applyDescriptionOptions } from "../describe/apply-options";
import { verifyPackage } from "../sip/read-package";
import { reopenPackage } from "../sip/reopen-package";
import { exportDeposit } from "./export-deposit";
import { withAllInspected } from "./inspect-deposit";

const job = unattendedJob();
const root = mkdtempSync(path.join(tmpdir(), "datestone-profiles-"));
const source = path.join(root, "private-source");
const at = (profile: ProfileName, ...parts: string[]) => path.join(root, profile, ...parts);
const xmlAt = (profile: ProfileName, name: string) => parseXml(readFileSync(at(profile, name)), name);
const exportAs = (given: Deposit, profile: ProfileName, out: string) =>
  exportDeposit(
    given,
    { profile, furtherDigests: profile === "bagit" ? ["md5", "sha512"] : [], safeNames: false },
    out,
    job,
  );
const text = (parent: XmlElement, name: string) => descendantsNamed(parent, name)[0]?.text;
const curator = { name: "A. Curator", type: "person", uri: "https://example.org/people/1" } as const;
let deposit: Deposit;

/** A deposit with everything in it that a package can record. */
async function richDeposit(): Promise<Deposit> {
  writeTree(source, {
    ...(await smallProject()),
    "scans/thin ü+1.e57": await smallScan(30),
    "scans/porch.e57": await smallScan(60),
    "Thumbs.db": "",
  });
  const gathered = { ...emptyDeposit(randomUUID(), "2024-06-01T00:00:00Z"), ...(await gatherFiles([source], job)) };
  const filled = fillFromFiles(await withAllInspected(gathered, job), randomUUID);
  const described = (await applyDescriptionOptions(filled, { set: requiredSettings })).deposit;
  const [model, , hall, porch, thin] = described.files;
  const time = "2024-06-02T10:00:00.000Z";
  const decided = (file: typeof hall | null, note: string) => ({
    id: randomUUID(),
    time,
    agent: curator,
    note,
    ...decisionScope(file),
  });
  const decisions: Decision[] = [
    { ...decided(hall, "Only copy <left>"), kind: "accept-file", findings: [] },
    {
      ...decided(model, "For other bytes"),
      sha256: "0".repeat(64),
      kind: "accept-finding",
      finding: "x",
      findings: [],
    },
    { ...decided(null, "Seen"), kind: "comment", finding: null },
    { ...decided(null, ""), kind: "confirm-value", element: "asset.name", value: "Mill" },
    { ...decided(hall, "Typo"), kind: "correct-value", element: "object.name", value: "Hall", previous: "Hal" },
    { ...decided(null, "Fine"), kind: "sign-off", values: signedValues(described) },
  ];
  const ends = (file: typeof hall) => ({ fileId: file.id, sha256: file.inspection!.sha256 });
  const blank = {
    generalPurpose: "",
    specificPurpose: "",
    method: "",
    technique: "",
    software: "",
    end: null,
    inputs: [],
  };
  const origin = { kind: "imported", from: path.join(source, "sheet.csv") } as const;
  return {
    ...described,
    submitter: { name: "Survey office", type: "organization" },
    decisions,
    relations: [
      { kind: "same-entity", from: thin.id, to: hall.id },
      { kind: "derived-from", from: thin.id, to: hall.id },
      { kind: "part-of", from: porch.id, to: hall.id },
    ],
    activities: [
      {
        ...blank,
        id: randomUUID(),
        type: "capture",
        name: "Survey",
        device: "Scanner 1",
        actors: [curator],
        start: "2024-05-06",
        outputs: [hall.id],
        origin,
      },
      {
        ...blank,
        id: randomUUID(),
        type: "processing",
        name: "Undated",
        device: "",
        actors: [],
        start: null,
        outputs: [],
        origin,
      },
    ],
    comparisons: [
      {
        id: randomUUID(),
        time,
        original: ends(hall),
        derivative: ends(thin),
        similarity: 0.5,
        toleranceMetres: 0.001,
        losses: ["Points"],
      },
    ],
    exportAnswers: {
      "edm.dataProvider": "City archive",
      "edm.provider": "City archive",
      "edm.rights": "http://creativecommons.org/licenses/by/4.0/",
      "edm.isShownAt": "https://example.org/mill",
      "eark.submissionAgreement": "SA-7",
      "rosetta.accessPolicy": "AR_1",
    },
    exports: [{ packageId: "earlier", time, profile: "bagit", path: path.join(source, "earlier") }],
  };
}

beforeAll(async () => {
  vi.stubEnv("DATESTONE_HOME", path.join(root, "home"));
  deposit = await richDeposit();
  for (const profile of profileNames) {
    await exportAs(deposit, profile, at(profile));
    await exportAs(deposit, profile, `${at(profile)}.zip`);
  }
});

afterAll(() => {
  vi.unstubAllEnvs();
  rmSync(root, { recursive: true });
});

test.skipIf(!hasReference)("every XML document of every profile is valid by the official schemas in ../shared", () => {
  const documents = profileNames.flatMap((profile) => filesIn(at(profile)).map((name) => at(profile, name)));
  const distinct = new Map(documents.filter((name) => name.endsWith(".xml")).map((name) => [textAt(name), name]));
  // check-xml knows neither a PREMIS event that stands alone nor RODA's Dublin Core.
  const known = [...distinct].flatMap(([content, name]) =>
    /^.*\n<(simpledc|premis:event)\b/.test(content) ? [] : name,
  );
  expect(officialSchemaFaults(known)).toBe("");
  const [event, schema] = [
    at("eark", "metadata/preservation/event-1.xml"),
    referencePath("schemas/xsd/premis/premis.xsd"),
  ];
  expect(spawnSync("xmllint", ["--nonet", "--noout", "--schema", schema, event]).status).toBe(0);
});

describe.each(profileNames)("%s", (profile) => {
  test("every original is there byte for byte, with all records, and no path of this computer", () => {
    const names = filesIn(at(profile));
    const digests = names.map((name) => digestOf(readFileSync(at(profile, name))));
    for (const { source } of deposit.files) expect(digests).toContain(digestOf(readFileSync(source)));
    const records = ["buildm.xml", "buildm.ttl", "dc.xml", "carare.xml", "edm.xml", "premis.xml", "report.html"];
    const others = [
      "house.ifc.ifcm.xml",
      "hall.e57.e57m.xml",
      "buildm.xsd",
      "ifcm.xsd",
      "e57m.xsd",
      "technical.ttl",
      "hall.e57.png",
      "house.ifc.png",
    ];
    expect(names.map((name) => path.basename(name))).toEqual(expect.arrayContaining([...records, ...others]));
    for (const name of names) expect(textAt(at(profile, name)), name).not.toContain("private-source");
    for (const name of names.filter((each) => each.endsWith(".ttl"))) {
      expect(new Parser().parse(textAt(at(profile, name))).length).toBeGreaterThan(0);
    }
  });

  test("unzip accepts the ZIP, which unpacks to the same valid package", async () => {
    const scratch = scratchFolder();
    execFileSync("unzip", ["-q", `${at(profile)}.zip`, "-d", scratch], { env: { ...process.env, LC_ALL: "C.UTF-8" } });
    const top = profile === "archivematica" ? "" : `${profile}/`;
    expect(filesIn(scratch)).toEqual(filesIn(at(profile)).map((name) => top + name));
    for (const given of [path.join(scratch, top), `${at(profile)}.zip`]) {
      expect(await verifyPackage(given)).toMatchObject({ profile, valid: true, findings: [] });
    }
  });

  test("verify names each missing, extra and altered file", async () => {
    const copy = path.join(scratchFolder(), profile);
    execFileSync("cp", ["-r", at(profile), copy]);
    const named = (end: string) => filesIn(copy).find((name) => name.endsWith(end))!;
    const [missing, altered, record] = [named("/hall.e57"), named("/notes.txt"), named("/buildm.xml")];
    const extra = `${path.posix.dirname(altered)}/new.txt`;
    rmSync(path.join(copy, missing));
    writeFileSync(path.join(copy, altered), "Measured in Mai.\n");
    appendFileSync(path.join(copy, record), " ");
    writeFileSync(path.join(copy, extra), "");
    const { valid, findings } = await verifyPackage(copy);
    expect(valid).toBe(false);
    expect(
      findings.flatMap(({ code, path }) => (code === "package-oxum-differs" ? [] : `${code} ${path}`)).sort(),
    ).toEqual(
      [
        `package-file-missing ${missing}`,
        `package-file-extra ${extra}`,
        `package-file-altered ${altered}`,
        `package-file-altered ${record}`,
      ].sort(),
    );
  });

  test.each(["", ".zip"])(
    "reopens%s as the deposit that it was, and amends into a version that points to it",
    async (ending) => {
      const { deposit: reopened } = await reopenPackage(at(profile) + ending, new Set(), job);
      const { asset, decisions, relations, comparisons, omissions } = deposit;
      expect(reopened).toMatchObject({
        asset,
        decisions,
        relations,
        comparisons,
        omissions,
        exports: [],
        previousPackage: { version: 1 },
      });
      expect(reopened.files.map((file) => [file.path, file.modified, digestOf(readFileSync(file.source))])).toEqual(
        deposit.files.map((file) => [file.path, file.modified, file.inspection!.sha256]),
      );
      const out = path.join(scratchFolder(), "second");
      expect(await exportAs(reopened, "bagit", out)).toMatchObject({ valid: true, version: 2 });
      for (const name of ["bag-info.txt", "data/METS.xml", "data/metadata/premis.xml"]) {
        expect(textAt(out, name)).toContain(`urn:uuid:${reopened.previousPackage!.id}`);
      }
    },
  );
});

describe("reopening", () => {
  const record = "data/metadata/datestone.json";
  const withRecord = (edit: (text: string) => string) => {
    const copy = path.join(scratchFolder(), "bag");
    execFileSync("cp", ["-r", at("bagit"), copy]);
    return writeTree(copy, { [record]: edit(textAt(copy, record)) });
  };

  test("refuses a source outside the package, and a record of a newer version", async () => {
    const outside = withRecord((json) => json.replace('"data/objects/notes.txt"', '"../notes.txt"'));
    await expect(reopenPackage(outside, new Set(), job)).rejects.toThrow("leads out of it");
    const newer = withRecord((json) => json.replace('"version":2', '"version":3'));
    await expect(reopenPackage(newer, new Set(), job)).rejects.toThrow("newer Datestone");
  });

  test("forgets the inspection of an altered file", async () => {
    const { deposit: reopened } = await reopenPackage(at("bagit"), new Set(["data/objects/notes.txt"]), job);
    expect(reopened.files.filter(({ inspection }) => !inspection).map((file) => file.path)).toEqual(["notes.txt"]);
  });

  test("takes the recorded file, not a stray twin in the other Unicode form", async () => {
    const [recorded, twin] = ["data/objects/e\u0301.txt", "data/objects/\u00e9.txt"];
    const bag = withRecord((json) => json.replace('"data/objects/notes.txt"', `"${recorded}"`));
    writeTree(bag, { [recorded]: "Measured in May.\n", [twin]: "Measured in June\n" });
    const { deposit: reopened } = await reopenPackage(bag, new Set([twin]), job);
    expect(reopened.files.find((file) => file.path === "notes.txt")?.source).toBe(path.join(bag, recorded));
  });

  test("unpacks a ZIP once, and never over a file that someone has edited since", async () => {
    const unpacked = async () => (await reopenPackage(`${at("bagit")}.zip`, new Set(), job)).unpackedTo!;
    const first = await unpacked();
    expect(await unpacked()).toBe(first);
    writeTree(first, { "data/objects/notes.txt": "Measured in June\n" });
    expect(textAt(await unpacked(), "data/objects/notes.txt")).toBe("Measured in May.\n");
    expect(textAt(first, "data/objects/notes.txt")).toBe("Measured in June\n");
  });

  test("a new version cannot be saved into the old one", async () => {
    const { deposit: reopened } = await reopenPackage(at("eark"), new Set(), job);
    await expect(exportAs(reopened, "eark", at("eark", "v2"))).rejects.toThrow("lies inside the package");
  });
});

describe("a bag", () => {
  // macOS has no coreutils.
  test.skipIf(process.platform === "darwin")("has manifests that coreutils accept", () => {
    for (const algorithm of ["sha256", "sha512", "md5"]) {
      const lists = [`manifest-${algorithm}.txt`, `tagmanifest-${algorithm}.txt`];
      expect(
        execFileSync(`${algorithm}sum`, ["-c", "--strict", ...lists], { cwd: at("bagit"), encoding: "utf8" }),
      ).toContain("data/objects/house.ifc: OK");
    }
  });

  test("nests entities and representations in METS", () => {
    const outline = (div: XmlElement): unknown[] => [div.attributes.TYPE[0], ...childrenNamed(div, "div").map(outline)];
    const top = childAt(xmlAt("bagit", "data/METS.xml"), "structMap", "div")!;
    expect(top.attributes.LABEL).toBe("Mill & <House>");
    expect(outline(top)).toEqual(["i", ["i", ["r"]], ["i", ["i", ["r"]], ["r"], ["r"]], ["r"]]);
  });

  test("has PREMIS objects with fixity, PUID and the technical record, and links that all resolve", () => {
    const premis = xmlAt("bagit", "data/metadata/premis.xml");
    const objects = childrenNamed(premis, "object");
    const count = (type: string) => objects.filter(({ attributes }) => attributes.type === `premis:${type}`).length;
    expect(["intellectualEntity", "representation", "file"].map(count)).toEqual([4, 5, 5]);
    const hall = objects.find((object) => text(object, "originalName") === "data/objects/scans/hall.e57")!;
    expect(text(hall, "messageDigest")).toBe(digestOf(readFileSync(path.join(source, "scans/hall.e57"))));
    expect(text(hall, "formatRegistryKey")).toBe("fmt/643");
    expect(childAt(hall, "objectCharacteristics", "objectCharacteristicsExtension", "e57m")?.namespace).toBe("");
    expect(descendantsNamed(hall, "relationshipSubType").map(({ text }) => text)).toEqual([
      "is included in",
      "has part",
      "is source of",
    ]);
    const values = (name: string) => descendantsNamed(premis, `${name}IdentifierValue`).map(({ text }) => text);
    for (const [link, target] of [
      ["relatedObject", "object"],
      ["linkingObject", "object"],
      ["linkingEvent", "event"],
      ["linkingAgent", "agent"],
    ]) {
      expect(values(target)).toEqual(expect.arrayContaining(values(link)));
    }
  });

  test("has events that Archivematica imports", () => {
    expect(ingestProblems("bagit", at("bagit"))).toEqual([]);
  });

  test("has the significant properties of each scan and model, and none of other files", () => {
    const objects = childrenNamed(xmlAt("bagit", "data/metadata/premis.xml"), "object");
    const propertiesOf = (name: string) => {
      const object = objects.find((each) => text(each, "originalName") === `data/objects/${name}`);
      const pairs = childrenNamed(object, "significantProperties").map(({ children }) =>
        children.map(({ text }) => text),
      );
      return Object.fromEntries(pairs);
    };
    expect(propertiesOf("scans/porch.e57")).toMatchObject({
      "number of scans": "1",
      "number of points": "60",
      "point attributes": "cartesianX, cartesianY, cartesianZ",
      "minimum x y z in metres": "0 0 0",
      "maximum x y z in metres": "6.72 6.49 2.95",
    });
    const storeys = textAt(source, "house.ifc").match(/=IFCBUILDINGSTOREY\(/g)!.length;
    expect(propertiesOf("house.ifc")).toMatchObject({ schema: "IFC4", "number of storeys": String(storeys) });
    expect(propertiesOf("notes.txt")).toEqual({});
    const porch = deposit.files.find((file) => file.path === "scans/porch.e57")!;
    expect(significantProperties({ ...porch.inspection!, status: "damaged" })).toEqual([]);
  });

  test("has a PREMIS event for all that was done and decided", () => {
    const events = childrenNamed(xmlAt("bagit", "data/metadata/premis.xml"), "event");
    const count = (type: string) => events.filter((event) => text(event, "eventType") === type).length;
    const types = [
      "message digest calculation",
      "format identification",
      "metadata extraction",
      "information package creation",
    ];
    expect(types.map(count)).toEqual([5, 5, 4, 1]);
    const of = ({ id }: { id: string }) => events.find((event) => text(event, "eventIdentifierValue") === id)!;
    expect(
      deposit.decisions
        .map(of)
        .map((event) => [text(event, "linkingAgentIdentifierValue"), text(event, "eventOutcome")]),
    ).toEqual(
      ["accepted", "lapsed", undefined, "confirmed", "success", "approved"].map((outcome) => [curator.uri, outcome]),
    );
    expect(text(of(deposit.decisions[0]), "eventOutcomeDetailNote")).toBe("Only copy <left>");
    expect(deposit.activities.map(of).map((event) => [text(event, "eventType"), text(event, "eventDateTime")])).toEqual(
      [
        ["capture", "2024-05-06"],
        ["creation", "unknown"],
      ],
    );
    expect(descendantsNamed(of(deposit.comparisons[0]), "linkingObjectRole").map(({ text }) => text)).toEqual([
      "source",
      "outcome",
    ]);
  });
});

test("E-ARK: the requirements that no schema checks", () => {
  const names = filesIn(at("eark")).filter((name) => name.endsWith("METS.xml"));
  expect(names).toHaveLength(6);
  const ids: string[] = [];
  for (const name of names) {
    const [mets, folder] = [xmlAt("eark", name), path.dirname(at("eark", name))];
    const all = (element: string) => descendantsNamed(mets, element).map(({ attributes }) => attributes);
    const keys = (element: string, wanted: string) =>
      all(element).forEach((found) => expect(Object.keys(found)).toEqual(expect.arrayContaining(wanted.split(" "))));
    expect(mets.attributes).toMatchObject({
      OBJID: path.basename(folder),
      TYPE: "Mixed",
      CONTENTINFORMATIONTYPE: "MIXED",
    });
    expect(all("agent").map(({ TYPE }) => TYPE)).toEqual(["OTHER", "ORGANIZATION"]);
    keys("metsHdr", "CREATEDATE LASTMODDATE OAISPACKAGETYPE");
    keys("mdRef", "LOCTYPE type href MDTYPE MIMETYPE SIZE CREATED CHECKSUM CHECKSUMTYPE");
    keys("file", "ID MIMETYPE SIZE CREATED CHECKSUM CHECKSUMTYPE");
    keys("mptr", "LOCTYPE type href title");
    for (const element of ["dmdSec", "digiprovMD"]) keys(element, "ID CREATED STATUS");
    for (const element of ["fileSec", "fileGrp", "structMap", "div"]) keys(element, "ID");
    for (const { USE } of all("fileGrp")) expect(filesIn(at("eark", USE.toLowerCase()))).not.toEqual([]);

    const map = childAt(mets, "structMap")!;
    expect([map.attributes.TYPE, map.attributes.LABEL, map.children[0].attributes.LABEL]).toEqual([
      "PHYSICAL",
      "CSIP",
      mets.attributes.OBJID,
    ]);
    const divisions = map.children[0].children.map(({ attributes }) => attributes);
    for (const { LABEL } of divisions) expect(filesIn(path.join(folder, LABEL.toLowerCase()))).not.toEqual([]);
    const idsOf = (element: string) => all(element).map(({ ID }) => ID);
    expect([divisions[0].LABEL, divisions[0].ADMID, divisions[0].DMDID ?? ""]).toEqual([
      "Metadata",
      idsOf("digiprovMD").join(" "),
      idsOf("dmdSec").join(" "),
    ]);
    const pointed = [...descendantsNamed(map, "fptr"), ...descendantsNamed(map, "mptr")];
    expect(pointed.map(({ attributes }) => attributes.FILEID ?? attributes.title)).toEqual(idsOf("fileGrp"));
    ids.push(...[...textAt(at("eark", name)).matchAll(/ ID="([^"]+)"/g)].map(([, id]) => id));
  }
  expect(new Set(ids).size).toBe(ids.length);
  expect(textAt(at("eark", "representations/rep3/METS.xml"))).toContain('"data/scans/thin%20%C3%BC%2B1.e57"');
  expect(text(xmlAt("eark", "METS.xml"), "altRecordID")).toBe("SA-7");
  const status = (name: string) =>
    childAt(xmlAt("eark", `representations/${name}/METS.xml`), "structMap", "div")!.attributes.TYPE;
  expect(["rep2", "rep3"].map(status)).toEqual(["ORIGINAL", undefined]);
  expect(textAt(at("eark", "documentation/premis.xml"))).toBe(textAt(at("eark", "metadata/preservation/premis.xml")));
  expect(text(xmlAt("eark", "metadata/descriptive/dc.xml"), "title")).toBe("Mill & <House>");
});

test("Rosetta: one entity for each scan or model, in the building's collection", () => {
  const keys = (mets: XmlElement, id: string) =>
    descendantsNamed(mets, "key").flatMap((key) => (key.attributes.id === id ? key.text : []));
  const entities = filesIn(at("rosetta", "content")).flatMap((name) =>
    name.includes("/") ? [] : xmlAt("rosetta", `content/${name}`),
  );
  expect(entities.map((mets) => descendantsNamed(mets, "FLocat").map(({ attributes }) => attributes.href))).toEqual([
    ["house.ifc"],
    ["scans/hall.e57", "scans/thin_u_1.e57"],
    ["scans/porch.e57"],
    ["notes.txt"],
  ]);
  for (const mets of entities)
    expect([...keys(mets, "name"), ...keys(mets, "policyId")]).toEqual(["Mill & <House>", "AR_1"]);
  const hall = entities[1];
  expect(keys(hall, "preservationType")).toEqual(["PRESERVATION_MASTER", "DERIVATIVE_COPY"]);
  expect(keys(hall, "fixityValue")[0]).toBe(digestOf(readFileSync(path.join(source, "scans/hall.e57")), "md5"));
  expect(
    keys(hall, "significantPropertiesValue")[keys(hall, "significantPropertiesType").indexOf("number of points")],
  ).toBe("300");
  expect(keys(hall, "eventType")).toContain("FILENAME CHANGE");
  expect(["buildm", "event", "e57m"].map((name) => descendantsNamed(hall, name).length > 0)).toEqual([
    true,
    true,
    true,
  ]);
});

test("Archivematica: its lists and PREMIS name the files as it looks for them", () => {
  const objects = deposit.files.map((file) => `objects/${file.path}`);
  const checked = execFileSync("sha256sum", ["-c", "--strict", "../metadata/checksum.sha256"], {
    cwd: at("archivematica", "objects"),
  });
  expect(String(checked).trim().split("\n")).toHaveLength(objects.length);
  const table = (name: string) => Papa.parse<string[]>(textAt(at("archivematica", "metadata", name)).trim()).data;
  const [header, ...rows] = table("metadata.csv");
  expect(rows.map(([name]) => name)).toEqual(["objects", ...objects]);
  expect(rows.map(({ length }) => length)).toEqual(rows.map(() => header.length));
  expect(rows[0][header.indexOf("dc.title")]).toBe("Mill & <House>");
  expect(table("source-metadata.csv")).toContainEqual(["objects/house.ifc", "technical/house.ifc.ifcm.xml", "ifcm"]);

  const premis = xmlAt("archivematica", "metadata/premis.xml");
  const files = childrenNamed(premis, "object").filter(({ attributes }) => attributes.type === "premis:file");
  expect(files.map((file) => text(file, "originalName")).sort()).toEqual(objects);
  for (const event of childrenNamed(premis, "event")) {
    expect(text(event, "linkingAgentIdentifierValue")).toBeTruthy();
    const linked = descendantsNamed(event, "linkingObjectIdentifierValue").map(({ text }) => text);
    expect(linked).not.toEqual([]);
    expect(deposit.files.map(({ id }) => id)).toEqual(expect.arrayContaining(linked));
  }
});
