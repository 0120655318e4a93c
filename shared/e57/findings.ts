import type { FindingKinds } from "../inspection";

const copyAgain = "Copy the file again from the scanner or the export. If that copy is faulty too, export it again.";
const exportAgain = "Export the file again, with a newer version of the program if there is one.";

/** Each of these means that bytes are missing or corrupt. */
const damageFindings = {
  "e57-not-e57": {
    severity: "error",
    layer: "container",
    title: "The file has no E57 header",
    advice: "The export was probably interrupted, or this is another kind of file. Export it again.",
  },
  "e57-cut-off": {
    severity: "error",
    layer: "container",
    title: "The file is shorter than its header says",
    advice: "The copy or download was interrupted. Copy the file again.",
  },
  "e57-wrong-length": {
    severity: "error",
    layer: "container",
    title: "The file's length is wrong",
    advice: copyAgain,
  },
  "e57-bad-checksum": {
    severity: "error",
    layer: "container",
    title: "Pages fail their checksum",
    advice: copyAgain,
  },
  "e57-unverified-page": {
    severity: "error",
    layer: "container",
    title: "The last page is incomplete and cannot be verified",
    advice: copyAgain,
  },
  "e57-xml-unreadable": {
    severity: "error",
    layer: "container",
    title: "The file's table of contents cannot be read",
    advice: copyAgain,
  },
  "e57-xml-syntax": {
    severity: "error",
    layer: "syntax",
    title: "The file's table of contents is not well-formed XML",
    advice: exportAgain,
  },
  "e57-section-unreadable": {
    severity: "error",
    layer: "container",
    title: "The data of a scan or image is not where the file says",
    advice: exportAgain,
  },
  "e57-bad-packet": {
    severity: "error",
    layer: "container",
    title: "A scan's data breaks off at a corrupt packet",
    advice: exportAgain,
  },
  "e57-points-missing": {
    severity: "error",
    layer: "data",
    title: "A scan holds fewer points than it declares",
    advice: exportAgain,
  },
} satisfies FindingKinds;

