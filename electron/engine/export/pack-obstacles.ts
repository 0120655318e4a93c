import { standingDecisions, unexplainedChanges, type Deposit, type DepositFile } from "../../../shared/deposit";
import type { Surroundings } from "../../../shared/describe";
import { english } from "../../../shared/i18n";
import { depositFindings, isStub, obstacles, positionField, unacceptedFaults, verdictOn } from "../../../shared/review";
import { lacksSubmitter, profileLabels, type ProfileName } from "../../../shared/sip";

const filesNamed = 10;

/** All that keeps a deposit from being packed, each with the flag that mends it. */
export function packObstacles(deposit: Deposit, profile: ProfileName, surroundings: Surroundings): string[] {
  const byId = new Map(deposit.files.map((file) => [file.id, file]));
  const decisions = standingDecisions(deposit);
  const faultsOf = (file: DepositFile): string => {
    const damage = isStub(file) ? "is only a stub" : "is damaged";
    const state = file.inspection?.status === "damaged" ? damage : "has faults that must be accepted";
    const faults = unacceptedFaults(file, deposit.policy, decisions.get(file.id)).map(({ message }) => `  ${message}`);
    const flags = `${isStub(file) ? "--leave-out stub or " : ""}--accept-faults REASON`;
    return [`${file.path} ${state}. Replace it, or pass ${flags}.`, ...faults].join("\n");
  };
  const found = obstacles(deposit, undefined, depositFindings(deposit, surroundings));
  const lines = found.flatMap(({ kind, message, fileIds, field, isMissing }) => {
    const files = fileIds.flatMap((id) => byId.get(id) ?? []);
    const text = english(message);
    if (kind === "faults") return files.map(faultsOf);
    if (kind === "changes") {
      const changes = unexplainedChanges(deposit).map((change) => `  ${change.kind}: ${change.path}`);
      return [`${text}. Pass --change-reason REASON.`, ...changes].join("\n");
    }
    if (kind === "finding") {
      return `${text} The policy does not allow this. Put it right, or pass --accept-faults REASON.`;
    }
    if (!field) return `${text}.`;
    const named = files.slice(0, filesNamed).map(({ path }) => `  ${path}`);
    if (files.length > filesNamed) named.push(`  and ${files.length - filesNamed} more`);
    // --set would also replace what the other files state.
    const flag = isMissing && files.length > 0 ? "--default" : "--set";
    const advice = `Pass ${flag} ${field.key}=VALUE, or --metadata FILE.`;
    return [`${field.key} (${field.label}): ${text} ${advice}`, ...named].join("\n");
  });
  if (lacksSubmitter(deposit, profile)) {
    lines.push(`submitter: An ${profileLabels[profile]} package must say who hands it in. Pass --submitter NAME.`);
  }
  return lines;
}

/** What needs a person and is no obstacle, and why a position that the files give was not taken over. */
export function doubtNotices(deposit: Deposit, surroundings: Surroundings): string[] {
  return (
    verdictOn(deposit, surroundings)
      .needs.filter(
        (need) => !need.blocks || (need.kind === "field" && need.isMissing && need.key === positionField.key),
      )
      // `needlessNotices` names these, with their flag.
      .filter((need) => need.kind !== "findings" || need.group.lead.code !== "needless-files")
      .filter(({ details }) => details.length > 0)
      .map(({ title, details }) => [`Warning: ${english(title)}.`, ...details.map(english)].join("\n  "))
  );
}
