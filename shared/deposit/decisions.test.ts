import { describe, expect, test } from "vitest";
import {
  describedDeposit,
  e57SummaryOf,
  findingOf,
  policyOf,
  readFileOf,
  typed,
  withDecision,
} from "../../scripts/testing/deposits";
import type { Finding } from "../inspection/finding";
import { decisionsToRevisit } from "../review/revisit";
import { acceptanceOf, acceptFile, acceptFinding, signOff, standingDecisions } from "./decisions";
import type { Deposit } from "./deposit";
import { withInspections } from "./files";
import { applyPolicy } from "./judge";
import { upgradeFromFormat1 } from "./upgrade";

const type = findingOf("wrong-type", { group: "IfcWall" });
const name = findingOf("missing-name");
const scan = (findings: Finding[], digit?: string) => readFileOf("hall.e57", { findings }, digit);

function accepted(deposit: Deposit): string[] {
  const standing = standingDecisions(deposit).get("hall.e57") ?? [];
  const { findings } = applyPolicy(deposit.files[0].inspection!, deposit.policy);
  return findings.filter((finding) => acceptanceOf(finding, standing)).map(({ code }) => code);
}

const causes = (deposit: Deposit) => decisionsToRevisit(deposit).map(({ cause }) => cause);

describe.each([
  ["one finding", acceptFinding(type)],
  ["a file", acceptFile([type])],
])("an acceptance of %s", (_, acceptance) => {
  const decided = withDecision(describedDeposit([scan([type])]), scan([type]), acceptance);
  test.each([
    ["covers what was shown", scan([type]), ["wrong-type"], []],
    ["does not cover another finding of the file", scan([type, name]), ["wrong-type"], []],
    ["does not cover another group of the code", scan([{ ...type, group: "IfcDoor" }]), [], []],
    ["does not cover more faults of the kind", scan([{ ...type, count: 9 }]), [], ["findings"]],
    ["does not cover another figure", scan([{ ...type, message: "Other." }]), [], ["findings"]],
    ["does not cover other bytes", scan([type], "2"), [], ["bytes"]],
    ["needs no look once the fault has gone", scan([]), [], []],
  ])("%s", (_, file, covered, revisit) => {
    const deposit = { ...decided, files: [file] };
    expect([accepted(deposit), causes(deposit)]).toEqual([covered, revisit]);
  });

  test("needs no more looks once the changed finding is accepted too", () => {
    const more = { ...type, count: 9 };
    expect(causes(withDecision({ ...decided, files: [scan([more])] }, scan([more]), acceptFinding(more)))).toEqual([]);
  });
});

test.each([
  ["the same policy", policyOf({ allowedFormats: ["ifc"] }), ["policy-format"]],
  ["another archive's policy", policyOf({ name: "State", allowedFormats: ["ifc"] }), []],
])("an acceptance of a policy's finding under %s", (_, later, covered) => {
  const deposit = describedDeposit([scan([])], { policy: policyOf({ allowedFormats: ["ifc"] }) });
  const [finding] = applyPolicy(deposit.files[0].inspection!, deposit.policy).findings;
  expect(accepted({ ...withDecision(deposit, scan([]), acceptFinding(finding)), policy: later })).toEqual(covered);
});

test.each([
  [0.005, ["policy-quality"]],
  [0.002, []],
])("noise that was accepted under a limit of 5 mm, under a limit of %d m", (noiseMetres, covered) => {
  const file = readFileOf("hall.e57", { e57: e57SummaryOf({ quality: { noise: { medianMetres: 0.006 } } }) });
  const deposit = describedDeposit([file], { policy: policyOf({ qualityLimits: { noiseMetres: 0.005 } }) });
  const [finding] = applyPolicy(file.inspection!, deposit.policy).findings;
  const policy = policyOf({ qualityLimits: { noiseMetres } });
  expect(accepted({ ...withDecision(deposit, file, acceptFinding(finding)), policy })).toEqual(covered);
});

describe("a decision of format 1", () => {
  const note = findingOf("odd", { severity: "warning" });
  const stored = describedDeposit([scan([type, name, note])]);
  const upgraded = (subject: object, deposit = stored) =>
    upgradeFromFormat1(withDecision(deposit, scan([]), { findings: [], ...subject } as never));

  test.each([
    [{ kind: "accept-file" }, ["wrong-type", "missing-name"]],
    [{ kind: "accept-finding", finding: "odd" }, ["odd"]],
  ])("%o covers what was stored with it, and nothing that comes later", (subject, covered) => {
    const later = { files: [scan([type, name, findingOf("new"), note])], policy: policyOf({ allowedFormats: [] }) };
    expect(accepted({ ...upgraded(subject), ...later })).toEqual(covered);
  });

  test("covers the findings of the policy that was stored with it", () => {
    const deposit = describedDeposit([scan([])], { policy: policyOf({ allowedFormats: [] }) });
    expect(accepted(upgraded({ kind: "accept-file" }, deposit))).toEqual(["policy-format"]);
  });

  test.each([
    ["the stored policy", [], ["policy-format"]],
    ["a later policy", ["ifc"], []],
  ])(
    "without a stored inspection covers only what the stored policy refuses, when read under %s",
    (_, allowedFormats, covered) => {
      const unread = describedDeposit([{ ...scan([]), inspection: null }], {
        policy: policyOf({ allowedFormats: [] }),
      });
      const opened = { ...upgraded({ kind: "accept-file" }, unread), policy: policyOf({ allowedFormats }) };
      expect(accepted(withInspections(opened, new Map([["hall.e57", stored.files[0]]])))).toEqual(covered);
    },
  );
});

describe("a sign-off", () => {
  const deposit = describedDeposit([scan([type])]);
  const stands = (changed: Deposit) => standingDecisions(changed).size > 0;

  test.each([
    ["nothing has changed", {}, true],
    ["a value has changed", { name: typed("Barn") }, false],
    ["a value was added", { architect: typed("Design office") }, false],
    ["an authority was added", { name: [{ ...typed("Mill")[0], uri: "urn:x:1" }] }, false],
  ])("of the building, after %s", (_, values, holds) => {
    const changed = { ...withDecision(deposit, null, signOff(deposit, null)), asset: { ...deposit.asset, ...values } };
    expect([stands(changed), causes(changed)]).toEqual([holds, holds ? [] : ["description"]]);
  });

  test.each([
    ["the same findings", scan([type]), []],
    ["fewer findings", scan([]), []],
    ["a new note", scan([type, findingOf("note", { severity: "info" })]), []],
    ["a new warning", scan([type, findingOf("odd", { severity: "warning" })]), ["findings"]],
    ["other bytes", scan([type], "2"), ["bytes"]],
  ])("of a file that is read again with %s", (_, file, revisit) => {
    const changed = { ...withDecision(deposit, scan([type]), signOff(deposit, scan([type]))), files: [file] };
    expect([stands(changed), causes(changed)]).toEqual([revisit.length === 0, revisit]);
  });
});

test.each([
  ["is still given", [{ text: "Mill", origin: { kind: "extracted", fileId: "", where: "" } }], []],
  ["is now read otherwise", [{ text: "Barn", origin: { kind: "extracted", fileId: "", where: "" } }], ["value"]],
  ["was typed over", typed("Barn"), []],
] as const)("a confirmed value that %s", (_, values, revisit) => {
  const deposit = withDecision(describedDeposit([]), null, {
    kind: "confirm-value",
    element: "asset.name",
    value: "Mill",
  });
  expect(causes({ ...deposit, asset: { name: [...values] } })).toEqual(revisit);
});
