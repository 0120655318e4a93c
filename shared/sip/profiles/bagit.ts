import { idIri } from "../../metadata";
import { bagPlan } from "../bag";
import { packageMets } from "../package-mets";
import type { PackagePlan } from "../plan";
import { PremisWriter } from "../premis/premis";
import { inMetadataFolder, placedRecords, plannedCopies, type Layout } from "../records";
import type { Sip } from "../sip";
import { rightsTables } from "./archivematica-tables";

const layout: Layout = {
  original: ({ packedPath }) => `data/objects/${packedPath}`,
  record: (record) => `data/${record.kind === "report" ? record.name : inMetadataFolder(record)}`,
};

/** Its payload is laid out so that Archivematica, given it as a bag transfer, imports the events and the rights. */
export function planBagit(sip: Sip): PackagePlan {
  const { submitter, previousPackage } = sip.deposit;
  const premis = new PremisWriter(sip, { pathOf: layout.original, forArchivematica: true });
  const records = placedRecords(sip, layout, premis);
  const payload = {
    furtherAlgorithms: sip.furtherDigests,
    copies: plannedCopies(sip, layout),
    documents: [
      ...records,
      ...rightsTables(sip, layout, "data/metadata"),
      packageMets(sip, layout, records, "data/METS.xml"),
    ],
  };
  return bagPlan(payload, sip.created, [
    [submitter?.type === "person" ? "Contact-Name" : "Source-Organization", submitter?.name],
    ["External-Description", sip.building.label],
    ["External-Identifier", idIri(sip.id)],
    ["Datestone-Package-Version", String(sip.version)],
    ["Datestone-Previous-Package", previousPackage && idIri(previousPackage.id)],
  ]);
}
