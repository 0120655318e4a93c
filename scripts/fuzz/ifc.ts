import { writeFileSync } from "node:fs";
import path from "node:path";
import { isDeepStrictEqual } from "node:util";
import { zipSync } from "fflate";
import { inspectIfc } from "../../electron/engine/ifc/inspect-ifc";
import { withSourceFile } from "../../electron/engine/io/source-file";
import { unattendedJob } from "../../shared/io/job";
import { idsFile, specification, wallApplicability } from "../testing/ids";
import { inspectStep, stepFile } from "../testing/ifc";
import { smallBuilding } from "../testing/ifc-building";
import { inScratch, type FuzzTarget } from "./target";

const oddities = String.raw`/* a comment */ #1 = IFCPERSON('it''s \S\' \PE\\S\a \X\E4 \X2\D83CDFE0\X0\ \X4\0001F3E0\X0\','https://example.org/a',
$,$,$,$,$,$); #9000000001=IFCBLOBTEXTURE(.T.,.F.,$,$,$,'PNG',"0FF"); #3=(IFCA(1)IFCB((2.E-3,*)));
#4=IFCPROJECTEDCRS('EPSG:25832',$,$,$,$,$,$); #5=IFCMAPCONVERSION($,#4,458657.,5438232.,0.,$,$,$);`;

const ifcXml = `<ifcXML xmlns="http://www.buildingsmart-tech.org/ifcXML/IFC4/Add2" xmlns:xsi="x"><header><name>a</name>
<time_stamp>2020-01-01T00:00:00</time_stamp></header><IfcProject id="i1" Name="Mill"><IsDecomposedBy id="i2"><RelatedObjects>
<IfcSite id="i3" RefLatitude="1 2 3" RefLongitude="4 5 6"/></RelatedObjects></IsDecomposedBy></IfcProject></ifcXML>`;

const pattern = (value: string): string => `<xs:restriction><xs:pattern value="${value}"/></xs:restriction>`;
const ids = idsFile(
  specification(
    wallApplicability,
    `<attribute><name><simpleValue>Name</simpleValue></name><value>${pattern(String.raw`(W|[a-z-[b]]){1,3}\p{L}*\d?`)}</value></attribute>
    <property dataType="IFCLENGTHMEASURE"><propertySet>${pattern("Survey.+")}</propertySet><baseName><simpleValue>Property 1</simpleValue></baseName>
    <value><xs:restriction><xs:minInclusive value="0.1"/></xs:restriction></value></property>
    <partOf><entity><name><simpleValue>IFCSITE</simpleValue></name></entity></partOf><material cardinality="optional"/>
    <classification cardinality="prohibited"><system><simpleValue>S</simpleValue></system></classification>`,
  ),
);

const bytesOf = (...texts: string[]): Promise<Uint8Array[]> => Promise.resolve(texts.map((text) => Buffer.from(text)));

export const targets: FuzzTarget[] = [
  {
    name: "step",
    seeds: () => bytesOf(smallBuilding(), smallBuilding().replace("'IFC4'", "'IFC4RC4'"), stepFile(oddities)),
    run: async (bytes) => {
      const fast = await inspectStep(bytes, { ids: [ids] });
      const plain = await inspectStep(bytes, { ids: [ids], windowBytes: 97, withoutKernel: true });
      if (!isDeepStrictEqual(fast, plain)) throw new Error("The result depends on the kernel or on where chunks end.");
    },
  },
  { name: "ifcxml", seeds: () => bytesOf(ifcXml), run: (bytes) => inspectStep(bytes, { encoding: "xml" }) },
  {
    name: "ifczip",
    seeds: async () => [
      zipSync({ "Mühle/a.ifc": Buffer.from(stepFile(oddities)), "__MACOSX/._a.ifc": Buffer.from("x") }),
      zipSync({ "a.ifcxml": Buffer.from(ifcXml), "b.ifc": Buffer.from(stepFile("")) }, { level: 0 }),
    ],
    run: (bytes) =>
      inScratch((folder) => {
        writeFileSync(path.join(folder, "a.ifczip"), bytes);
        return withSourceFile(path.join(folder, "a.ifczip"), (file) => inspectIfc(file, "ifczip", {}, unattendedJob()));
      }),
  },
  {
    name: "ids",
    seeds: () => bytesOf(ids.xml),
    run: (bytes) => inspectStep(smallBuilding(), { ids: [{ name: "fuzz.ids", xml: new TextDecoder().decode(bytes) }] }),
  },
];
