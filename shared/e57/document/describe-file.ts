import { e57Limits } from "../../limits";
import type { Report } from "../report";
import type { E57Summary } from "../summary";
import { describeImage, type Image } from "./describe-image";
import { describeScan, type Scan } from "./describe-scan";
import { readDate } from "./readings";
import { numberIn, stringIn } from "./values";
import { child, type Element, type XmlTree } from "./xml-tree";

/** What the XML says. The summary holds those of the scans and images, and nothing in it is measured yet. */
export interface Description {
  summary: E57Summary;
  scans: Scan[];
  images: Image[];
  /** The report of each scan's and image's element. */
  parts: Map<Element, Report>;
}

export function describeFile({ root, tags }: Pick<XmlTree, "root" | "tags">, now: Date, report: Report): Description {
  const parts = new Map<Element, Report>();
  const scans = itemsOf(child(root, "data3D"), "scans", report).map((element, index) => {
    const scan = describeScan(element, now, report.ofScan(index, stringIn(element, "name")));
    parts.set(element, scan.report);
    return scan;
  });
  const scanByGuid = new Map(
    scans.map(({ summary }, index) => [guidKey(summary.guid ?? ""), index] as const).reverse(),
  );
  const images = itemsOf(child(root, "images2D"), "images", report).map((element, index) => {
    const image = describeImage(element, now, report.ofImage(index, stringIn(element, "name")));
    const { summary } = image;
    if (summary.scanGuid !== null) summary.scan = scanByGuid.get(guidKey(summary.scanGuid)) ?? null;
    parts.set(element, image.report);
    return image;
  });
  const [major, minor] = [numberIn(root, "versionMajor"), numberIn(root, "versionMinor")];
  const summary: E57Summary = {
    guid: stringIn(root, "guid"),
    version: major === null || minor === null ? null : `${major}.${minor}`,
    libraryVersion: stringIn(root, "e57LibraryVersion"),
    created: root ? readDate(root, "creationDateTime", now, report) : null,
    coordinateMetadata: stringIn(root, "coordinateMetadata"),
    extensions: declaredPrefixes(tags),
    points: scans.reduce((sum, scan) => sum + scan.summary.points, 0),
    validPoints: 0,
    posedBounds: null,
    position: null,
    scans: scans.map((scan) => scan.summary),
    images: images.map((image) => image.summary),
    damage: [],
  };
  return { summary, scans, images, parts };
}

function itemsOf(vector: Element | undefined, noun: string, report: Report): Element[] {
  const items = vector?.children ?? [];
  const limit = e57Limits.scansOrImages;
  if (items.length <= limit) return items;
  report.add("e57-past-limit", `has ${items.length} ${noun}, and the limit is ${limit}`);
  return [];
}

/** Writers differ in case and braces, even within a file. */
export function guidKey(guid: string): string {
  return guid.replace(/[{}\s]/g, "").toLowerCase();
}

/** They belong on the root, but XML allows them on any element. */
function declaredPrefixes(tags: XmlTree["tags"]): Record<string, string> {
  const prefixes = new Map<string, string>();
  for (const { source, attributes } of tags) {
    if (!source.includes("xmlns:")) continue;
    for (const [name, uri] of attributes) {
      if (name.startsWith("xmlns:") && !prefixes.has(name.slice(6))) prefixes.set(name.slice(6), uri);
    }
  }
  return Object.fromEntries(prefixes);
}
