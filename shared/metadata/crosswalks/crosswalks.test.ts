import { readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { Store } from "oxigraph";
import { describe, expect, it } from "vitest";
import { hasReference, officialSchemaFaults, referencePath } from "../../../scripts/testing/reference";
import { scratchFolder } from "../../../scripts/testing/scratch";
import { emptyDeposit, type Activity, type Deposit, type DepositFile, type Description } from "../../deposit/deposit";
import { blankActivity } from "../../describe/activities";
import type { FormatFamily } from "../../identify/identify";
import { childAt, childrenNamed, descendantsNamed, parseXml } from "../../xml/parse";
import { namespaces } from "../namespaces";
import { crosswalks, openQuestions, type CrosswalkId } from "./crosswalks";
import { ifcpc } from "./ifcpc";
import { writeCrosswalk } from "./write-crosswalk";

const hostile = 'Ørsted <b>&"Sons"\\ """ .\n#';
const id = (n: number) => `00000000-0000-4000-8000-00000000000${n}`;
const digest = (n: number) => String(n).repeat(64);

function described(values: Record<string, string>): Description {
  return Object.fromEntries(
    Object.entries(values).map(([name, value]) => {
      const [text, uri] = value.split("|");
      return [name, [{ text, uri, origin: { kind: "typed" as const } }]];
    }),
  );
}

function file(n: number, name: string, family: FormatFamily, mimeType: string): DepositFile {
  const format = { puid: null, name, version: null, basis: "content" as const, mimeType, family };
  const inspection = { path: name, bytes: n, sha256: digest(n), status: "valid" as const, findings: [], format };
  const description = described({
    Identifier: `file ${n}`,
    name,
    creator: hostile,
    dateCreated: "2021-03-04",
    format: mimeType,
  });
  return { id: id(n), path: name, source: name, bytes: n, modified: "", inspection, inspected: null, description };
}

function activity(n: number, values: Partial<Activity>): Activity {
  return { ...blankActivity(), id: id(n), ...values };
}

const edmAnswers = {
  "edm.dataProvider": "Town archive",
  "edm.provider": hostile,
  "edm.rights": "http://creativecommons.org/licenses/by/4.0/",
  "edm.isShownAt": "https://example.org/mill",
};

const full: Deposit = {
  ...emptyDeposit(id(0), "2024-01-01T00:00:00Z"),
  // prettier-ignore
  asset: described({
    Identifier: "Mill 7", name: hostile, latitude: "0.0000001", longitude: "-70", architect: "Office A|https://example.org/a",
    owner: "Owner|not an iri", function: "mill|http://vocab.getty.edu/aat/1", architecturalStyle: "Gothic", location: "Quay",
    streetAddress: "1 Quay", postalLocality: "Town", postalCodeStart: "123", buildingArea: "1.250 m²", floorCount: "3",
    startDate: "1850", completionDate: "1852", rebuildingDate: "1990", cost: "1000.5", rightsDetails: "Listed", description: "Old",
  }),
  files: [
    file(1, "a b/100%.e57", "e57", "model/e57"),
    file(2, "m.ifc", "ifc", "model/step"),
    file(3, "p.pdf", "other", "application/pdf"),
  ],
  relations: [
    { kind: "derived-from", from: id(2), to: id(1) },
    { kind: "derived-from", from: id(3), to: id(2) },
    { kind: "part-of", from: id(3), to: id(2) },
  ],
  activities: [
    activity(4, {
      type: "Laser scanning",
      name: "Survey",
      device: hostile,
      outputs: [id(1)],
      start: "2021-03-01",
      generalPurpose: "Record",
      specificPurpose: "Repair",
      method: "TLS",
      actors: [{ name: "Field office", type: "organization" }],
    }),
    activity(5, { type: "Modelling", software: "Modeller", inputs: [id(1)], outputs: [id(2)] }),
    activity(6, {}),
  ],
  alignments: [
    {
      id: id(7),
      time: "2024-01-02T00:00:00Z",
      scan: { fileId: id(1), sha256: digest(1) },
      model: { fileId: id(2), sha256: digest(2) },
      transform: { rotation: { w: 0, x: 0, y: 0, z: 1 }, translation: [-5000000.123, 2, 3] },
      method: "point-pairs",
      refinedByIcp: true,
      deviation: {
        points: 9,
        toleranceMetres: 0.02,
        shareWithinTolerance: 0.75,
        medianMetres: 0.001,
        rmsMetres: 0.01,
        histogram: { binMetres: 0.01, counts: [7, 2] },
      },
    },
  ],
  exportAnswers: { ...edmAnswers, "publication.filesUrl": "https://example.org/files/" },
};
const bare: Deposit = {
  ...emptyDeposit(id(0), full.created),
  asset: described({ Identifier: id(9), name: "Mill", latitude: "1", longitude: "2" }),
  files: [full.files[2]],
  exportAnswers: edmAnswers,
};

const crosswalk = (wanted: CrosswalkId) => crosswalks.find((entry) => entry.id === wanted)!;
const written = (wanted: CrosswalkId, deposit = full) => writeCrosswalk(crosswalk(wanted), deposit);

/** The values of `?x`, from a strict parser. */
function select(wanted: CrosswalkId, pattern: string): string[] {
  const store = new Store();
  store.load(written(wanted), { format: crosswalk(wanted).mediaType });
  const prefixes = Object.entries(namespaces).map(([prefix, iri]) => `PREFIX ${prefix}: <${iri}>`);
  const rows = store.query(`${prefixes.join("\n")} SELECT ?x { ${pattern} }`) as Map<string, { value: string }>[];
  return rows.map((row) => row.get("x")!.value).sort();
}

describe("crosswalks", () => {
  it.skipIf(!hasReference)("pass the official schemas in ../shared", () => {
    const folder = scratchFolder();
    const files = (["dc", "carare", "edm"] as const).flatMap((wanted) =>
      [full, bare].map((deposit, index) => {
        const target = path.join(folder, `${wanted}-${index}.xml`);
        writeFileSync(target, written(wanted, deposit));
        return target;
      }),
    );
    expect(officialSchemaFaults(files)).toBe("");
  });

  it.skipIf(!hasReference)("use only terms that CRMdig in ../shared defines", () => {
    const ontology = readFileSync(referencePath("schemas/xsd/crmdig/CRMdig_v3.2.1.rdfs"), "utf8");
    const terms = [...written("crmdig").matchAll(/crmdig:([\w-]+)/g)].map((match) => match[1]);
    expect(new Set(terms).size).toBeGreaterThan(12);
    expect(terms.filter((term) => !ontology.includes(`rdf:about="${term}"`))).toEqual([]);
  });

  it("maps the building to Dublin Core", () => {
    const texts = (name: string) => childrenNamed(parseXml(written("dc"), "dc.xml"), name).map(({ text }) => text);
    expect(texts("title")).toEqual([hostile]);
    expect(texts("creator")).toEqual(["Office A"]);
    expect(texts("date")).toEqual(["1850", "1852", "1990"]);
    expect(texts("coverage")).toEqual(["Quay", "Town", "1 Quay, 123 Town", "north=0.0000001; east=-70"]);
  });

  it("gives CARARE its activities, and guesses at no number or language", () => {
    const root = parseXml(written("carare"), "carare.xml");
    const [survey] = descendantsNamed(root, "activity");
    expect(childAt(survey, "consistsOf", "equipment")?.text).toBe(hostile);
    expect(childAt(survey, "hasCreated")?.text).toBe(`urn:uuid:${id(1)}`);
    expect(descendantsNamed(root, "wasDigitizedBy").map(({ text }) => text)).toEqual([`urn:uuid:${id(4)}`]);
    expect(descendantsNamed(root, "value").map(({ text }) => text)).toEqual(["3"]);
    expect(childAt(survey, "appellation", "name")?.attributes.lang).toBe("und");
  });

  it("asks for what EDM demands, and writes nothing until it is answered", () => {
    const unanswered = { ...full, exportAnswers: { "edm.provider": "P", "edm.rights": "all rights reserved" } };
    const open = openQuestions(crosswalk("edm"), unanswered).map(({ question }) => question.key);
    expect(open).toEqual(["edm.dataProvider", "edm.rights", "edm.isShownAt"]);
    expect(() => written("edm", unanswered)).toThrow(/edm\.dataProvider/);
    expect(select("edm", "?a edm:isShownBy ?x; edm:aggregatedCHO [ a edm:ProvidedCHO ]")).toEqual([
      "https://example.org/files/a%20b/100%25.e57",
    ]);
  });

  it("tells in CRMdig how the object of the EDM record was digitised", () => {
    expect(select("crmdig", "?p crmdig:L1_digitized ?x")).toEqual(select("edm", "?x a edm:ProvidedCHO"));
    expect(
      select("crmdig", "?p a crmdig:D2_Digitization_Process; crmdig:L12_happened_on_device/rdfs:label ?x"),
    ).toEqual([hostile]);
    expect(select("crmdig", "?p crmdig:L22_created_derivative/rdfs:label ?x")).toEqual(["m.ifc", "p.pdf"]);
  });

  it("has all seven entities of PROBADO3D, and only 3D files as models", () => {
    const classes = new Set(select("probado3d", "?s a ?x").map((iri) => iri.replace(namespaces.probado, "")));
    expect([...classes]).toEqual(["Contributor", "Event", "Model", "ModelFile", "Object", "Place", "Subject"]);
    expect(select("probado3d", "?m probado:modelFile/dc:title ?x")).toEqual(["a b/100%.e57", "m.ifc"]);
  });

  it("names people and concepts in FACADE by their authority's URI", () => {
    expect(select("facade", "?p a pim:Project; dcterms:creator|pim:buildingType ?x")).toEqual([
      "http://vocab.getty.edu/aat/1",
      "https://example.org/a",
    ]);
    expect(select("facade", "?p pim:owner/rdfs:label ?x")).toEqual(["Owner"]);
  });

  it("links a scan to a model only while both are the bytes that were aligned", () => {
    expect(select("ifcpc", "?l ifcpc:transform/ifcpc:matrix ?x")).toEqual([
      "-1 0 0 -5000000.123 0 -1 0 2 0 0 1 3 0 0 0 1",
    ]);
    expect(select("ifcpc", "?l ifcpc:deviation/ifcpc:shareWithinTolerance ?x")).toEqual(["0.75"]);
    const changed = { ...full, files: [full.files[0], { ...file(8, "m.ifc", "ifc", "model/step"), id: id(2) }] };
    expect([full, changed].map(crosswalk("ifcpc").applies)).toEqual([true, false]);
  });

  it("does not call a scan a model where another scan was aligned with it", () => {
    const deposit: Deposit = {
      ...full,
      files: [full.files[0], file(2, "second.e57", "e57", "model/e57")],
      alignments: [{ ...full.alignments[0], method: "automatic", deviation: null }],
    };
    const terms = ifcpc(deposit).flatMap(({ predicate, object }) => [predicate.value, object.value]);
    expect(terms).toContain("urn:datestone:ifcpc:fixedPointCloud");
    expect(terms.filter((term) => /model/i.test(term))).toEqual([]);
  });
});
