import type { ScanSample } from "../../cloud";
import { phrase } from "../../i18n";
import type { ByteSource } from "../../io";
import { CompressedVectorReader } from "../binary/compressed-vector-reader";
import type { PageWindow } from "../binary/page-window";
import { readVectorSection } from "../binary/section";
import type { Scan } from "../document/describe-scan";
import type { RecordVector } from "../document/prototype";
import { toLogical, vectorHeaderBytes } from "../format";
import { judgeScan } from "./judge-scan";
import { readLineGroups } from "./line-groups";
import { PointValidator } from "./point-validator";
import { chunkBytes, ChunkDispatcher, type ValidatorPool } from "./record-chunk";
import { returnsCheck, type RunCheck } from "./returns";
import { planScan } from "./scan-plan";
import type { ScanStatistics } from "./scan-statistics";

export interface ValidationPass {
  source: ByteSource;
  window: PageWindow;
  validators: ValidatorPool | undefined;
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
  pass: ValidationPass,
  scan: Scan,
  index: number,
  vector: RecordVector,
): Promise<CheckedScan | null> {
  const { source, window, validators } = pass;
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
  const free = window.memory.mark();
  const reader = new CompressedVectorReader(source, window, vector, section, log);
  const validator = new PointValidator(window.memory, plan);
  const shareable = validators && checks.length === 0 && length > 2 * chunkBytes;
  const dispatcher = shareable ? new ChunkDispatcher(validators, plan, validator.statistics) : null;
  await measureRuns(reader, validator, checks, dispatcher);
  free();
  reader.checkEnd();
  judgeScan(summary, plan, validator.statistics, log);
  return {
    reached: reader.position,
    end: section.end,
    groupsEnd: groups?.end ?? 0,
    sample: sampleOf(validator.statistics),
  };
}

/** The hot loop. On its own it is optimised once; within `checkScan` the engine does so again and again. */
async function measureRuns(
  reader: CompressedVectorReader,
  validator: PointValidator,
  checks: RunCheck[],
  dispatcher: ChunkDispatcher | null,
): Promise<void> {
  for (let run; (run = await reader.next());) {
    if (dispatcher?.offer(run, validator.columns.memory.bytes)) continue;
    validator.measure(run);
    for (const check of checks) check(validator);
  }
  await dispatcher?.finish();
}

/** In the order of the records, whichever thread picked them. */
function sampleOf({ sample }: ScanStatistics): Float64Array {
  if (sample.length === 0) return noSample;
  const starts = Array.from({ length: sample.length / 4 }, (_, point) => 4 * point);
  starts.sort((a, b) => sample[a] - sample[b]);
  const xyz = new Float64Array(3 * starts.length);
  for (let point = 0; point < starts.length; point++) {
    const x = starts[point] + 1;
    for (let axis = 0; axis < 3; axis++) xyz[3 * point + axis] = sample[x + axis];
  }
  return xyz;
}
