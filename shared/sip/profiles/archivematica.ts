import { lazily } from "../../xml";
import { archivematicaMetsPath } from "../layout";
import { packageMets } from "../package-mets";
import type { PackagePlan, PlannedDocument } from "../plan";
import { PremisWriter } from "../premis/premis";
import { inMetadataFolder, placedRecords, plannedCopies, withDocumentList, type Layout } from "../records";
import type { Sip } from "../sip";
import { metadataTable, rightsTables, sourceMetadataTable } from "./archivematica-tables";

const layout: Layout = {
  original: ({ packedPath }) => `objects/${packedPath}`,
  record: (record) =>
    record.kind === "report" ? `metadata/submissionDocumentation/${record.name}` : inMetadataFolder(record),
};

export function planArchivematica(sip: Sip): PackagePlan {
  const records = placedRecords(
    sip,
    layout,
    new PremisWriter(sip, { pathOf: layout.original, forArchivematica: true }),
  );
  const documents: PlannedDocument[] = [
    ...records,
    packageMets(sip, layout, records, archivematicaMetsPath),
    metadataTable(sip, layout),
    sourceMetadataTable(records, layout),
    ...rightsTables(sip, layout, "metadata"),
    {
      path: "metadata/checksum.sha256",
      content: () => lazily(sip.files, ({ inspection, packedPath }) => `${inspection.sha256}  ${packedPath}\n`),
    },
  ];
  return {
    furtherAlgorithms: [],
    copies: plannedCopies(sip, layout),
    documents: withDocumentList(documents),
    // Archivematica strips a top folder only from bags. Below one, it would take the metadata for objects.
    withoutTopFolder: true,
  };
}
