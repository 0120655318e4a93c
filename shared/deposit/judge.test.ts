import { expect, test } from "vitest";
import type { Finding } from "../inspection/finding";
import type { Status } from "../inspection/inspection";
import { emptyDeposit, type DepositFile } from "./deposit";
import { applyPolicy } from "./judge";
import type { Policy } from "./policy";
import { unacceptedFaults } from "./readiness";
import { valuesUnderReview } from "./review";

function fileWith(status: Status, fault: Pick<Finding, "code" | "layer">): DepositFile {
  const format = { puid: null, name: "E57", version: null, basis: "content", mimeType: "", family: "e57" } as const;
  const findings: Finding[] = [{ ...fault, severity: "error", message: "", advice: "", count: 1, where: [] }];
  return {
    id: "hall",
    path: "hall.e57",
    source: "/hall.e57",
    bytes: 1,
    modified: "",
    inspection: { path: "hall.e57", bytes: 1, sha256: "0".repeat(64), status, format, findings },
    inspected: "",
    description: { creator: [{ text: "Survey office", origin: { kind: "typed" } }] },
  };
}

test.each([
  ["damaged", { code: "cut-short", layer: "container" }, ["cut-short"]],
  ["unchecked", { code: "reader-failed", layer: "format" }, ["reader-failed"]],
  ["invalid", { code: "wrong-type", layer: "schema" }, []],
] as const)("a policy that lowers the errors of a file that is %s", (status, fault, toAccept) => {
  const policy: Policy = { name: "", requiredElements: [], ids: [], severities: { [`layer:${fault.layer}`]: "info" } };
  const file = fileWith(status, fault);
  expect(unacceptedFaults(file, policy).map(({ code }) => code)).toEqual(toAccept);
  expect(applyPolicy(file.inspection!, policy).policy).toEqual({ passed: toAccept.length === 0 });
});

test("a file's values are offered for review only once it has a digest that a decision can be tied to", () => {
  const read = fileWith("invalid", { code: "wrong-type", layer: "schema" });
  const offered = (file: DepositFile): string[] =>
    valuesUnderReview({ ...emptyDeposit("", ""), files: [file] }).map(({ value }) => value.text);
  expect(offered(read)).toEqual(["Survey office"]);
  expect(offered({ ...read, inspection: null })).toEqual([]);
});
