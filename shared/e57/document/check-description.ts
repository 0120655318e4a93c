import { phrase, type Message } from "../../i18n";
import { standardFormatName } from "../format";
import { shorten, type E57Log } from "../log";
import { guidKey, type E57Description } from "./describe-file";
import { isClearlyLater } from "./readings";
import { isBlankText } from "./values";
import { child, type E57Element } from "./xml-tree";

/** Checks what the XML's values mean, once their form is known. */
export function checkDescription(root: E57Element, description: E57Description, log: E57Log): void {
  const { summary, scans } = description;
  const name = child(root, "formatName")?.text.trim() ?? standardFormatName;
  if (name !== standardFormatName)
    log.add(
      "e57-format-name",
      phrase('{subject} calls its format "{name}", not "{expected}".', {
        name: shorten(name),
        expected: standardFormatName,
      }),
    );
  if (summary.version !== null && summary.version !== "1.0") {
    log.add("e57-version", phrase("{subject} gives its version as {version}.", { version: summary.version }), {
      where: "XML",
    });
  }
  if (scans.length === 0) log.add("e57-no-scans", phrase("{subject} holds no scans."));
  checkWriter(summary.libraryVersion, log);
  checkReferenceSystem(summary.coordinateMetadata, log);
  checkGuids(root, description, log);
  for (const { summary: scan, log } of scans) {
    const { sensor, acquisitionStart: start, acquisitionEnd: end } = scan;
    if (!isKnown(sensor.vendor) && !isKnown(sensor.model)) {
      log.add("e57-no-scanner-details", phrase("{subject} names neither the maker nor the model of its scanner."));
    }
    if (start && end && end < start)
      log.add("e57-implausible-date", phrase("{subject} ends ({end}) before it starts ({start}).", { end, start }));
    if (start && summary.created && isClearlyLater(start, summary.created)) {
      log.add(
        "e57-implausible-date",
        phrase("{subject} starts ({start}) after the file was made ({created}).", { start, created: summary.created }),
      );
    }
  }
}

function isKnown(text: string | null): text is string {
  return text !== null && !/^(unknown|undefined|none|n\/a|-)$/i.test(text.trim());
}

function checkWriter(writer: string | null, log: E57Log): void {
  if (!isKnown(writer)) return;
  log.add("e57-writer", phrase('{subject} was written by "{writer}".', { writer: shorten(writer) }));
  const [, minor, patch] = /^Rust E57 Library v0\.(\d+)\.(\d+)/.exec(writer)?.map(Number) ?? [];
  if (minor < 11 || (minor === 11 && patch < 5)) {
    log.add(
      "e57-faulty-writer",
      phrase('{subject} was written by "{writer}", which could garble points behind sound checksums.', {
        writer: shorten(writer),
      }),
    );
  }
}

function checkReferenceSystem(text: string | null, log: E57Log): void {
  if (!isKnown(text)) log.add("e57-no-reference-system", phrase("{subject} names no coordinate reference system."));
  else if (!isWellFormedWkt(text)) {
    log.add(
      "e57-bad-reference-system",
      phrase('{subject} gives its coordinate reference system as "{text}", which is no WKT.', { text: shorten(text) }),
    );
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

function checkGuids(root: E57Element, { parts, images }: E57Description, rootLog: E57Log): void {
  const owners = new Map<string, Message>();
  const file = { label: phrase("The file"), log: rootLog };
  for (const [element, { label, log }] of [[root, file] as const, ...parts]) {
    for (const { text } of child(element, "originalGuids")?.children ?? []) checkOriginalGuid(text, log);
    const guid = child(element, "guid")?.text;
    if (guid === undefined) continue;
    checkGuid(guid, log);
    if (isBlankText(guid)) continue;
    const owner = owners.get(guidKey(guid));
    if (owner) {
      log.add(
        "e57-repeated-guid",
        phrase('{subject} has the guid "{guid}". {owner} has the same.', { guid: shorten(guid), owner }),
      );
    } else owners.set(guidKey(guid), label);
  }
  for (const { summary, log } of images) {
    if (summary.scanGuid === null || summary.scan !== null) continue;
    log.add(
      "e57-unknown-scan-reference",
      phrase('{subject} belongs to the scan "{guid}", which is not in the file.', { guid: shorten(summary.scanGuid) }),
    );
  }
}

const uuidPattern = /^\s*\{?[\da-f]{8}(-?[\da-f]{4}){3}-?[\da-f]{12}\}?\s*$/i;

function checkGuid(guid: string, log: E57Log): void {
  if (isBlankText(guid)) log.add("e57-empty-guid", phrase("{subject} has an empty guid."));
  else if (!uuidPattern.test(guid)) {
    log.add("e57-odd-guid", phrase('{subject} has the guid "{guid}", which is not a UUID.', { guid: shorten(guid) }));
  }
}

function checkOriginalGuid(guid: string, log: E57Log): void {
  if (isBlankText(guid)) log.add("e57-empty-guid", phrase("{subject} has an empty original guid."));
  else if (!uuidPattern.test(guid)) {
    log.add(
      "e57-odd-guid",
      phrase('{subject} has the original guid "{guid}", which is not a UUID.', { guid: shorten(guid) }),
    );
  }
}
