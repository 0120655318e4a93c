import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { digestOf } from "../../../scripts/testing/packages";
import { hasReference, referencePath } from "../../../scripts/testing/reference";
import { unattendedJob } from "../../../shared/io/job";
import { foldersAbove } from "../../../shared/paths/paths";
import { verifyFiles, type PackageVerdict } from "../../../shared/sip/verify/verify";
import { newDigester } from "./digester";

const facts = `MIMETYPE="text/plain" SIZE="1" CREATED="2024-05-06T10:00:00" CHECKSUM="${digestOf("a")}" CHECKSUMTYPE="SHA-256"`;
const link = (href: string) => `LOCTYPE="URL" xlink:type="simple" xlink:href="${href}"`;
const group = (id: string, use: string, href: string) =>
  `<fileGrp ID="${id}" USE="${use}"><file ID="${id}-file" ${facts}><FLocat ${link(href)}/></file></fileGrp>`;

const sound = `<mets xmlns="http://www.loc.gov/METS/" xmlns:xlink="http://www.w3.org/1999/xlink"
 xmlns:csip="https://DILCIS.eu/XML/METS/CSIPExtensionMETS" OBJID="mill" TYPE="Mixed"
 PROFILE="https://earksip.dilcis.eu/profile/E-ARK-SIP-v2-2-0.xml">
<metsHdr CREATEDATE="2024-05-06T10:00:00Z" csip:OAISPACKAGETYPE="SIP">
<agent ROLE="CREATOR" TYPE="OTHER" OTHERTYPE="SOFTWARE"><name>Packer</name><note csip:NOTETYPE="SOFTWARE VERSION">1</note></agent>
<agent ROLE="CREATOR" TYPE="ORGANIZATION"><name>Survey office</name></agent>
</metsHdr>
<dmdSec ID="dmd" CREATED="2024-05-06T10:00:00Z"><mdRef MDTYPE="DC" ${link("metadata/a")} ${facts}/></dmdSec>
<amdSec>
<rightsMD ID="rights"><mdRef MDTYPE="PREMIS" ${link("metadata/a")} ${facts}/></rightsMD>
<digiprovMD ID="events"><mdRef MDTYPE="PREMIS" ${link("metadata/a")} ${facts}/></digiprovMD>
</amdSec>
<fileSec ID="files">
${group("docs", "Documentation", "documentation/a")}
${group("xsd", "Schemas", "schemas/a")}
${group("rep", "Representations/rep1/data", "representations/rep1/data/a")}
</fileSec>
<structMap ID="map" TYPE="PHYSICAL" LABEL="CSIP"><div ID="top">
<div ID="d1" LABEL="Metadata"/>
<div ID="d2" LABEL="Documentation"><fptr FILEID="docs"/></div>
<div ID="d3" LABEL="Schemas"><fptr FILEID="xsd"/></div>
<div ID="d4" LABEL="Representations"><fptr FILEID="rep"/></div>
</div></structMap>
</mets>`;

function verified(mets: string, more: Record<string, string> = {}): Promise<PackageVerdict> {
  const others = ["metadata/a", "documentation/a", "schemas/a", "representations/rep1/data/a"];
  const tree: Record<string, string> = {
    "METS.xml": mets,
    ...Object.fromEntries(others.map((name) => [name, "a"])),
    ...more,
  };
  const sizes = new Map(Object.entries(tree).map(([name, text]) => [name, Buffer.byteLength(text)]));
  async function* chunks(name: string) {
    yield Buffer.from(tree[name]);
  }
  return verifyFiles(
    { sizes, folders: new Set(foldersAbove(sizes.keys())), faults: [], chunks },
    newDigester,
    unattendedJob(),
  );
}

const unmet = ({ findings }: PackageVerdict) =>
  findings.flatMap(({ message }) => /does not meet (\w+)/.exec(message)?.[1] ?? []);

