import { depositOfNames, readFileOf, typed } from "../scripts/testing/deposits";
import { filesOfRows, fileTree, treeRows, type TreeRow } from "../shared/deposit/file-tree";
import { leaveOutFiles } from "../shared/deposit/leave-out";
import { needlessFiles } from "../shared/deposit/needless";
import { setObjectValues } from "../shared/describe/edit";
import { fillFromFiles } from "../shared/describe/fill";
import { descriptionProblems } from "../shared/describe/problems";
import { buildmElement } from "../shared/metadata/buildm/elements";
import type { Suite } from "./measure";

function medianMilliseconds(work: () => unknown): number {
  const times = Array.from({ length: 9 }, () => {
    const start = performance.now();
    work();
    return performance.now() - start;
  });
  return times.sort((a, b) => a - b)[4];
}

/** The Files step with 50,000 files in 10 folders of 50 folders each. */
function treeWork(): { json: number; times: Record<string, number> } {
  const paths = Array.from({ length: 50_000 }, (_, at) => `site ${at % 10}/day ${at % 500}/IMG_${at}.jpg`).sort();
  const named = depositOfNames(paths);
  const files = named.files.map((file, at) => {
    const { inspection } = readFileOf(file.path, { sha256: String(at).padStart(64, "0") });
    return { ...file, inspection };
  });
  const deposit = fillFromFiles({ ...named, files }, () => named.id);
  const { compare } = new Intl.Collator("en", { numeric: true });
  const rowsOf = (shown: typeof files, open: boolean): TreeRow[] => treeRows(fileTree(shown), () => open, compare);
  const ids = new Set(filesOfRows(rowsOf(files, false).slice(0, 1)).map(({ id }) => id));
  const values = typed("An office");
  const after = (changed: typeof deposit): unknown => {
    const filled = fillFromFiles(changed, () => deposit.id);
    return [descriptionProblems(filled), needlessFiles(filled), rowsOf(filled.files, false)];
  };
  const creator = buildmElement("object", "creator");
  const times = {
    "Build the tree of 50000 files, closed": medianMilliseconds(() => rowsOf(files, false)),
    "Build the tree of 50000 files, all open": medianMilliseconds(() => rowsOf(files, true)),
    "Set the creator of a folder among 50000 files, refill, check and rebuild": medianMilliseconds(() =>
      after(setObjectValues(deposit, creator, ({ id }) => (ids.has(id) ? values : undefined))),
    ),
    "Leave out a folder among 50000 files, refill, check and rebuild": medianMilliseconds(() =>
      after(leaveOutFiles(deposit, ids)),
    ),
  };
  return { json: medianMilliseconds(() => JSON.stringify(deposit)), times };
}

/** What the window does after each edit, against turning the same deposit into JSON, which saving it needs anyway. */
export const run: Suite = async (report) => {
  for (const count of [5_000, 20_000]) {
    const deposit = depositOfNames(Array.from({ length: count }, (_, at) => `photographs/${at}.jpg`));
    const json = medianMilliseconds(() => JSON.stringify(deposit));
    for (const edited of [1, count]) {
      const ids = new Set(deposit.files.slice(0, edited).map(({ id }) => id));
      const values = [{ text: "An office", origin: { kind: "typed" as const } }];
      const edit = medianMilliseconds(() => {
        const changed = setObjectValues(deposit, buildmElement("object", "creator"), ({ id }) =>
          ids.has(id) ? values : undefined,
        );
        return descriptionProblems(fillFromFiles(changed, () => deposit.id));
      });
      report({
        name: `Edit ${edited} of ${count} files, refill and check`,
        value: edit / json,
        unit: "× JSON.stringify",
        detail: `${edit.toFixed(0)} ms`,
      });
    }
  }
  const { json, times } = treeWork();
  for (const [name, time] of Object.entries(times)) {
    report({ name, value: time / json, unit: "× JSON.stringify", detail: `${time.toFixed(0)} ms` });
  }
};
