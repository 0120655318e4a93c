import { expect, test } from "vitest";
import { e57SummaryOf, findingOf, ifcSummaryOf, policyOf, readFileOf } from "../../scripts/testing/deposits";
import type { Inspection } from "../formats/inspection";
import { unacceptedFaults } from "../review/readiness";
import { applyPolicy } from "./judge";
import type { Policy } from "./policy";

function blocking(facts: Partial<Inspection>, rules: Partial<Policy>): string[] {
  const [file, policy] = [readFileOf("hall.e57", facts), policyOf(rules)];
  const faults = unacceptedFaults(file, policy).map(({ code, group }) => (group ? `${code}:${group}` : code));
  expect(applyPolicy(file.inspection!, policy).policy).toEqual({ passed: faults.length === 0 });
  return faults;
}

test.each([
  ["damaged", findingOf("cut-short", { layer: "container" }), ["cut-short"]],
  ["unchecked", findingOf("reader-failed", { layer: "format" }), ["reader-failed"]],
  ["invalid", findingOf("wrong-type"), []],
] as const)("a policy that lowers the errors of a file that is %s", (status, finding, faults) => {
  const severities = { [`layer:${finding.layer}`]: "info" } as const;
  expect(blocking({ status, findings: [finding] }, { severities })).toEqual(faults);
});

test.each([
  ["error", {}, []],
  ["error", { "layer:schema": "error" }, ["odd"]],
  ["error", { "layer:schema": "error", odd: "warning" }, []],
  ["warning", { "layer:schema": "error" }, []],
  ["warning", { odd: "error" }, ["odd"]],
] as const)("a finding that is of severity %s, under the severities %o", (severity, severities, faults) => {
  expect(blocking({ findings: [findingOf("odd", { severity })] }, { severities })).toEqual(faults);
});

test.each([
  ["signature", ["FMT/643"], true],
  ["signature", ["model/*"], true],
  ["signature", ["e57"], true],
  ["signature", ["fmt/64", "image/*"], false],
  ["extension", ["e57"], false],
  ["extension", ["*"], true],
] as const)("a format known by its %s, where %o is allowed", (basis, allowed, passes) => {
  const format = { ...readFileOf("").inspection!.format, basis, ...(basis === "extension" && { puid: null }) };
  expect(blocking({ format }, { allowedFormats: [...allowed] })).toEqual(passes ? [] : ["policy-format"]);
});

test.each([
  ["IFC4X3_ADD2", true],
  ["ifc2x3", true],
  ["IFC2X2_FINAL", false],
  [null, false],
])("a model that declares %s, where IFC2X3 and IFC4* are allowed", (schema, passes) => {
  const model = { ifc: ifcSummaryOf({ schema }) };
  expect(blocking(model, { allowedSchemas: ["IFC2X3", "IFC4*"] })).toEqual(passes ? [] : ["policy-schema"]);
});

const spread = (medianMetres: number) => ({ medianMetres });
const errors = (worstMetres: number) => ({
  registered: { verdict: "yes" },
  registration: { medianMetres: 0.002, worstMetres },
});

test.each([
  ["within every limit", { spacing: spread(0.01), noise: spread(0.005), ...errors(0.01) }, []],
  ["too sparse", { spacing: spread(0.011) }, ["policy-quality:point spacing"]],
  ["too noisy", { noise: spread(0.006) }, ["policy-quality:noise"]],
  ["well registered but for one pair", errors(0.04), ["policy-quality:registration error"]],
  ["not registered", { registered: { verdict: "no" }, registration: null }, ["policy-quality:registration error"]],
  [
    "merged",
    { registered: { verdict: "cannot-tell" }, registration: null },
    ["policy-quality-unknown:registration error"],
  ],
  ["from a single station", { registration: null }, []],
  ["without a figure for noise", { noise: null }, ["policy-quality-unknown:noise"]],
])("scans that are %s, under limits on their quality", (_, figures, faults) => {
  const quality = { spacing: spread(0.001), noise: spread(0.001), ...errors(0.003), ...figures };
  const qualityLimits = { spacingMetres: 0.01, noiseMetres: 0.005, registrationErrorMetres: 0.01 };
  expect(blocking({ e57: e57SummaryOf({ quality }) }, { qualityLimits })).toEqual(faults);
});
