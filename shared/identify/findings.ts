import type { FindingKinds } from "../inspection";

export const identifyFindings = {
  "not-the-named-format": {
    severity: "error",
    layer: "format",
    title: "The file is not the scan or model that its name promises",
    advice: "Copy the file again from where it came from, or export it again.",
  },
  "wrong-extension": {
    severity: "warning",
    layer: "format",
    title: "The file's extension does not match its content",
    advice: "Give the file the extension of its real format, so that programs can open it.",
  },
  "extension-not-confirmed": {
    severity: "warning",
    layer: "format",
    title: "The content is not what the extension says",
    advice: "Check that the file opens in the program that made it.",
  },
  "end-marker-missing": {
    severity: "warning",
    layer: "format",
    title: "The file lacks the end marker of its format",
    advice: "It may be cut off. Check that it opens whole, or copy it again.",
  },
  "empty-file": {
    severity: "warning",
    layer: "format",
    title: "The file is empty",
    advice: "Check whether it was copied whole, or leave it out.",
  },
} satisfies FindingKinds;
