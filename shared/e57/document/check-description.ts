import { formatName } from "../format";
import { quote, type Report } from "../report";
import { guidKey, type Description } from "./describe-file";
import { isClearlyLater } from "./readings";
import { isBlank } from "./values";
import { child, type Element } from "./xml-tree";

/** Checks what the XML's values mean, once their form is known. */
export function checkDescription(root: Element, description: Description, report: Report): void {
  const { summary, scans } = description;
  const name = child(root, "formatName")?.text.trim() ?? formatName;
  if (name !== formatName) report.add("e57-format-name", `calls its format ${quote(name)}, not "${formatName}"`);
  if (summary.version !== null && summary.version !== "1.0") {
    report.add("e57-version", `gives its version as ${summary.version}`, { at: "XML" });
  }
  if (scans.length === 0) report.add("e57-no-scans", "holds no scans");
  checkWriter(summary.libraryVersion, report);
  checkReferenceSystem(summary.coordinateMetadata, report);
  checkGuids(root, description, report);
  for (const { summary: scan, report } of scans) {
    const { sensor, acquisitionStart: start, acquisitionEnd: end } = scan;
    if (!isKnown(sensor.vendor) && !isKnown(sensor.model)) {
      report.add("e57-no-scanner-details", "names neither the maker nor the model of its scanner");
    }
    if (start && end && end < start) report.add("e57-implausible-date", `ends (${end}) before it starts (${start})`);
    if (isClearlyLater(start, summary.created)) {
      report.add("e57-implausible-date", `starts (${start}) after the file was made (${summary.created})`);
    }
  }
}

function isKnown(text: string | null): text is string {
  return text !== null && !/^(unknown|undefined|none|n\/a|-)$/i.test(text.trim());
}

function checkWriter(writer: string | null, report: Report): void {
  if (!isKnown(writer)) return;
  report.add("e57-writer", `was written by ${quote(writer)}`);
  const [, minor, patch] = /^Rust E57 Library v0\.(\d+)\.(\d+)/.exec(writer)?.map(Number) ?? [];
  if (minor < 11 || (minor === 11 && patch < 5)) {
    report.add(
      "e57-faulty-writer",
      `was written by ${quote(writer)}, which could garble points behind sound checksums`,
    );
  }
}

function checkReferenceSystem(text: string | null, report: Report): void {
  if (!isKnown(text)) report.add("e57-no-reference-system", "names no coordinate reference system");
  else if (!isWellFormedWkt(text)) {
    report.add("e57-bad-reference-system", `gives its coordinate reference system as ${quote(text)}, which is no WKT`);
  }
}

/** A keyword, and brackets that close at the very end. ESRI puts a vertical system after a comma. */
function isWellFormedWkt(text: string): boolean {
  const bare = text.replace(/"[^"]*"/g, "").trim();
  let depth = 0;
  for (const character of bare) {
    if (character === "[" || character === "(") depth++;
    else if ((character === "]" || character === ")") && --depth < 0) return false;
  }
  return depth === 0 && /^[A-Z_]+(CS|CRS|METADATA)\s*[[(][^"]*[\])]$/i.test(bare);
}

function checkGuids(root: Element, { parts, images }: Description, fileReport: Report): void {
  const owners = new Map<string, Report>();
  for (const [element, report] of [[root, fileReport] as const, ...parts]) {
    for (const { text } of child(element, "originalGuids")?.children ?? []) checkGuid(text, "original guid", report);
    const guid = child(element, "guid")?.text;
    if (guid === undefined || !checkGuid(guid, "guid", report)) continue;
    const owner = owners.get(guidKey(guid));
    if (owner) report.add("e57-repeated-guid", `has the guid ${quote(guid)}. ${owner.label} has the same`);
    else owners.set(guidKey(guid), report);
  }
  for (const { summary, report } of images) {
    if (summary.scanGuid === null || summary.scan !== null) continue;
    report.add(
      "e57-unknown-scan-reference",
      `belongs to the scan ${quote(summary.scanGuid)}, which is not in the file`,
    );
  }
}

/** Returns whether there is one. */
function checkGuid(guid: string, role: string, report: Report): boolean {
  if (isBlank(guid)) report.add("e57-empty-guid", `has an empty ${role}`);
  else if (!/^\s*\{?[\da-f]{8}(-?[\da-f]{4}){3}-?[\da-f]{12}\}?\s*$/i.test(guid)) {
    report.add("e57-odd-guid", `has the ${role} ${quote(guid)}, which is not a UUID`);
  }
  return !isBlank(guid);
}
