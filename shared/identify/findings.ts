import type { FindingKinds } from "../inspection";

/** The file's bytes are missing, so it counts as damaged, and blocks export under every policy. */
export const stubFindings = {
  "stub-git-lfs": {
    severity: "error",
    layer: "format",
    title: "The real file is in Git LFS, and only a pointer is here",
    advice: 'Run "git lfs pull" in a clone of the repository, or ask the sender for the real file.',
  },
  "stub-git-annex": {
    severity: "error",
    layer: "format",
    title: "The real file is in git-annex, and only a pointer is here",
    advice: 'Run "git annex get" and "git annex unlock" in the repository, or ask the sender for the real file.',
  },
  "stub-cloud-file": {
    severity: "error",
    layer: "format",
    title: "The real file is in a cloud drive, and only a placeholder is here",
    advice: "Download it in the cloud drive's own folder and add it in place of this one, or ask the sender for it.",
  },
  "stub-online-document": {
    severity: "error",
    layer: "format",
    title: "The document is online, and only a link to it is here",
    advice: "Open the link in a browser, download the document as a PDF or an office file, and add that instead.",
  },
} satisfies FindingKinds;

export const identifyFindings = {
  ...stubFindings,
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
  "format-ambiguous": {
    severity: "info",
    layer: "format",
    title: "Several formats fit the file equally well",
    advice: "The package states no PRONOM id for it. If the archive needs one, tell it which program made the file.",
  },
  "ifc5-not-checked": {
    severity: "warning",
    layer: "format",
    title: "The model is in IFC5, and was not checked",
    advice: "IFC5 is still a draft. Add an export of the same model in IFC4 or IFC2X3.",
  },
  "empty-file": {
    severity: "warning",
    layer: "format",
    title: "The file is empty",
    advice:
      "If it comes from Dropbox or another cloud drive, make it available offline. Otherwise copy it again, or leave it out.",
  },
} satisfies FindingKinds;
