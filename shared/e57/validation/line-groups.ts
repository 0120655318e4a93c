import { phrase } from "../../i18n";
import type { ByteSource } from "../../io";
import { e57Limits } from "../../limits";
import { BadPages } from "../binary/bad-pages";
import { Columns } from "../binary/columns";
import { CompressedVectorReader } from "../binary/compressed-vector-reader";
import { PageWindow, seekingPageSource } from "../binary/page-window";
import { readVectorSection } from "../binary/section";
import type { LineGroups } from "../document/describe-scan";
import { fieldIndex } from "../document/prototype";
import { withKernelMemory } from "../kernel-memory";
import type { E57Log } from "../log";
import type { RunCheck } from "./returns";
import type { ScanPlan } from "./scan-plan";
import { addViolation } from "./scan-statistics";

/** Each line's limits, in the order of `limitNames`; null if the groups state none. */
type Lines = Map<number, number[] | null>;

const limitNames = [
  ...["x", "y", "z"].flatMap((axis) => [`cartesianBounds/${axis}Minimum`, `cartesianBounds/${axis}Maximum`]),
  ...["range", "elevation"].flatMap((part) => [`sphericalBounds/${part}Minimum`, `sphericalBounds/${part}Maximum`]),
  "sphericalBounds/azimuthStart",
  "sphericalBounds/azimuthEnd",
];

/** Where each pair of limits begins among `limitNames`. */
const slots = { x: 0, y: 2, z: 4, range: 6, elevation: 8, azimuth: 10 } as const;

export interface GroupsReading {
  /** Null if the groups could not all be read. */
  check: RunCheck | null;
  /** The logical offset at which their section ends. */
  end: number;
  bytesRead: number;
}

/** Reads a scan's line groups ahead of the pass, because writers put them after the points that they describe. */
export function readLineGroups(
  source: ByteSource,
  { idField, vector }: LineGroups,
  { recordCount: pointCount, slackMetres }: ScanPlan,
  log: E57Log,
): Promise<GroupsReading> {
  return withKernelMemory(async (memory) => {
    const window = new PageWindow(memory, seekingPageSource(source, 64), new BadPages());
    const section = await readVectorSection(window, vector, log);
    const named = fieldIndex(vector.fields, "idElementValue") >= 0;
    if (!section || !named || vector.recordCount > e57Limits.lineGroups)
      return { check: null, end: section?.end ?? 0, bytesRead: 0 };
    const reader = new CompressedVectorReader(source, window, vector, section, log);
    const columns = new Columns(memory, vector.fields);
    const lines: Lines = new Map();
    let read = 0;
    for (let run; (run = await reader.next()); read += run.count) {
      columns.load(run);
      addLines(columns, lines, pointCount, log);
    }
    reader.checkEnd();
    const check = read === vector.recordCount ? linesCheck(lines, idField, slackMetres) : null;
    return { check, end: section.end, bytesRead: reader.position - section.start };
  });
}

function addLines(columns: Columns, lines: Lines, pointCount: number, log: E57Log): void {
  const column = (name: string): Float64Array | undefined => {
    const index = fieldIndex(columns.fields, name);
    return index < 0 ? undefined : columns.values(index);
  };
  const [ids = [], starts, counts] = ["idElementValue", "startPointIndex", "pointCount"].map(column);
  const limits = limitNames.map(column);
  const bounded = limits.some(Boolean);
  for (let i = 0; i < ids.length; i++) {
    lines.set(ids[i], bounded ? limits.map((values) => values?.[i] ?? NaN) : null);
    const [start, count] = [starts?.[i] ?? 0, counts?.[i] ?? 0];
    if (count === 0 || (start >= 0 && count > 0 && start + count <= pointCount)) continue;
    const wording = phrase("{subject} has {points} points, but a line group lists {listed} from point {start}.", {
      points: pointCount,
      listed: count,
      start,
    });
    log.add("e57-bad-line-groups", wording, { where: phrase("line {line}", { line: ids[i] }) });
  }
}

function linesCheck(lines: Lines, idField: number, slackMetres: number): RunCheck {
  return ({ columns, positions, statistics }) => {
    if (!positions) return;
    const ids = columns.values(idField);
    const [xs, ys, zs] = [positions.x, positions.y, positions.z].map((address) => columns.valuesAt(address));
    let limits: number[] | null | undefined;
    for (let i = 0; i < ids.length; i++) {
      if (i === 0 || ids[i] !== ids[i - 1]) limits = lines.get(ids[i]);
      if (limits === null || Number.isNaN(xs[i])) continue;
      if (limits === undefined) addViolation(statistics, "ungrouped", 1, columns.run.first + i, ids[i]);
      else if (isOutside(xs[i], ys[i], zs[i], limits, slackMetres)) {
        addViolation(statistics, "groupBounds", 1, columns.run.first + i, ids[i]);
      }
    }
  };
}

function isOutside(x: number, y: number, z: number, limits: number[], slackMetres: number): boolean {
  const range = Math.sqrt(x * x + y * y + z * z);
  const slack = slackMetres + Math.min(0.001, range * 1e-6);
  // A limit that is absent (NaN) or reversed excludes nothing.
  const beyond = (value: number, at: number, margin: number): boolean =>
    limits[at] <= limits[at + 1] && (value < limits[at] - margin || value > limits[at + 1] + margin);
  if (beyond(x, slots.x, slack) || beyond(y, slots.y, slack) || beyond(z, slots.z, slack)) return true;
  if (beyond(range, slots.range, slack)) return true;
  if (Number.isNaN(limits[slots.elevation]) || range === 0) return false;
  const turn = 2 * Math.PI;
  const middle = (limits[slots.azimuth] + limits[slots.azimuth + 1]) / 2;
  const azimuth = Math.atan2(y, x);
  const nearestAzimuth = azimuth + turn * Math.round((middle - azimuth) / turn);
  return (
    beyond(Math.asin(z / range), slots.elevation, slack / range) ||
    beyond(nearestAzimuth, slots.azimuth, slack / Math.hypot(x, y))
  );
}
