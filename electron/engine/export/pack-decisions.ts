// The flags with which `pack` decides what the window would ask a person.
import { randomUUID } from "node:crypto";
import { userInfo } from "node:os";
import {
  acceptFile,
  acceptFinding,
  decisionLabels,
  decisionScope,
  detailKinds,
  detailLabels,
  explainChanges,
  personalDetails,
  setWithheld,
  standingDecisions,
  unexplainedChanges,
  type Agent,
  type Decision,
  type Deposit,
} from "../../../shared/deposit";
import type { Surroundings } from "../../../shared/describe";
import { Failure } from "../../../shared/io";
import { decisionsToRevisit, depositFindings, revisitCauses, unacceptedFaults } from "../../../shared/review";

const detailsNamed = 20;

/** Accepts what blocks export and nothing else, and tells each finding that it accepts. */
export function withFaultsAccepted(
  deposit: Deposit,
  surroundings: Surroundings,
  note: string,
  tell: (text: string) => void,
): Deposit {
  const standing = standingDecisions(deposit);
  const made = { time: new Date().toISOString(), agent: decider(deposit), note };
  const accepted = deposit.files.flatMap((file): Decision | [] => {
    const faults = unacceptedFaults(file, deposit.policy, standing.get(file.id));
    if (faults.length === 0) return [];
    tell([`Accepting the faults of ${file.path}:`, ...faults.map(({ message }) => `  ${message}`)].join("\n"));
    return { id: randomUUID(), ...made, ...decisionScope(file), ...acceptFile(faults) };
  });
  for (const { state, finding } of depositFindings(deposit, surroundings)) {
    if (state !== "blocking") continue;
    tell(`Accepting: ${finding.message}`);
    accepted.push({ id: randomUUID(), ...made, ...decisionScope(null), ...acceptFinding(finding) });
  }
  return { ...deposit, decisions: [...deposit.decisions, ...accepted] };
}

export function withChangesExplained(deposit: Deposit, reason: string): Deposit {
  const made = { time: new Date().toISOString(), agent: decider(deposit), reason };
  return explainChanges(deposit, unexplainedChanges(deposit), made, randomUUID);
}

/** Each choice is `all`, a kind of detail, or the text of one. */
export function withDetailsWithheld(deposit: Deposit, choices: string[]): Deposit {
  if (choices.length === 0) return deposit;
  const details = personalDetails(deposit);
  const kinds: string[] = ["all", ...detailKinds];
  // A misspelt choice that was passed over would publish what was meant to be withheld.
  const unknown = choices.find((choice) => !kinds.includes(choice) && !details.some(({ text }) => text === choice));
  if (unknown !== undefined) {
    const advice = `Pass one of ${kinds.join(", ")}, or a detail exactly as pack lists it.`;
    throw new Failure("invalid", `--withhold ${unknown}: the files' metadata holds no such detail.`, advice);
  }
  const chosen = details.filter(({ kind, text }) => choices.some((choice) => ["all", kind, text].includes(choice)));
  return setWithheld(deposit, chosen, true);
}

export function personalDetailNotices(deposit: Deposit): string[] {
  const open = personalDetails(deposit).filter(({ withheld }) => !withheld);
  if (open.length === 0) return [];
  const lines = open.slice(0, detailsNamed).map(({ kind, text, files }) => {
    return `  ${detailLabels[kind]}: ${text} (${files[0]}${files.length > 1 ? " and others" : ""})`;
  });
  if (open.length > lines.length) lines.push(`  and ${open.length - lines.length} more`);
  const offer = "Note: the metadata repeats these details from the files. --withhold all keeps them out of it.";
  return [[offer, ...lines].join("\n")];
}

export function revisitNotices(deposit: Deposit): string[] {
  return decisionsToRevisit(deposit).map(({ decision, file, cause }) => {
    const what = `"${decisionLabels[decision.kind]}" by ${decision.agent.name}`;
    return `Warning: ${what} on ${file?.path ?? "the building"} needs another look. ${revisitCauses[cause]}`;
  });
}

function decider({ submitter }: Deposit): Agent {
  return submitter ?? { name: accountName(), type: "person" };
}

/** A container may run under a user id that has no name. */
function accountName(): string {
  try {
    return userInfo().username;
  } catch {
    return "unnamed command-line user";
  }
}
