import type { DepositFile } from "../deposit";
import { technicalRecord, type TechnicalRecord } from "../formats";
import { fitsType } from "../xml";

/** The record of a deposit's file, whose date is the one that it was described with. */
export function technicalRecordOf({ inspection, description, modified }: DepositFile): TechnicalRecord | null {
  const described = description.dateCreated?.[0]?.text.replace(/^\d{4}-\d\d-\d\d$/, "$&T00:00:00") ?? "";
  return inspection && technicalRecord(inspection, fitsType(described, "dateTime") ? described : modified);
}
