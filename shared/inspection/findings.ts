import type { FindingKinds } from "./finding";

export const inspectionFindings = {
  "reader-failed": {
    severity: "error",
    layer: "format",
    title: "The file could not be checked",
    advice: "Inspect it again. If that fails too, check it with other software before you accept it.",
  },
  "engine-stopped": {
    severity: "error",
    layer: "format",
    title: "The engine stopped while it read the file",
    advice: "Close other programs to free memory and inspect it again. If it stops again, please report it.",
  },
  "record-value-missing": {
    severity: "info",
    layer: "risk",
    title: "The technical record needs a value that the file lacks",
    advice: "Nothing is lost. To complete the record, export the file again with that value filled in.",
  },
  "policy-format": {
    severity: "error",
    layer: "policy",
    title: "The archive does not take this format",
    advice: "Convert the file to a format that the policy allows, or leave it out.",
  },
  "policy-schema": {
    severity: "error",
    layer: "policy",
    title: "The archive does not take this IFC schema",
    advice: "Export the model again in a schema that the policy allows.",
  },
  "policy-quality": {
    severity: "error",
    layer: "policy",
    title: "The scans miss the archive's quality limits",
    advice: "Scan or register again, or ask the archive to accept the file as it is.",
  },
  "policy-quality-unknown": {
    severity: "error",
    layer: "policy",
    title: "A quality figure that the archive limits could not be estimated",
    advice: "Add the scanner's or the registration software's own report to the deposit, and accept this finding.",
  },
} satisfies FindingKinds;

/** Of the deposit's files taken together. */
export const folderFindings = {
  "needless-files": {
    severity: "warning",
    layer: "risk",
    title: "The archive hardly needs these duplicates, lock files or backups",
    advice: "Leave them out, unless another file refers to them. They stay on your drive, and the report lists them.",
  },
  "sole-backup": {
    severity: "info",
    layer: "risk",
    title: "A backup may be all that is left of a file",
    advice: "Keep it, unless you know that the file itself is safe.",
  },
} satisfies FindingKinds;
