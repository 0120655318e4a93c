import { idIri } from "../../metadata/iris";
import { bagPlan } from "../bag";
import { packageMets } from "../package-mets";
import type { PackagePlan } from "../plan";
import { PremisWriter } from "../premis/premis";
import { inMetadataFolder, placedRecords, plannedCopies, type Layout } from "../records";
import type { Sip } from "../sip";

const layout: Layout = {
  original: ({ packedPath }) => `data/objects/${packedPath}`,
  record: (record) => `data/${record.kind === "report" ? record.name : inMetadataFolder(record)}`,
};

export function planBagit(sip: Sip): PackagePlan {
  const { submitter, previousPackage } = sip.deposit;
  const records = placedRecords(sip, layout, new PremisWriter(sip, { pathOf: layout.original }));
  const payload = {
    furtherAlgorithms: sip.furtherDigests,
    copies: plannedCopies(sip, layout),
    documents: [...records, packageMets(sip, layout, records, "data/METS.xml")],
  };
  return bagPlan(payload, sip.created, [
    [submitter?.type === "person" ? "Contact-Name" : "Source-Organization", submitter?.name],
    ["External-Description", sip.building.label],
    ["External-Identifier", idIri(sip.id)],
    ["Datestone-Package-Version", String(sip.version)],
    ["Datestone-Previous-Package", previousPackage && idIri(previousPackage.id)],
  ]);
}
