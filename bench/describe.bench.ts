import { depositOfNames } from "../scripts/testing/deposits";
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
};
