import { phrase } from "../../i18n";
import type { E57Document } from "../document/read-document";
import { toLogical, toPhysical, vectorHeaderBytes } from "../format";
import { checkBlob } from "./check-blob";
import { checkScan, noSample, type ValidationPass } from "./check-scan";
import type { SectionExtent } from "./damage";

export interface CheckedSections {
  /** In file order. */
  extents: SectionExtent[];
  /** By scan: points for the quality estimate. */
  samples: Float64Array[];
}

interface Section extends SectionExtent {
  /** Reads it, sets its `end`, and returns the logical offset up to which the bytes proved to be its own. */
  read(): Promise<number>;
}

/** Reads the binary sections in the order in which they lie, so that the window only moves forward. */
export async function checkSections(pass: ValidationPass, document: E57Document): Promise<CheckedSections> {
  const samples = document.scans.map(() => noSample);
  const sections = [...scanSections(pass, document, samples), ...imageSections(pass, document)];
  sections.sort((a, b) => a.start - b.start);
  const xmlStart = toLogical(document.header?.xmlOffset ?? 0);
  const xmlEnd = xmlStart + (document.header?.xmlLength ?? 0);
  let reached = 0;
  for (const section of sections) {
    const { log } = document[section.part][section.index];
    const offset = toPhysical(section.start);
    if (section.start >= Math.max(reached, pass.window.start)) {
      const end = await section.read();
      reached = Math.max(reached, end);
      if (section.start < xmlEnd && end > xmlStart)
        log.add(
          "e57-sections-overlap",
          phrase("{subject} has a section at byte {offset} that overlaps the XML.", { offset }),
        );
    } else
      log.add(
        "e57-sections-overlap",
        phrase("{subject} has a section at byte {offset}, inside the one before it, and was not read.", { offset }),
      );
  }
  // Where a section's end is unknown or untrue, all up to the next one is taken to belong to it.
  sections.forEach((section, i) => {
    const next = sections[i + 1]?.start ?? Infinity;
    section.end = Math.min(section.end || Infinity, next, xmlStart > section.start ? xmlStart : Infinity);
  });
  return { extents: sections, samples };
}

function scanSections(pass: ValidationPass, { scans }: E57Document, samples: Float64Array[]): Section[] {
  return scans.flatMap((scan, index) => {
    const { points, lineGroups } = scan;
    // Older writers give an empty scan no section.
    if (!points || (points.recordCount === 0 && points.fileOffset === 0)) return [];
    const part = { part: "scans", index, end: 0 } as const;
    const groupsStart = toLogical(lineGroups?.vector.fileOffset ?? 0);
    const groups: Section = { ...part, start: groupsStart, read: async () => groupsStart + vectorHeaderBytes };
    const own: Section = {
      ...part,
      start: toLogical(points.fileOffset),
      async read() {
        const checked = await checkScan(pass, scan, index, points);
        if (!checked) return 0;
        own.end = checked.end;
        groups.end = checked.groupsEnd;
        samples[index] = checked.sample;
        return checked.reached;
      },
    };
    return groupsStart > 0 ? [own, groups] : [own];
  });
}

function imageSections({ window, source }: ValidationPass, { images }: E57Document): Section[] {
  return images.flatMap(({ blobs, log }, index) =>
    blobs.map((blob) => {
      const section: Section = {
        part: "images",
        index,
        start: toLogical(blob.fileOffset),
        end: 0,
        read: async () => (section.end = await checkBlob(window, blob, source.size, log)),
      };
      return section;
    }),
  );
}
