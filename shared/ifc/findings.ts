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
    msg("The file is not an IFC model"),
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
  "step-unexpected": syntax("error", msg("A part of the model cannot be read"), exportAgain),
  "step-malformed-value": syntax("error", msg("A number or name is written wrongly"), exportAgain),
  "step-lower-case": syntax("error", msg("The exporter wrote IFC terms in small letters"), exportAgain),
  "step-name-zero": syntax("error", msg("A part of the model has the number 0"), exportAgain),
  "step-duplicate-name": syntax("error", msg("Two parts of the model have the same number"), exportAgain),
  "step-bad-escape": syntax("error", msg("A special character in a name is garbled"), checkText),
  "step-raw-bytes": syntax("error", msg("Accented letters may look wrong in other programs"), checkText),
  "step-control-character": syntax("error", msg("A name holds an invisible character"), checkText),
  "step-trailing-text": syntax("error", msg("Text follows the end of the file"), exportAgain),
  "step-trailing-padding": syntax("warning", msg("Blank bytes follow the end of the file"), nothingToDo),
  "step-break-in-escape": syntax("warning", msg("A special character is split across two lines"), checkText),
  "step-code-page-in-escapes": syntax(
    "warning",
    msg("Names seem to be in a regional character set"),
    msg("Export the model again with Unicode text."),
  ),
  "step-lone-surrogate": syntax("warning", msg("A text holds half a character"), checkText),
  "step-comment-bytes": syntax("warning", msg("A comment in the file holds special characters"), nothingToDo),
  "ifc-limit": syntax(
    "error",
    msg("The file is past a limit"),
    msg("No exporter is known to write this. Check where the file came from."),
  ),
  "ifcxml-encoding": syntax("error", msg("Accented letters in the ifcXML may be garbled"), checkText),
  "ifcxml-malformed": syntax("error", msg("The ifcXML cannot be read to its end"), copyAgain),

  "ifc-header-entity": header(
    "error",
    msg("The export details at the top of the file are out of order"),
    correctHeader,
  ),
  "ifc-header-field": header("error", msg("An export detail is missing or written wrongly"), correctHeader),
  "ifc-header-time-stamp": header("error", msg("The date of export is not in the standard form"), enterByHand),
  "ifc-header-length": header("warning", msg("An export detail is too long"), nothingToDo),
  "ifc-header-level": header("warning", msg("The file names an unknown edition of its text format"), correctHeader),
  "ifc-header-view": header(
    "warning",
    msg("The model does not say what it was exported for"),
    msg("Say in the description what the model was exported for."),
  ),
  "ifc-schema-unknown": header(
    "error",
    msg("The model names an unknown version of IFC"),
    msg("Export the model again as IFC2X3, IFC4 or IFC4X3."),
  ),

  "ifc-not-validated": schema(
    "warning",
    msg("The model was not checked against the rules of IFC"),
    msg("If you can, add an export as a plain IFC2X3, IFC4 or IFC4X3 file."),
  ),
  "ifc-where-rules-unchecked": schema(
    "info",
    msg("IFC's rules on how values fit together (WHERE rules) are not checked"),
    nothingToDo,
  ),
  "ifc-unknown-entity": schema(
    "error",
    msg("The model holds a kind of object that its version of IFC lacks"),
    recorded,
  ),
  "ifc-abstract-entity": schema("error", msg("An object is of too general a kind"), recorded),
  "ifc-attribute-count": schema("error", msg("An object has too few or too many details"), recorded),
  "ifc-required-unset": schema("error", msg("A detail that IFC asks for is left blank"), recorded),
  "ifc-not-derived": schema("error", msg("A detail is left to be calculated, but cannot be"), recorded),
  "ifc-derived-given": schema("error", msg("A detail is stated that programs should calculate"), recorded),
  "ifc-wrong-type": schema("error", msg("A detail is of the wrong kind, such as text for a number"), recorded),
  "ifc-enumeration": schema("error", msg("A detail is none of the choices that IFC offers"), recorded),
  "ifc-select": schema("error", msg("A detail is of a kind that IFC does not allow there"), recorded),
  "ifc-aggregate-size": schema("error", msg("A list of points or parts is too short or too long"), recorded),
  "ifc-aggregate-repeat": schema("error", msg("A corner or part is listed twice"), recorded),
  "ifc-string-width": schema("error", msg("A text is too long or too short"), recorded),
  "ifc-reference-missing": schema(
    "error",
    msg("The model refers to parts that are not in it"),
    msg("Parts of the model may be missing. Look at it, and export it again if they are."),
  ),
  "ifc-reference-type": schema("error", msg("An object is linked to the wrong kind of object"), recorded),
  "ifc-unique": schema("error", msg("Several objects share one identifier"), recorded),
  "ifc-global-id": schema("error", msg("Objects have identifiers (GlobalIds) in a non-standard form"), recorded),
  "ifc-inverse": schema("error", msg("An object is left unattached, or attached too often"), recorded),

  "ifc-extraction-limit": data("warning", msg("The model is too entangled to be described in full"), enterByHand),
  "ifc-angle": data("warning", msg("The site's latitude or longitude is malformed"), enterByHand),
  "ifc-map-conversion": data("warning", msg("The model's georeferencing gives no reliable position"), enterByHand),
  "ifc-positions-disagree": data(
    "warning",
    msg("The site's coordinates and the georeferencing lie far apart"),
    enterByHand,
  ),

  "ifc-placeholder-name": risk("suspicious", msg("A name or address is a placeholder"), enterByHand),
  "ifc-placeholder-author": risk("suspicious", msg("The author is not a person's name"), enterByHand),
  "ifc-vendor-organization": risk("suspicious", msg("The organisation is a software vendor"), enterByHand),
  "ifc-doubtful-date": risk("suspicious", msg("The model's date is unclear, or a program's default"), enterByHand),
  "ifc-default-coordinates": risk(
    "suspicious",
    msg("The site lies at a program's default position"),
    msg("Confirm the position if the building really stands there. Otherwise enter the right one."),
  ),
  "ifc-doubtful-position": risk(
    "warning",
    msg("The model's position is doubtful"),
    msg("Confirm the position if the building really stands there. Otherwise enter the right one."),
  ),
  "ifc-web-links": risk(
    "info",
    msg("The model links to the web"),
    msg("Links decay. Add the documents that matter to the deposit."),
  ),

  "ids-failed": policy(
    "error",
    msg("The model lacks information that the archive asks for (IDS)"),
    msg("Add or correct the information in the model, and export it again."),
  ),
  "ids-unusable": policy(
    "error",
    msg("An IDS specification is faulty, so the model was not checked against it"),
    msg("Correct the IDS file, and choose the policy again."),
  ),
  "ids-not-applied": risk(
    "warning",
    msg("An IDS specification applies to nothing in the model"),
    msg(
      "If the model should hold such elements, compare their entity and type with the specification's applicability.",
    ),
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
