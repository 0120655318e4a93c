import { msg } from "../i18n";
import { FindingLog, type FindingKind, type FindingKinds, type Layer, type Severity } from "../inspection";
import { ifcLimits } from "../limits";

const inLayer =
  (layer: Layer) =>
  (severity: Severity, title: string, advice: string): FindingKind => ({ severity, layer, title, advice });
const [container, syntax, header, schema, data, risk, policy] = (
  ["container", "syntax", "header", "schema", "data", "risk", "policy"] as const
).map(inLayer);

const copyAgain = msg("Copy the file again from its source, or export it again.");
const exportAgain = msg("Export the model again with a current exporter. Other programs may misread this place.");
const checkText = msg("Check the names in the model, and export it again if they are garbled.");
const recorded = msg("Most programs open such a file. Keep it with the fault on record, or export it again.");
const correctHeader = msg("The model is not affected. Keep it with the fault on record, or export it again.");
const nothingToDo = msg("Nothing needs to be done.");
const enterByHand = msg("Enter the right value in the description.");

export const ifcFindings = {
  "ifczip-damaged": container("error", msg("The ifcZIP cannot be unpacked"), copyAgain),
  "ifczip-unreadable": container(
    "error",
    msg("The ifcZIP is encrypted, or packed by an unusual method"),
    msg("Unpack the model, and add it as a plain IFC file."),
  ),
  "ifczip-no-model": container("error", msg("The ifcZIP holds no model"), msg("Check that it is the file you meant.")),
  "ifczip-several-models": container(
    "error",
    msg("The ifcZIP holds several models"),
    msg("Unpack it, and add each model as a file of its own."),
  ),
  "ifczip-limit": container(
    "error",
    msg("The ifcZIP expands past a limit"),
    msg("If you trust the file, unpack it and add the model itself."),
  ),

  "step-not-step": syntax(
    "error",
    msg("Not a STEP file"),
    msg("Check that it is the file you meant, or export the model again."),
  ),
  "step-truncated": syntax("error", msg("The file is cut off"), copyAgain),
  "step-zeroed": syntax("error", msg("Part of the file is overwritten with zeros"), copyAgain),
  "step-byte-order-mark": syntax(
    "error",
    msg("The file is saved as Unicode text"),
    msg("A text editor has probably saved it. Use the original export if you have it."),
  ),
  "step-structure": syntax("error", msg("A section of the file is missing or out of place"), exportAgain),
  "step-unexpected": syntax("error", msg("A statement cannot be read"), exportAgain),
  "step-malformed-value": syntax("error", msg("A value is malformed"), exportAgain),
  "step-lower-case": syntax("error", msg("A keyword is in lower case"), exportAgain),
  "step-name-zero": syntax("error", msg("An instance is named #0"), exportAgain),
  "step-duplicate-name": syntax("error", msg("An instance is defined twice"), exportAgain),
  "step-bad-escape": syntax("error", msg("A text holds a broken escape"), checkText),
  "step-raw-bytes": syntax("error", msg("A text holds characters that are not escaped"), checkText),
  "step-control-character": syntax("error", msg("A text holds a control character"), checkText),
  "step-trailing-text": syntax("error", msg("Text follows the end of the file"), exportAgain),
  "step-trailing-padding": syntax("warning", msg("Padding follows the end of the file"), nothingToDo),
  "step-break-in-escape": syntax("warning", msg("A line ends inside an escape"), checkText),
  "step-code-page-in-escapes": syntax(
    "warning",
    msg("A text seems to be in a local code page"),
    msg("Export the model again with Unicode text."),
  ),
  "step-lone-surrogate": syntax("warning", msg("A text holds half a character"), checkText),
  "step-comment-bytes": syntax("warning", msg("A comment holds characters outside ASCII"), nothingToDo),
  "ifc-limit": syntax(
    "error",
    msg("The file is past a limit"),
    msg("No exporter is known to write this. Check where the file came from."),
  ),
  "ifcxml-encoding": syntax("error", msg("The ifcXML is not in the encoding that it declares"), checkText),
  "ifcxml-malformed": syntax("error", msg("The ifcXML is not well-formed XML"), copyAgain),

  "ifc-header-entity": header("error", msg("A header entity is missing, unknown or out of place"), correctHeader),
  "ifc-header-field": header("error", msg("A header field is missing or of the wrong type"), correctHeader),
  "ifc-header-time-stamp": header("error", msg("The time stamp is not ISO 8601"), enterByHand),
  "ifc-header-length": header("warning", msg("A header field is too long"), nothingToDo),
  "ifc-header-level": header("warning", msg("The implementation level is unknown"), correctHeader),
  "ifc-header-view": header(
    "warning",
    msg("The view definition is missing or unknown"),
    msg("Say in the description what the model was exported for."),
  ),
  "ifc-schema-unknown": header(
    "error",
    msg("The schema is not a release of IFC"),
    msg("Export the model again as IFC2X3, IFC4 or IFC4X3."),
  ),

  "ifc-not-validated": schema(
    "warning",
    msg("Not validated against a schema"),
    msg("If you can, add an export as a plain IFC2X3, IFC4 or IFC4X3 file."),
  ),
  "ifc-where-rules-unchecked": schema("info", msg("WHERE rules were not checked"), nothingToDo),
  "ifc-unknown-entity": schema("error", msg("An entity is not in the schema"), recorded),
  "ifc-abstract-entity": schema("error", msg("An abstract entity is used"), recorded),
  "ifc-attribute-count": schema("error", msg("An instance has the wrong number of attributes"), recorded),
  "ifc-required-unset": schema("error", msg("A required attribute is unset"), recorded),
  "ifc-not-derived": schema("error", msg("An attribute is wrongly marked as derived"), recorded),
  "ifc-derived-given": schema("error", msg("A derived attribute is not marked as such"), recorded),
  "ifc-wrong-type": schema("error", msg("A value is of the wrong type"), recorded),
  "ifc-enumeration": schema("error", msg("A value is not in its enumeration"), recorded),
  "ifc-select": schema("error", msg("A value is not one of the types allowed"), recorded),
  "ifc-aggregate-size": schema("error", msg("A list has too few or too many members"), recorded),
  "ifc-aggregate-repeat": schema("error", msg("A set holds a member twice"), recorded),
  "ifc-string-width": schema("error", msg("A text is too long or too short"), recorded),
  "ifc-reference-missing": schema(
    "error",
    msg("A reference leads to nothing"),
    msg("Parts of the model may be missing. Look at it, and export it again if they are."),
  ),
  "ifc-reference-type": schema("error", msg("A reference leads to the wrong kind of instance"), recorded),
  "ifc-unique": schema("error", msg("A value that must be unique is repeated"), recorded),
  "ifc-global-id": schema("error", msg("A GlobalId is malformed"), recorded),
  "ifc-inverse": schema("error", msg("An instance is used too seldom or too often"), recorded),

  "ifc-extraction-limit": data("warning", msg("The model is too entangled to be described in full"), enterByHand),
  "ifc-angle": data("warning", msg("The site's latitude or longitude is malformed"), enterByHand),
  "ifc-map-conversion": data("warning", msg("The map conversion gives no reliable position"), enterByHand),
  "ifc-positions-disagree": data("warning", msg("The site and the map conversion lie far apart"), enterByHand),

  "ifc-placeholder-name": risk("suspicious", msg("A name or address is a placeholder"), enterByHand),
  "ifc-placeholder-author": risk("suspicious", msg("The author is not a person's name"), enterByHand),
  "ifc-vendor-organization": risk("suspicious", msg("The organisation is a software vendor"), enterByHand),
  "ifc-doubtful-date": risk("suspicious", msg("A date is not ISO 8601, or is a default"), enterByHand),
  "ifc-default-coordinates": risk(
    "suspicious",
    msg("The site lies at a program's default position"),
    msg("Confirm the position if the building really stands there. Otherwise enter the right one."),
  ),
  "ifc-web-links": risk(
    "info",
    msg("The model links to the web"),
    msg("Links decay. Add the documents that matter to the deposit."),
  ),

  "ids-failed": policy(
    "error",
    msg("The model fails an IDS specification"),
    msg("Add or correct the information in the model, and export it again."),
  ),
  "ids-unchecked": policy(
    "error",
    msg("The model cannot be checked against an IDS file"),
    msg("Add the model as a whole, plain IFC file."),
  ),
} satisfies FindingKinds;

export type IfcCode = keyof typeof ifcFindings;

export type IfcLog = FindingLog<IfcCode>;

/** A file can hold millions of equal faults, so whatever is reported for each instance is worded lazily. */
export function newIfcLog(): IfcLog {
  return new FindingLog(ifcFindings, { groupsPerCode: ifcLimits.findingGroups });
}
