import { standingDecisions, unexplainedChanges, type Deposit, type DepositFile } from "../../../shared/deposit";
import { english } from "../../../shared/i18n";
import { obstacles, unacceptedFaults } from "../../../shared/review";
import { lacksSubmitter, profileLabels, type ProfileName } from "../../../shared/sip";

const filesNamed = 10;

/** All that keeps a deposit from being packed, each with the flag that mends it. */
export function packObstacles(deposit: Deposit, profile: ProfileName): string[] {
  const byId = new Map(deposit.files.map((file) => [file.id, file]));
  const decisions = standingDecisions(deposit);
  const faultsOf = (file: DepositFile): string => {
    const state = file.inspection?.status === "damaged" ? "is damaged" : "has faults that must be accepted";
    const faults = unacceptedFaults(file, deposit.policy, decisions.get(file.id)).map(({ message }) => `  ${message}`);
    return [`${file.path} ${state}. Replace it, or pass --accept-faults REASON.`, ...faults].join("\n");
  };
  const lines = obstacles(deposit).flatMap(({ kind, message, fileIds, field }) => {
    const files = fileIds.flatMap((id) => byId.get(id) ?? []);
    const text = english(message);
    if (kind === "faults") return files.map(faultsOf);
    if (kind === "changes") {
      const changes = unexplainedChanges(deposit).map((change) => `  ${change.kind}: ${change.path}`);
      return [`${text}. Pass --change-reason REASON.`, ...changes].join("\n");
    }
    if (!field) return `${text}.`;
    const named = files.slice(0, filesNamed).map(({ path }) => `  ${path}`);
    if (files.length > filesNamed) named.push(`  and ${files.length - filesNamed} more`);
    const advice = `Pass --set ${field.key}=VALUE, or --metadata FILE.`;
    return [`${field.key} (${field.label}): ${text} ${advice}`, ...named].join("\n");
  });
  if (lacksSubmitter(deposit, profile)) {
    lines.push(`submitter: An ${profileLabels[profile]} package must say who hands it in. Pass --submitter NAME.`);
  }
  return lines;
}