/** The sound METS without the first such attribute after `place`. */
function without(place: string, attribute: string): string {
  const start = sound.indexOf(place);
  return sound.slice(0, start) + sound.slice(start).replace(new RegExp(` ${attribute}="[^"]*"`), "");
}

const locator = ["LOCTYPE", "xlink:type", "xlink:href"];
const measures = ["MIMETYPE", "SIZE", "CREATED", "CHECKSUM", "CHECKSUMTYPE"];
const inTurn = (place: string, first: number, names: string[]) =>
  names.map((name, i) => [`CSIP${first + i}`, place, name]);
const attributeCases = [
  ...inTurn("<mets", 1, ["OBJID", "TYPE"]),
  ["CSIP6", "<mets", "PROFILE"],
  ["CSIP7", "<metsHdr", "CREATEDATE"],
  ["CSIP9", "<metsHdr", "csip:OAISPACKAGETYPE"],
  ...inTurn("<agent", 11, ["ROLE", "TYPE", "OTHERTYPE"]),
  ["CSIP16", "<note", "csip:NOTETYPE"],
  ...inTurn("<dmdSec", 18, ["ID", "CREATED"]),
  ...inTurn("<mdRef", 22, [...locator, "MDTYPE", ...measures]),
  ["CSIP33", "<digiprovMD", "ID"],
  ...inTurn("<digiprovMD", 36, [...locator, "MDTYPE", ...measures]),
  ["CSIP46", "<rightsMD", "ID"],
  ...inTurn("<rightsMD", 49, [...locator, "MDTYPE", ...measures]),
  ["CSIP59", "<fileSec", "ID"],
  ...inTurn("<fileGrp", 64, ["USE", "ID"]),
  ...inTurn("<file ", 67, ["ID", ...measures]),
  ...inTurn("<FLocat", 77, locator),
  ...inTurn("<structMap", 81, ["TYPE", "LABEL", "ID"]),
  ["CSIP85", '<div ID="top', "ID"],
  ["CSIP89", '<div ID="d1', "ID"],
  ...inTurn('<div ID="d2', 94, ["ID", "LABEL"]),
  ...inTurn('<div ID="d3', 98, ["ID", "LABEL"]),
  ["CSIP102", '<div ID="d4', "ID"],
  ["CSIP116", '<div ID="d2', "FILEID"],
  ["CSIP118", '<div ID="d3', "FILEID"],
  ["CSIP119", '<div ID="d4', "FILEID"],
];

test("a sound package is valid, and the verdict says that its root METS has no digest", async () => {
  const verdict = await verified(sound);
  expect(verdict).toMatchObject({ outcome: "valid", findings: [] });
  expect(verdict.checked.map(({ message }) => message).join()).toMatch(/CSIP 2.*E-ARK SIP/);
  expect(verdict.notChecked.map(({ message }) => message).join()).toContain("root METS.xml is unaltered");
});

test.each(attributeCases)("%s is named where %s lacks %s", async (requirement, place, attribute) => {
  const verdict = await verified(without(place, attribute));
  expect([verdict.outcome, unmet(verdict)]).toEqual(["not-valid", expect.arrayContaining([requirement])]);
});

test.skipIf(!hasReference)("those numbers are the ones that the profile in ../shared gives these attributes", () => {
  const profile = readFileSync(referencePath("schemas/xsd/eark/E-ARK-CSIP-v2-2-0.xml"), "utf8");
  for (const [requirement, , attribute] of attributeCases) {
    const xpath = new RegExp(`<requirement ID="${requirement}" REQLEVEL="MUST".*?<dd>(mets.*?)</dd>`, "s").exec(
      profile,
    )?.[1];
    expect(xpath, requirement).toMatch(new RegExp(`@${attribute}(='[^']*'\\])?$`));
  }
});

