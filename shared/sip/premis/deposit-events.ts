import {
  isAcceptance,
  isAsShown,
  recordedVerdict,
  standingDecisions,
  type Acceptance,
  type Activity,
  type Alignment,
  type Decision,
  type Deposit,
  type RecordedComparison,
} from "../../deposit";
import { findingKey } from "../../inspection";
import { activityDates, dateWithEdtf, fixedKindOf } from "../../metadata";
import { firstRelease } from "../../product";
import type { SipFile } from "../entities";
import { byDatestone, byRelease, type AgentLink, type NewEvent, type PremisEvent } from "./event";
import { describeFinding } from "./file-events";

/** What people did and decided. Each event has the id of the deposit's own entry. */
export function depositEvents(deposit: Deposit, files: SipFile[]): PremisEvent[] {
  const byId = new Map(files.map((file) => [file.id, file]));
  const standing = new Set([...standingDecisions(deposit).values()].flat());
  const holds = (...ends: { fileId: string; sha256: string }[]): boolean =>
    ends.every(({ fileId, sha256 }) => byId.get(fileId)?.inspection.sha256 === sha256);
  const unlessLapsed = (event: PremisEvent, stands: boolean): PremisEvent => (stands ? event : lapsed(event));
  const events = [
    ...deposit.activities.map(activityEvent),
    ...deposit.decisions.map((each) =>
      unlessLapsed(decisionEvent(each, byId.get(each.fileId ?? "")), standing.has(each)),
    ),
    ...deposit.comparisons.map((each) => unlessLapsed(comparisonEvent(each), holds(each.original, each.derivative))),
    ...deposit.alignments.map((each) => unlessLapsed(alignmentEvent(each, deposit), holds(each.scan, each.model))),
  ];
  return events.map((event) => ({ ...event, files: event.files.filter(({ id }) => byId.has(id)) }));
}

function lapsed(event: PremisEvent): PremisEvent {
  const note = "This no longer holds: what it concerned has since changed or left the deposit.";
  return { ...event, outcome: "lapsed", notes: [note, ...(event.notes ?? [])] };
}

function decisionEvent(decision: Decision, file: SipFile | undefined): PremisEvent {
  const { id, time, agent, fileId, note } = decision;
  const files = fileId === null ? [] : [{ id: fileId }];
  const agents = [{ agent, role: "authorizer" }];
  const notes = [...(note ? [note] : []), ...(isAcceptance(decision) ? acceptedFindings(decision, file) : [])];
  return { id, time, agents, files, notes, ...decisionSubject(decision, file) };
}

/** Each finding that the decision covers, as it was shown. */
function acceptedFindings({ findings }: Acceptance, file: SipFile | undefined): string[] {
  if (findings.length === 0) return ["No finding is on record for this decision, so it covers none."];
  return findings.map((shown) => {
    const holds = !file || file.inspection.findings.some((finding) => isAsShown(finding, shown));
    const lead = holds ? "Accepted finding" : "Accepted finding, which the file no longer has in this form";
    return `${lead}: ${describeFinding({ ...shown, code: shown.key })}`;
  });
}

function decisionSubject(decision: Decision, file?: SipFile): Pick<NewEvent, "type" | "detail" | "outcome"> {
  const finding = (key: string): string => {
    const found = file?.inspection.findings.find((each) => findingKey(each) === key);
    return found ? describeFinding(found) : key;
  };
  switch (decision.kind) {
    case "accept-file":
      return {
        type: "appraisal",
        detail: "The file was accepted with the faults that are listed here.",
        outcome: "accepted",
      };
    case "accept-finding":
      return { type: "appraisal", detail: `A finding was accepted: ${decision.finding}`, outcome: "accepted" };
    case "sign-off":
      return { type: "appraisal", detail: "The review was signed off.", outcome: "approved" };
    case "comment":
      return {
        type: "annotation",
        detail: decision.finding ? `A comment on: ${finding(decision.finding)}` : "A comment.",
      };
    case "confirm-value":
      return {
        type: "appraisal",
        detail: `${decision.element} was confirmed as "${decision.value}".`,
        outcome: "confirmed",
      };
    case "correct-value": {
      const detail = `${decision.element} was corrected from "${decision.previous}" to "${decision.value}".`;
      return { type: "metadata modification", detail, outcome: "success" };
    }
  }
}

function activityEvent(activity: Activity): PremisEvent {
  const { id, device, software, actors, inputs, outputs } = activity;
  const { start, end } = activityDates(activity);
  const began = start ?? end;
  const facts = {
    Name: activity.name,
    Type: activity.type,
    "General purpose": activity.generalPurpose,
    "Specific purpose": activity.specificPurpose,
    Method: activity.method,
    Technique: activity.technique,
    Start: start?.edtf && start.text,
    End: end && dateWithEdtf(end),
  };
  const agents: AgentLink[] = actors.map((agent) => ({ agent, role: "implementer" }));
  if (device) agents.push({ agent: { name: device, type: "hardware" }, role: "device" });
  if (software) agents.push({ agent: { name: software, type: "software" }, role: "executing program" });
  return {
    id,
    type: /captur|scan|acqui|survey|photo/i.test(activity.type) && inputs.length === 0 ? "capture" : "creation",
    time: began?.edtf ?? began?.text ?? "unknown",
    detail: Object.entries(facts)
      .flatMap(([label, value]) => (value ? `${label}: ${value}` : []))
      .join("; "),
    // Archivematica refuses an event without an agent.
    agents: agents.length > 0 ? agents : [{ ...byDatestone[0], role: "recorder" }],
    files: linked(inputs, outputs),
  };
}

function comparisonEvent(comparison: RecordedComparison): PremisEvent {
  const { id, time, original, derivative, similarity, toleranceMetres, losses } = comparison;
  return {
    id,
    type: "validation",
    time,
    detail: `A derivative was compared with its original, to a tolerance of ${toleranceMetres} m.`,
    outcome: recordedVerdict(comparison) === "nothing-lost" ? "pass" : "warning",
    notes: [`Similarity: ${similarity}.`, ...losses],
    agents: byRelease(comparison.release ?? firstRelease),
    files: linked([original.fileId], [derivative.fileId]),
  };
}

function alignmentEvent(alignment: Alignment, deposit: Deposit): PremisEvent {
  const { id, time, scan, model, method, refinedByIcp, deviation } = alignment;
  const fixed = { model: "a model", scan: "another scan", unknown: "another file" }[fixedKindOf(alignment, deposit)];
  const share = deviation && (100 * deviation.shareWithinTolerance).toFixed(1);
  return {
    id,
    type: "alignment",
    time,
    detail: `A scan was aligned with ${fixed}. Method: ${method}${refinedByIcp ? ", refined by ICP" : ""}.`,
    outcome: "success",
    notes: deviation ? [`${share}% of ${deviation.points} points lie within ${deviation.toleranceMetres} m.`] : [],
    agents: byRelease(alignment.release ?? firstRelease),
    files: linked([scan.fileId, model.fileId], []),
  };
}

function linked(sources: string[], outcomes: string[]): PremisEvent["files"] {
  return [
    ...sources.map((id) => ({ id, role: "source" as const })),
    ...outcomes.map((id) => ({ id, role: "outcome" as const })),
  ];
}
