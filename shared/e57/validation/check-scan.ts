import type { ScanSample } from "../../cloud/quality/scan-sample";
import { phrase } from "../../i18n/message";
import type { ByteSource } from "../../io/byte-source";
import type { PageWindow } from "../binary/page-window";
import { RecordReader } from "../binary/record-reader";
import { readVectorSection } from "../binary/section";
import type { Scan } from "../document/describe-scan";
import type { RecordVector } from "../document/prototype";
import { toLogical, vectorHeaderBytes } from "../format";
import { judgeScan } from "./judge-scan";
import { readLineGroups } from "./line-groups";
import { Dispatch, parcelBytes, type Gaugers } from "./parcel";
import { returnsCheck, type RunCheck } from "./returns";
import { ScanGauge } from "./scan-gauge";
import { planScan } from "./scan-plan";
import type { Tally } from "./tally";

export interface Pass {
  source: ByteSource;
  window: PageWindow;
  gaugers: Gaugers | undefined;
  /** How many points to sample from that scan. */
  sampleSize(scan: number): number;
  /** Line groups are read out of turn. This keeps scans that all name one section from reading it over and over. */
  groupBytesLeft: number;
}

export interface CheckedScan {
  /** Logical offsets: how far its packets were followed, and where its points and its line groups are known to end. */
  reached: number;
  end: number;
  groupsEnd: number;
  sample: ScanSample["xyz"];
}

export const noSample: Float64Array = new Float64Array();

/** Decodes every field of a scan as the window passes over it, and fills in its summary. */
export async function checkScan(
  pass: Pass,
  scan: Scan,
  index: number,
  vector: RecordVector,
): Promise<CheckedScan | null> {
  const { source, window, gaugers } = pass;
  const { summary, log, lineGroups } = scan;
  const section = await readVectorSection(window, vector, log);
  if (!section) return null;
  const length = section.end - section.start;
  if (section.end <= toLogical(source.size)) summary.bytes = length;
  if (vector.recordCount === 0) {
    const reached = section.start + vectorHeaderBytes;
    return { reached, end: Math.max(reached, section.end), groupsEnd: 0, sample: noSample };
  }
  if (section.index === null) log.add("e57-no-index", phrase("{subject} has no index packet."));

  const plan = planScan(summary, vector.fields, pass.sampleSize(index));
  const groups = pass.groupBytesLeft > 0 && lineGroups ? await readLineGroups(source, lineGroups, plan, log) : null;
  pass.groupBytesLeft -= groups?.bytesRead ?? 0;
  const checks = [returnsCheck(vector.fields), groups?.check ?? null].filter((check) => check !== null);
  const free = window.workspace.mark();
  const reader = new RecordReader(source, window, vector, section, log);
  const gauge = new ScanGauge(window.workspace, plan);
  const shareable = gaugers && checks.length === 0 && length > 2 * parcelBytes;
  const dispatch = shareable ? new Dispatch(gaugers, plan, gauge.tally) : null;
  await measureRuns(reader, gauge, checks, dispatch);
  free();
  reader.checkEnd();
  judgeScan(summary, plan, gauge.tally, log);
  return { reached: reader.position, end: section.end, groupsEnd: groups?.end ?? 0, sample: sampleOf(gauge.tally) };
}

/** The hot loop. On its own it is optimised once; within `checkScan` the engine does so again and again. */
async function measureRuns(
  reader: RecordReader,
  gauge: ScanGauge,
  checks: RunCheck[],
  dispatch: Dispatch | null,
): Promise<void> {
  for (let run; (run = await reader.next());) {
    if (dispatch?.offer(run, gauge.columns.workspace.bytes)) continue;
    gauge.measure(run);
    for (const check of checks) check(gauge);
  }
  await dispatch?.finish();
}

/** In the order of the records, whichever thread picked them. */
function sampleOf({ sample }: Tally): Float64Array {
  if (sample.length === 0) return noSample;
  const places = Array.from({ length: sample.length / 4 }, (_, i) => 4 * i).sort((a, b) => sample[a] - sample[b]);
  const xyz = new Float64Array(3 * places.length);
  for (let i = 0; i < xyz.length; i++) xyz[i] = sample[places[Math.floor(i / 3)] + 1 + (i % 3)];
  return xyz;
}
