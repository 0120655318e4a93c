// The deposit as packages, reports and crosswalks state it: without this computer's paths and what is withheld.
import { signedValues } from "./decisions";
import type {
  Decision,
  Deposit,
  DepositFile,
  DescribedValue,
  Description,
  Omission,
  Origin,
  ShownFinding,
} from "./deposit";
import { personalDetails, type PersonalDetail } from "./personal-details";
import { mapTexts } from "./texts";
import { recordedChanges } from "./versions";

/** It is valid wherever a text or a URI is wanted, so that no record loses a required element. */
export const withheldMark = "(withheld)";

type Change = (text: string) => string;

/** Only each file's `source` still tells where it lies. */
export function outgoingDeposit(deposit: Deposit): Deposit {
  const withheld = personalDetails(deposit).filter((detail) => detail.withheld);
  const withhold = withholder(withheld);
  const changes = new Map(deposit.files.map((file) => [file.id, changeFor(file, withhold)]));
  const asset = outgoingDescription(deposit.asset, withhold);
  const signed = { before: signedValues(deposit), after: signedValues({ asset }) };
  const { previousPackage: previous, policy } = deposit;
  return {
    ...deposit,
    asset,
    files: deposit.files.map((file) => outgoingFile(file, withhold, withheld.length > 0)),
    omissions: statedOmissions(deposit),
    activities: deposit.activities.map((activity) => ({
      ...(isFromFile(activity.origin) ? mapTexts(activity, withhold) : activity),
      origin: outgoingOrigin(activity.origin, withhold),
    })),
    decisions: deposit.decisions.map((decision) =>
      outgoingDecision(decision, changes.get(decision.fileId ?? "") ?? withhold, signed),
    ),
    comparisons: mapTexts(deposit.comparisons, withhold),
    conceptLinks: deposit.conceptLinks.map((link) => ({
      ...link,
      subject: { ...link.subject, label: withhold(link.subject.label) },
      dataset: { ...link.dataset, source: bareName(link.dataset.source) },
    })),
    policy: policy && { ...policy, ids: policy.ids.map((ids) => ({ ...ids, name: bareName(ids.name) })) },
    exports: [],
    previousPackage: previous?.content
      ? { ...previous, content: { ...previous.content, asset: outgoingDescription(previous.content.asset, withhold) } }
      : previous,
    fileChanges: recordedChanges(deposit),
  };
}

/** Without what it takes to put a file back, which tells where it lies. */
export function statedOmissions({ omissions }: Deposit): Omission[] {
  return omissions.map(({ file: _file, ...stated }) => stated);
}

/** An account's name is replaced only as a whole word, since "rob" is also a part of "problem". */
function withholder(details: PersonalDetail[]): Change {
  if (details.length === 0) return (text) => text;
  const patterns = [...details]
    .sort((a, b) => b.text.length - a.text.length)
    .map(({ kind, text }) => {
      const literal = text.replace(/[\\^$.*+?()[\]{}|/]/g, "\\$&");
      return kind === "account" ? String.raw`(?<![\p{L}\p{N}])${literal}(?![\p{L}\p{N}])` : literal;
    });
  const any = new RegExp(patterns.join("|"), "gu");
  return (text) => text.replace(any, withheldMark);
}

/** A reader names a file by where it lies. */
function changeFor({ source, path }: DepositFile, withhold: Change): Change {
  return (text) => withhold(text.replaceAll(source, () => path));
}

function outgoingFile(file: DepositFile, withhold: Change, withholds: boolean): DepositFile {
  const { inspection, path } = file;
  const description = outgoingDescription(file.description, withhold);
  if (!inspection) return { ...file, description };
  const change = changeFor(file, withhold);
  const changed = withholds
    ? mapTexts(inspection, change)
    : { ...inspection, findings: mapTexts(inspection.findings, change) };
  return { ...file, description, inspection: { ...changed, path } };
}

/** What a person typed or imported is theirs to state. */
function isFromFile({ kind }: Origin): boolean {
  return kind === "extracted" || kind === "derived";
}

function outgoingDescription(description: Description, withhold: Change): Description {
  const outgoing = (value: DescribedValue): DescribedValue => ({
    ...(isFromFile(value.origin) ? mapTexts(value, withhold) : value),
    origin: outgoingOrigin(value.origin, withhold),
  });
  return Object.fromEntries(Object.entries(description).map(([name, values]) => [name, values.map(outgoing)]));
}

function outgoingOrigin(origin: Origin, withhold: Change): Origin {
  if (origin.kind === "imported") return { ...origin, from: bareName(origin.from) };
  return origin.kind === "extracted" ? mapTexts(origin, withhold) : origin;
}

/** A decision quotes what it is about, and must go on fitting it. */
function outgoingDecision(decision: Decision, change: Change, signed: { before: string; after: string }): Decision {
  // A finding's key is its code, and then its group, which may come from the file.
  const changeKey = (key: string): string => key.replace(/(?<=:).*/s, change);
  const changeShown = (shown: ShownFinding): ShownFinding => ({
    ...mapTexts(shown, change),
    key: changeKey(shown.key),
  });
  switch (decision.kind) {
    case "accept-file":
      return { ...decision, findings: decision.findings.map(changeShown) };
    case "accept-finding":
      return { ...decision, finding: changeKey(decision.finding), findings: decision.findings.map(changeShown) };
    case "comment":
      return { ...decision, finding: decision.finding && changeKey(decision.finding) };
    case "confirm-value":
      return { ...decision, value: change(decision.value) };
    case "correct-value":
      return { ...decision, previous: change(decision.previous) };
    case "sign-off":
      if (decision.fileId !== null) return { ...decision, findingKeys: decision.findingKeys?.map(changeKey) };
      return { ...decision, values: decision.values === signed.before ? signed.after : "" };
  }
}

/** The last part of an absolute path; any other text as it is. */
function bareName(text: string): string {
  return text.replace(/^(file:|[a-z]:)?[/\\](.*[/\\])?/is, "");
}
