import { useDeferredValue, useMemo } from "react";
import type { Deposit } from "../../shared/deposit";
import type { Surroundings } from "../../shared/describe";
import { phrase } from "../../shared/i18n";
import {
  depositFindings,
  findingsUnderReview,
  obstacles,
  wholenessOf,
  type FindingUnderReview,
  type Obstacle,
  type Wholeness,
} from "../../shared/review";
import { lacksSubmitter } from "../../shared/sip";
import { useExportChoices } from "../export/export-store";
import { t, tm } from "../i18n";
import { useDeposit } from "../stores/deposit";
import { goTo } from "../stores/navigation";
import { useWorkspace } from "../stores/workspace";
import { judged } from "./judged";
import { useSurroundings } from "./surroundings";

/** How the open deposit stands. All of it is about the one `deposit`. */
export interface Standing {
  deposit: Deposit;
  obstacles: Obstacle[];
  findings: FindingUnderReview[];
  wholeness: Wholeness[];
}

let recent: { missing: ReadonlySet<string>; surroundings: Surroundings; standing: Standing }[] = [];

/**
 * The strip and the step both ask, and it is worked out once. Two are kept, because React goes to and fro between the
 * deposit that is shown and the one that it is preparing.
 */
function standingOf(deposit: Deposit, missing: ReadonlySet<string>, surroundings: Surroundings): Standing {
  const known = recent.find(
    (each) => each.standing.deposit === deposit && each.missing === missing && each.surroundings === surroundings,
  );
  const entry = known ?? { missing, surroundings, standing: newStanding(deposit, missing, surroundings) };
  recent = [entry, ...recent.filter((other) => other !== entry)].slice(0, 2);
  return entry.standing;
}

function newStanding(deposit: Deposit, missing: ReadonlySet<string>, surroundings: Surroundings): Standing {
  const ofDeposit = depositFindings(deposit, surroundings);
  return {
    deposit,
    obstacles: obstacles(deposit, missing, ofDeposit),
    findings: [...ofDeposit, ...findingsUnderReview(deposit, (file) => judged(file, deposit.policy))],
    wholeness: wholenessOf(deposit, missing),
  };
}

/** It trails an edit by a moment, so that typing stays quick. */
export function useStanding(): Standing {
  const deposit = useDeferredValue(useDeposit((whole) => whole));
  const missing = useWorkspace((state) => state.missing);
  const surroundings = useSurroundings((state) => state.surroundings);
  const { profile } = useExportChoices();
  const standing = standingOf(deposit, missing, surroundings);
  return useMemo(() => {
    if (!lacksSubmitter(standing.deposit, profile)) return standing;
    const submitter: Obstacle = { kind: "submitter", message: phrase("Say who hands the package in"), fileIds: [] };
    return { ...standing, obstacles: [...standing.obstacles, submitter] };
  }, [standing, profile]);
}

/** What stands between the open deposit and its export in the chosen kind of package. */
export function useObstacles(): Obstacle[] {
  return useStanding().obstacles;
}

export function obstacleText({ field, message }: Obstacle): string {
  return field ? `${t(field.label)}: ${tm(message)}` : tm(message);
}

/** Leads to the field or file where an obstacle is mended. */
export function goToObstacle({ kind, field, fileIds }: Obstacle): void {
  const fileId = fileIds[0] ?? null;
  if (kind === "faults" || kind === "finding") goTo("review", { fileId });
  else if (field) goTo("describe", { fileId, target: { field: field.key } });
  else if (kind === "submitter") goTo("export", { target: { field: "submitter" } });
  else if (kind === "changes") goTo("export");
  else goTo("files", { fileId });
}
