import { useDeferredValue } from "react";
import type { Deposit } from "../../shared/deposit";
import { obstacles, type Obstacle } from "../../shared/review";
import { t, tm } from "../i18n";
import { useDeposit } from "../stores/deposit";
import { goTo } from "../stores/navigation";
import { useWorkspace } from "../stores/workspace";

let last: { deposit: Deposit; missing: ReadonlySet<string>; found: Obstacle[] } | undefined;

/** What stands between the open deposit and export. It trails an edit by a moment, so that typing stays quick. */
export function useObstacles(): Obstacle[] {
  const deposit = useDeferredValue(useDeposit((whole) => whole));
  const missing = useWorkspace((state) => state.missing);
  if (last?.deposit !== deposit || last.missing !== missing)
    last = { deposit, missing, found: obstacles(deposit, missing) };
  return last.found;
}

export function obstacleText({ field, message }: Obstacle): string {
  return field ? `${t(field.label)}: ${tm(message)}` : tm(message);
}

/** Leads to the field or file where an obstacle is mended. */
export function goToObstacle({ kind, field, fileIds }: Obstacle): void {
  const fileId = fileIds[0] ?? null;
  if (field) goTo("describe", { fileId, target: { field: field.key } });
  else if (kind === "changes") goTo("export");
  else goTo(kind === "faults" ? "review" : "files", { fileId });
}