export const e57Findings = {
  ...damageFindings,

  // Container
  "e57-version": {
    severity: "error",
    layer: "header",
    title: "The format's version is not 1.0",
    advice: "Export the file as E57 1.0. Other programs may refuse it as it is.",
  },
  "e57-page-size": {
    severity: "error",
    layer: "header",
    title: "The page size is not 1024 bytes",
    advice: exportAgain,
  },
  "e57-bad-section-header": {
    severity: "error",
    layer: "container",
    title: "The header of a binary section breaks the standard",
    advice: exportAgain,
  },
  "e57-packet-layout": {
    severity: "error",
    layer: "container",
    title: "A packet breaks the standard",
    advice: exportAgain,
  },
  "e57-sections-overlap": {
    severity: "error",
    layer: "container",
    title: "Binary sections overlap",
    advice: exportAgain,
  },
  "e57-surplus-data": {
    severity: "error",
    layer: "data",
    title: "A scan holds more data than its points need",
    advice: "The count may be wrong or the values garbled. Look at the scan, and export it again.",
  },
  "e57-bad-index": {
    severity: "warning",
    layer: "container",
    title: "A scan's index is faulty",
    advice: "The points can be read without it. Export the file again if a program refuses it.",
  },
  "e57-no-index": {
    severity: "info",
    layer: "container",
    title: "Scans have no index packet",
    advice:
      "Nothing needs doing: the standard asks for one, but most files have none, and some programs refuse those that do.",
  },
  "e57-past-limit": {
    severity: "error",
    layer: "container",
    title: "The file is past one of Datestone's limits",
    advice: "Export the scans into several files, or with fewer attributes.",
  },

  // XML
  "e57-xml-encoding": {
    severity: "error",
    layer: "syntax",
    title: "The file's table of contents is not UTF-8",
    advice: "Check names with accents, and export the file again.",
  },
  "e57-repeated-attribute": {
    severity: "error",
    layer: "syntax",
    title: "An XML attribute or namespace prefix is declared twice",
    advice: exportAgain,
  },
  "e57-namespace": {
    severity: "error",
    layer: "schema",
    title: "An XML namespace is missing or wrong",
    advice: exportAgain,
  },
  "e57-missing-element": {
    severity: "error",
    layer: "schema",
    title: "A required element is missing",
    advice: exportAgain,
  },
  "e57-unknown-element": {
    severity: "error",
    layer: "schema",
    title: "An element is neither standard nor marked as an extension",
    advice: "Other programs may refuse the file. Export it again without that attribute.",
  },
  "e57-repeated-element": {
    severity: "error",
    layer: "schema",
    title: "An element appears twice",
    advice: exportAgain,
  },
  "e57-wrong-type": {
    severity: "error",
    layer: "schema",
    title: "An element has the wrong type",
    advice: exportAgain,
  },
  "e57-bad-attribute": {
    severity: "error",
    layer: "schema",
    title: "An element's attribute is missing or impossible",
    advice: exportAgain,
  },
  "e57-bad-number": {
    severity: "error",
    layer: "syntax",
    title: "A number cannot be read",
    advice: "Export the file again, on a computer set to use a decimal point or with a newer program.",
  },
  "e57-number-outside-limits": {
    severity: "error",
    layer: "schema",
    title: "A number lies outside its own limits",
    advice: exportAgain,
  },
  "e57-format-name": {
    severity: "error",
    layer: "schema",
    title: "The format's name is wrong",
    advice: exportAgain,
  },
  "e57-unknown-codec": {
    severity: "error",
    layer: "schema",
    title: "A scan uses an unknown compression",
    advice: "Export the file again with standard settings.",
  },
  "e57-no-coordinates": {
    severity: "error",
    layer: "schema",
    title: "A scan has no complete coordinates",
    advice: exportAgain,
  },
  "e57-odd-number": {
    severity: "suspicious",
    layer: "data",
    title: "A number is implausibly large or small",
    advice: "It is probably a placeholder or a rounding error. Check it if it matters to you.",
  },
  "e57-reversed-limits": {
    severity: "warning",
    layer: "data",
    title: "A minimum exceeds its maximum",
    advice: "These limits were not used. Export the file again if a program relies on them.",
  },

  // Identity, poses and dates
  "e57-repeated-guid": {
    severity: "warning",
    layer: "data",
    title: "An identifier is used twice",
    advice: "Check that no scan or image was exported twice.",
  },
  "e57-odd-guid": {
    severity: "info",
    layer: "data",
    title: "An identifier is not a UUID",
    advice: "Nothing needs doing, but it may not be unique among other files.",
  },
  "e57-empty-guid": {
    severity: "warning",
    layer: "data",
    title: "An identifier is empty",
    advice: "Export the file again if other records must refer to its parts.",
  },
  "e57-unknown-scan-reference": {
    severity: "warning",
    layer: "data",
    title: "An image refers to a scan that is not in the file",
    advice: "Check that no scan was left out of the export.",
  },
  "e57-incomplete-pose": {
    severity: "warning",
    layer: "schema",
    title: "A pose lacks its rotation or its translation",
    advice: "The missing half was taken as none. Check that the scans line up.",
  },
  "e57-zero-rotation": {
    severity: "warning",
    layer: "data",
    title: "A pose's rotation is four zeros",
    advice: "It was taken as no rotation. Check that the scans line up.",
  },
  "e57-rotation-not-unit": {
    severity: "error",
    layer: "data",
    title: "A pose's rotation is not a unit quaternion",
    advice: "It was normalised. Check that the scans line up, as other programs may distort them.",
  },
  "e57-single-precision-pose": {
    severity: "error",
    layer: "schema",
    title: "A pose is stored in single precision",
    advice: exportAgain,
  },
  "e57-image-without-pose": {
    severity: "error",
    layer: "schema",
    title: "A projected image has no pose",
    advice: "The image cannot be placed. Export the file again with camera positions.",
  },
  "e57-implausible-date": {
    severity: "suspicious",
    layer: "data",
    title: "A date is implausible",
    advice: "Check the scanner's clock, and enter the true date in the description.",
  },
  "e57-implausible-weather": {
    severity: "suspicious",
    layer: "data",
    title: "A weather value is impossible",
    advice: "It was left out of the metadata. Note the true value in the description if you know it.",
  },
  "e57-bad-reference-system": {
    severity: "warning",
    layer: "data",
    title: "The coordinate reference system is not well-formed WKT",
    advice: "Name the reference system in the description.",
  },

  // Points
  "e57-empty-scan": {
    severity: "warning",
    layer: "data",
    title: "A scan has no points",
    advice: "Check that the scan was meant to be empty, and export it again if not.",
  },
  "e57-no-valid-points": {
    severity: "warning",
    layer: "data",
    title: "None of a scan's points is valid",
    advice: "Check the scan in the scanner's software, and repeat it if need be.",
  },
  "e57-outside-bounds": {
    severity: "error",
    layer: "data",
    title: "Points lie outside the scan's declared bounds",
    advice: "Programs that trust the bounds may lose points. Export the file again.",
  },
  "e57-posed-bounds": {
    severity: "warning",
    layer: "data",
    title: "A scan's bounds are given in the file's frame, not in its own",
    advice:
      "Nothing is lost, and the measured bounds are recorded. A newer version of the program may write them correctly.",
  },
  "e57-loose-bounds": {
    severity: "info",
    layer: "data",
    title: "A scan's declared bounds are wider than its points",
    advice: "Nothing needs doing: the measured bounds are recorded.",
  },
  "e57-outside-index-bounds": {
    severity: "error",
    layer: "data",
    title: "Row, column or return numbers lie outside their declared bounds",
    advice: exportAgain,
  },
  "e57-integer-outside-limits": {
    severity: "error",
    layer: "data",
    title: "Stored integers exceed their field's maximum",
    advice: "The values may be garbled. Look at the scan, and export it again.",
  },
  "e57-value-outside-limits": {
    severity: "warning",
    layer: "data",
    title: "Values lie outside their declared limits",
    advice: "Other programs may clip them. Check that the scan looks right.",
  },
  "e57-bad-state": {
    severity: "error",
    layer: "data",
    title: "A validity flag has an undefined value",
    advice: exportAgain,
  },
  "e57-not-finite": {
    severity: "warning",
    layer: "data",
    title: "Values are not numbers, yet not flagged as invalid",
    advice: "Points without a position were left out of the bounds. Other programs may stumble over them.",
  },
  "e57-angle-range": {
    severity: "warning",
    layer: "data",
    title: "Angles or ranges lie outside what the standard allows",
    advice: "They were used as they are. Check that the scan looks right in other programs.",
  },
  "e57-bad-returns": {
    severity: "error",
    layer: "data",
    title: "Returns of a pulse are numbered wrongly",
    advice: "The positions are not affected. Export the file again if multiple returns matter.",
  },
  "e57-bad-line-groups": {
    severity: "error",
    layer: "data",
    title: "Points disagree with the scan's line groups",
    advice: exportAgain,
  },
  "e57-aimless-point": {
    severity: "suspicious",
    layer: "data",
    title: "Points that should give a direction have length 0",
    advice: "They are invalid points and were not used. Nothing needs doing.",
  },
  "e57-points-at-origin": {
    severity: "suspicious",
    layer: "data",
    title: "Many points lie exactly on the scanner's origin",
    advice: "They are probably missed shots, which inflate the point count. Export without them if you can.",
  },
  "e57-faulty-writer": {
    severity: "warning",
    layer: "risk",
    title: "The file was written by software with a known fault",
    advice: "Look closely at the scans, or export them again with a newer version.",
  },
  "e57-writer": {
    severity: "info",
    layer: "header",
    title: "The software that wrote the file",
    advice: "Nothing needs doing.",
  },

  // Images
  "e57-tiny-blob": {
    severity: "suspicious",
    layer: "data",
    title: "A binary object has fewer than 4 bytes",
    advice: "It cannot hold an image. Check that the export is complete.",
  },
  "e57-bad-image": {
    severity: "warning",
    layer: "data",
    title: "An image's bytes are not the JPEG or PNG that it declares",
    advice: "Check that the image opens, and export the file again if not.",
  },
  "e57-image-size": {
    severity: "warning",
    layer: "data",
    title: "An image's size in pixels differs from the declared one",
    advice: "It may be projected wrongly. Export the file again.",
  },

  // Risks to preservation
  "e57-no-scans": {
    severity: "warning",
    layer: "risk",
    title: "The file holds no scans",
    advice: "Check that this is the file you meant, and export it again with its scans.",
  },
  "e57-placeholder-date": {
    severity: "suspicious",
    layer: "risk",
    title: "A date is a placeholder",
    advice: "Enter the true date in the description while someone still knows it.",
  },
  "e57-placeholder-weather": {
    severity: "suspicious",
    layer: "risk",
    title: "A weather value is a placeholder",
    advice: "It was left out of the metadata. Note the true value in the description if you know it.",
  },
  "e57-no-reference-system": {
    severity: "info",
    layer: "risk",
    title: "The file names no coordinate reference system",
    advice: "Export it with one if the scans are georeferenced, or give the building's location in the description.",
  },
  "e57-no-scanner-details": {
    severity: "info",
    layer: "risk",
    title: "Scans do not name their scanner",
    advice: "Note the scanner's maker and model in the description.",
  },
  "e57-constant-colour": {
    severity: "suspicious",
    layer: "risk",
    title: "A scan's colour never varies",
    advice: "If colour was captured, export the file again with it.",
  },
  "e57-constant-intensity": {
    severity: "suspicious",
    layer: "risk",
    title: "A scan's intensity never varies",
    advice: "If intensity was captured, export the file again with it.",
  },
  "e57-single-precision-map": {
    severity: "warning",
    layer: "risk",
    title: "Map coordinates are stored in single precision",
    advice:
      "Detail has been rounded away. Export from the original again, in double precision or with the offset in the pose.",
  },
} satisfies FindingKinds;

export type E57Code = keyof typeof e57Findings;

export function meansDamage(code: string): boolean {
  return Object.hasOwn(damageFindings, code);
}
