import type { ScanSample } from "../../cloud";
import type { Finding, Status } from "../../inspection";
import type { ByteSource } from "../../io";
import { BadPages } from "../binary/bad-pages";
import { PageWindow, type PageSource } from "../binary/page-window";
import { checkDescription } from "../document/check-description";
import { checkTree } from "../document/check-tree";
import { readDocument, type E57Document } from "../document/read-document";
import { meansDamage } from "../findings";
import { withKernelMemory } from "../kernel-memory";
import { fileLog, isDamaged, type E57Log } from "../log";
import type { E57Summary } from "../summary";
import { checkSections } from "./check-sections";
import { locateDamage } from "./damage";
import type { ValidatorPool } from "./record-chunk";
import { emptyBounds, measuredBounds, widenBounds } from "./scan-statistics";

export interface ValidationOptions {
  /** Dates after this are implausible. */
  now: Date;
  /** Yields the whole file from its start. A host that passes its own can digest the bytes on their way. */
  fill: PageSource["fill"];
  validators?: ValidatorPool;
  /** How many points to sample from each scan; none if left out. */
  sampleSize?(scanCount: number, pointsInFile: number, scanIndex: number): number;
}

export interface Validation {
  status: Status;
  findings: Finding[];
  summary: E57Summary;
  samples: ScanSample[];
}

/** Reads the header and the XML, and then the whole file once from its start. No content makes it throw. */
export async function validateE57(source: ByteSource, options: ValidationOptions): Promise<Validation> {
  const log = fileLog();
  const document = await readAndCheckDocument(source, options.now, log);
  const { summary } = document;
  const badPages = new BadPages();
  const { extents, samples } = await withKernelMemory(async (memory) => {
    const window = new PageWindow(memory, { seeks: false, fill: options.fill }, badPages);
    const sampleSize = (scan: number): number => options.sampleSize?.(summary.scans.length, summary.points, scan) ?? 0;
    const pass = { source, window, validators: options.validators, sampleSize, groupBytesLeft: source.size };
    const checked = await checkSections(pass, document);
    await window.reach(Infinity, Infinity);
    return checked;
  });
  // In a file of another kind every page would fail.
  if (document.header) summary.damage = locateDamage(document, extents, badPages, source.size, log);
  sumUp(document);
  const { findings } = log;
  return {
    status: statusOf(findings),
    findings,
    summary,
    samples: summary.scans.map(({ name, pose, validPoints }, i) => ({ name, pose, validPoints, xyz: samples[i] })),
  };
}

/** Lets go of the XML's tree, which can be far larger than all that the pass holds. */
async function readAndCheckDocument(source: ByteSource, now: Date, log: E57Log): Promise<E57Document> {
  const document = await readDocument(source, now, log);
  if (document.soundRoot) {
    checkTree(document.soundRoot, Object.keys(document.summary.extensions), log, document.parts);
    checkDescription(document.soundRoot, document, log);
  }
  return { ...document, soundRoot: null, parts: new Map() };
}

function sumUp({ summary, scans, images }: E57Document): void {
  for (const part of [...scans, ...images]) part.summary.damaged = isDamaged(part);
  const bounds = emptyBounds();
  for (const { validPoints, posedBounds } of summary.scans) {
    summary.validPoints += validPoints;
    if (posedBounds) widenBounds(bounds, posedBounds);
  }
  summary.posedBounds = measuredBounds(bounds);
}

function statusOf(findings: Finding[]): Status {
  if (findings.some(({ code }) => meansDamage(code))) return "damaged";
  return findings.some(({ severity }) => severity === "error") ? "invalid" : "valid";
}
