import type { FindingKinds } from "../inspection/finding";

export const metadataFindings = {
  "record-value-missing": {
    severity: "info",
    layer: "risk",
    title: "The technical record needs a value that the file lacks",
    advice: "Nothing is lost. To complete the record, export the file again with that value filled in.",
  },
} satisfies FindingKinds;
