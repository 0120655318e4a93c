import { phrase } from "../../i18n";
import { e57Limits } from "../../limits";
import type { E57Log, FilePart } from "../log";
import type { E57Summary } from "../summary";
import { describeImage, type Image } from "./describe-image";
import { describeScan, type Scan } from "./describe-scan";
import { readDateTime } from "./readings";
import { childNumber, childString } from "./values";
import { child, type E57Element, type XmlTree } from "./xml-tree";

/** What the XML says. The summary holds those of the scans and images, and nothing in it is measured yet. */
export interface E57Description {
  summary: E57Summary;
  scans: Scan[];
  images: Image[];
  /** The scan or image that each of their elements describes. */
  parts: Map<E57Element, FilePart>;
}

export function describeFile({ root, tags }: Pick<XmlTree, "root" | "tags">, now: Date, log: E57Log): E57Description {
  const parts = new Map<E57Element, FilePart>();
  const scans = itemsOf(child(root, "data3D"), "scans", log).map((element, index) => {
    const scan = describeScan(element, index, now, log);
    parts.set(element, scan);
    return scan;
  });
  const scanByGuid = new Map(
    scans.map(({ summary }, index) => [guidKey(summary.guid ?? ""), index] as const).reverse(),
  );
  const images = itemsOf(child(root, "images2D"), "images", log).map((element, index) => {
    const image = describeImage(element, index, now, log);
    const { summary } = image;
    if (summary.scanGuid !== null) summary.scan = scanByGuid.get(guidKey(summary.scanGuid)) ?? null;
    parts.set(element, image);
    return image;
  });
  const [major, minor] = [childNumber(root, "versionMajor"), childNumber(root, "versionMinor")];
  const summary: E57Summary = {
    guid: childString(root, "guid"),
    version: major === null || minor === null ? null : `${major}.${minor}`,
    libraryVersion: childString(root, "e57LibraryVersion"),
    created: root ? readDateTime(root, "creationDateTime", now, log) : null,
    coordinateMetadata: childString(root, "coordinateMetadata"),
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

function itemsOf(vector: E57Element | undefined, kind: "scans" | "images", log: E57Log): E57Element[] {
  const items = vector?.children ?? [];
  const limit = e57Limits.scansOrImages;
  if (items.length <= limit) return items;
  const values = { found: items.length, limit };
  log.add(
    "e57-past-limit",
    kind === "scans"
      ? phrase("{subject} has {found} scans, and the limit is {limit}.", values)
      : phrase("{subject} has {found} images, and the limit is {limit}.", values),
  );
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