test.each<[string[], string | RegExp, string]>([
  [["CSIP2"], 'TYPE="Mixed"', 'TYPE="Scans"'],
  [["CSIP2"], 'TYPE="Mixed"', 'TYPE="OTHER"'],
  [["CSIP117"], /<metsHdr.*<\/metsHdr>/s, ""],
  [["CSIP7"], "2024-05-06T10:00:00Z", "6 May"],
  [["CSIP10", "SIP15"], /<agent.*<\/agent>/s, ""],
  [["CSIP14"], "Packer", " "],
  [["CSIP15"], /<note.*<\/note>/, ""],
  [["SIP4"], '"SIP"', '"AIP"'],
  [["SIP18"], "<name>Survey office</name>", ""],
  [["SIP28"], "</metsHdr>", '<agent ROLE="PRESERVATION" TYPE="INDIVIDUAL"><name>A</name></agent></metsHdr>'],
  [["CSIP60", "CSIP116"], 'USE="Documentation"', 'USE="Papers"'],
  [["CSIP113", "CSIP118"], 'USE="Schemas"', 'USE="XSD"'],
  [["CSIP114", "CSIP119"], 'USE="Representations/rep1/data"', 'USE="Data"'],
  [["CSIP66"], /<file ID="docs.*?<\/file>/, ""],
  [["CSIP76"], "</file>", `<FLocat ${link("schemas/a")}/></file>`],
  [["CSIP80"], /<structMap.*<\/structMap>/s, ""],
  [["CSIP84"], "</structMap>", "<div/></structMap>"],
  [["CSIP88"], 'LABEL="Metadata"', 'LABEL="Records"'],
  [
    ["CSIP106", "CSIP107", "CSIP108", "CSIP111", "CSIP112"],
    "</div></structMap>",
    '<div><mptr xlink:href="schemas/a"/></div></div></structMap>',
  ],
])("%s is named, and nothing else", async (requirements, from, to) => {
  const verdict = await verified(sound.replace(from, to));
  expect([verdict.outcome, unmet(verdict)]).toEqual(["not-valid", requirements]);
});

test("an empty METS is not valid", async () => {
  const verdict = await verified('<mets xmlns="http://www.loc.gov/METS/"/>');
  expect([verdict.valid, unmet(verdict)]).toEqual([false, ["CSIP1", "CSIP2", "CSIP6", "CSIP117", "CSIP80"]]);
});

describe("packages of other makers", () => {
  test("what commons-ip 2.0 writes is valid: a namespace in lower case, no submitter, an empty group", async () => {
    const mets = sound
      .replace("DILCIS.eu", "dilcis.eu")
      .replace("SIP-v2-2-0", "SIP")
      .replace(/<agent[^>]*ORGANIZATION.*/, "")
      .replace("</fileSec>", '<fileGrp ID="data" USE="Data"/></fileSec>');
    const verdict = await verified(mets);
    expect([verdict.outcome, unmet(verdict)]).toEqual(["valid", ["SIP15", "CSIP66"]]);
  });

  test("one from before CSIP 2 is not held to its rules, and the verdict says so", async () => {
    const mets = sound.replace(/PROFILE="[^"]*"/, "").replace('LABEL="CSIP"', 'LABEL="E-ARK structural map"');
    const verdict = await verified(mets);
    expect(verdict).toMatchObject({ outcome: "valid", findings: [] });
    expect(verdict.notChecked.map(({ message }) => message).join()).toContain("before CSIP 2.0");
  });

  test.each(["https://example.org/a", "file:///mnt/a", "file:/mnt/a"])(
    "one that names %s is not supported",
    async (href) => {
      await expect(verified(sound.replace("representations/rep1/data/a", href))).rejects.toMatchObject({
        kind: "unsupported",
      });
    },
  );

  test.skipIf(!hasReference)("the DILCIS Board's sound SIP in ../shared meets every requirement", async () => {
    const verdict = await verified(readFileSync(referencePath("examples/eark/corpus-sip/METS.xml"), "utf8"));
    expect(verdict.checked.map(({ message }) => message).join()).toContain("E-ARK SIP");
    expect(unmet(verdict)).toEqual([]);
  });
});
