import { expect, test } from "vitest";
import { describedDeposit, findingOf, policyOf, readFileOf, withDecision } from "../../scripts/testing/deposits";
import { acceptFinding } from "../deposit/decisions";
import type { Deposit } from "../deposit/deposit";
import { previousPackageOf } from "../deposit/versions";
import { obstacles } from "./readiness";
import { valuesUnderReview } from "./under-review";

const sound = readFileOf("hall.e57");
const [cut, checksum] = [findingOf("cut-short"), findingOf("checksum")];
const damaged = readFileOf("hall.e57", { status: "damaged", findings: [cut, checksum] });
const invalid = readFileOf("hall.e57", { status: "invalid", findings: [findingOf("wrong-type")] });
const readBy = (revision: number) => readFileOf("hall.e57", { reader: { release: "9.0.0", revision } });
const accepting = (...findings: (typeof cut)[]) =>
  findings.reduce((deposit, each) => withDecision(deposit, damaged, acceptFinding(each)), describedDeposit([damaged]));
const previousPackage = previousPackageOf({ id: "1", version: 1, created: null }, describedDeposit([sound]));

test.each<[string, Deposit, string[]]>([
  ["is described and sound", describedDeposit([sound]), []],
  ["has no files", describedDeposit([]), ["no-files"]],
  ["has an unread file", describedDeposit([{ ...sound, inspection: null }]), ["unread"]],
  ["was read by an older reader", describedDeposit([readBy(0)]), ["unread"]],
  ["was read by the first release", describedDeposit([readFileOf("hall.e57", { reader: undefined })]), ["unread"]],
  ["was read by a later release", describedDeposit([readBy(999)]), []],
  ["has a file that breaks rules", describedDeposit([invalid]), []],
  [
    "has such a file under a strict policy",
    describedDeposit([invalid], { policy: policyOf({ severities: { "layer:schema": "error" } }) }),
    ["faults"],
  ],
  ["has a damaged file", describedDeposit([damaged]), ["faults"]],
  ["has one of two faults accepted", accepting(cut), ["faults"]],
  ["has both faults accepted", accepting(cut, checksum), []],
  [
    "lacks an element that its policy asks for",
    describedDeposit([sound], { policy: policyOf({ requiredElements: ["asset.architect"] }) }),
    ["description"],
  ],
  ["amends a package with the same files", describedDeposit([sound], { previousPackage }), []],
  [
    "amends a package with other bytes",
    describedDeposit([readFileOf("hall.e57", {}, "2")], { previousPackage }),
    ["changes"],
  ],
])("what stands before the export of a deposit that %s", (_, deposit, kinds) => {
  expect(obstacles(deposit).map(({ kind }) => kind)).toEqual(kinds);
});

test("a file that is gone is named as that, and not also as unread", () => {
  const deposit = describedDeposit([{ ...sound, inspection: null }]);
  expect(obstacles(deposit, new Set([sound.id]))).toMatchObject([{ kind: "missing-source", fileIds: [sound.id] }]);
});

test("a file's values are offered for review only once it has a digest that a decision can be tied to", () => {
  const offered = (file: typeof sound) => valuesUnderReview(describedDeposit([file])).filter((item) => item.file);
  expect(offered(sound).map(({ value }) => value.text)).toContain("Survey office");
  expect(offered({ ...sound, inspection: null })).toEqual([]);
});
