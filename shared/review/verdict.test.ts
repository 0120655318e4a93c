import { describe, expect, test } from "vitest";
import { describedDeposit, findingOf, policyOf, readFileOf, typed, withDecision } from "../../scripts/testing/deposits";
import { acceptFinding } from "../deposit/decisions";
import type { Deposit } from "../deposit/deposit";
import { placeQuestion, type Surroundings } from "../describe/doubts";
import { phrase } from "../i18n/message";
import { english } from "../i18n/translator";
import { questionsHtml } from "../sip/report/questions";
import { reportHtml } from "../sip/report/report";
import { depositFindings, doubtedValues } from "./deposit-findings";
import { groupFindings } from "./groups";
import { obstacles } from "./readiness";
import { findingsUnderReview } from "./under-review";
import { verdictOn } from "./verdict";
import { wholenessOf } from "./wholeness";

const today = "2024-06-01";
const nowhere: Surroundings = { today, place: null };
const titles = (deposit: Deposit, surroundings = nowhere) =>
  verdictOn(deposit, surroundings).needs.map(({ title }) => english(title));

describe("a doubtful position", () => {
  const deposit = describedDeposit([readFileOf("hall.e57")]);
  const doubt = { message: phrase("Far from town."), meant: null };
  const far: Surroundings = {
    today,
    place: { question: placeQuestion(deposit.asset)!, check: { nearest: null, doubt } },
  };
  const refusing = { ...deposit, policy: policyOf({ severities: { "description-position": "error" } }) };
  const confirm = (given: Deposit, element: string, value: string) =>
    withDecision(given, null, { kind: "confirm-value", element, value });

  test("needs a person, is in the report and the questions, and blocks only under a policy", () => {
    expect(titles(deposit, far)).toEqual(["The building's position is doubtful"]);
    const options = { created: `${today}T00:00:00Z`, surroundings: far, previews: new Map() };
    expect(reportHtml(deposit, options)).toMatch(/1 thing needs a person.*Far from town.*<h2>The building/s);
    expect(questionsHtml(deposit, options)).toMatch(/Where does the building stand.*Far from town/s);
    expect(obstacles(deposit, undefined, depositFindings(deposit, far))).toEqual([]);
    expect(obstacles(refusing, undefined, depositFindings(refusing, far))).toMatchObject([{ kind: "finding" }]);
  });

  test("is closed by confirming both coordinates as they stand, or by correcting one", () => {
    const [found] = depositFindings(refusing, far);
    expect(doubtedValues(refusing, found).map(({ value }) => value)).toEqual(["51", "7"]);
    const half = confirm(refusing, "asset.latitude", "51");
    expect(depositFindings(half, far)[0].state).toBe("blocking");
    expect(depositFindings(confirm(half, "asset.longitude", "8"), far)[0].state).toBe("blocking");
    expect(depositFindings(confirm(half, "asset.longitude", "7"), far)[0].state).toBe("closed");
    expect(titles({ ...refusing, asset: { ...refusing.asset, latitude: typed("52") } }, far)).toEqual([]);
  });

  test("is accepted only as it was shown", () => {
    const accepted = withDecision(refusing, null, acceptFinding(depositFindings(refusing, far)[0].finding));
    expect(obstacles(accepted, undefined, depositFindings(accepted, far))).toEqual([]);
    const check = { nearest: null, doubt: { ...doubt, message: phrase("In the sea.") } };
    expect(
      obstacles(accepted, undefined, depositFindings(accepted, { today, place: { ...far.place!, check } })),
    ).toHaveLength(1);
  });
});

test("findings are grouped by kind across files, under whom they need", () => {
  const common = [findingOf("ifc-global-id"), findingOf("ifc-where-rules-unchecked", { severity: "info" })];
  const cut = [findingOf("e57-cut-off", { layer: "container" }), findingOf("e57-bad-packet", { layer: "container" })];
  const files = [
    readFileOf("a.ifc", { status: "invalid", findings: common }),
    readFileOf("b.ifc", { status: "invalid", findings: [findingOf("ifc-reference-missing"), ...common] }),
    readFileOf("c.e57", { status: "damaged", findings: cut }),
    readFileOf("d.e57", { findings: [findingOf("of-a-later-release", { severity: "warning", layer: "data" })] }),
  ];
  const groups = (deposit: Deposit) =>
    groupFindings(findingsUnderReview(deposit)).map(({ key, fileIds }) => `${key}: ${fileIds}`);
  expect(groups(describedDeposit(files))).toEqual([
    "person e57-cut-off: c.e57",
    "person ifc-reference-missing: b.ifc",
    "person of-a-later-release: d.e57",
    "nobody ifc-global-id: a.ifc,b.ifc",
    "limit ifc-where-rules-unchecked: a.ifc,b.ifc",
  ]);
  const strict = describedDeposit(files, { policy: policyOf({ severities: { "layer:schema": "error" } }) });
  expect(groups(withDecision(strict, files[0], acceptFinding(common[0])))).toEqual(
    expect.arrayContaining(["person ifc-global-id: b.ifc", "settled ifc-global-id: a.ifc"]),
  );
});

test("a finding is closed when its advice has been followed, unless the policy refuses the file", () => {
  const findings = [findingOf("ifc-vendor-organization", { severity: "suspicious", layer: "risk" })];
  const entered = readFileOf("a.ifc", { findings });
  const lacking = { ...entered, description: { ...entered.description, creator: [] } };
  const states = (deposit: Deposit) => findingsUnderReview(deposit).map(({ state, section }) => `${state} ${section}`);
  expect(states(describedDeposit([lacking]))).toEqual(["open person"]);
  expect(titles(describedDeposit([lacking]))).toEqual(["1 file needs a creator"]);
  expect(states(describedDeposit([entered]))).toEqual(["closed settled"]);
  const policy = policyOf({ severities: { "ifc-vendor-organization": "error" } });
  expect(states(describedDeposit([entered], { policy }))).toEqual(["blocking person"]);
});

test("a model's placeholder for the name waits for a name, and one for an optional value needs nobody", () => {
  const placeholder = (field: string) =>
    readFileOf("a.ifc", {
      findings: [findingOf("ifc-placeholder-name", { severity: "suspicious", targets: [{ field }] })],
    });
  const named = describedDeposit([placeholder("asset.name")]);
  const deposits = [
    { ...named, asset: { ...named.asset, name: [] } },
    named,
    describedDeposit([placeholder("asset.streetAddress")]),
  ];
  expect(deposits.map((deposit) => findingsUnderReview(deposit)[0].section)).toEqual(["person", "settled", "nobody"]);
});

test.each([
  [{ status: "valid" }, "yes"],
  [{ status: "invalid", findings: [findingOf("ifc-global-id")] }, "yes"],
  [{ status: "invalid", findings: [findingOf("ifc-reference-missing")] }, "unknown"],
  [{ status: "invalid", findings: [findingOf("e57-past-limit")] }, "unknown"],
  [{ status: "unchecked" }, "unknown"],
  [{ status: "damaged" }, "no"],
] as const)("whether a file is whole: %j", (facts, answer) => {
  const file = readFileOf("hall.e57", { ...facts, findings: "findings" in facts ? [...facts.findings] : [] });
  expect(wholenessOf(describedDeposit([file]))).toMatchObject([{ answer }]);
  expect(wholenessOf(describedDeposit([file]), new Set([file.id]))).toMatchObject([{ answer: "no" }]);
});

test("the questions stay on one page, say how many are left over, and keep names as text", () => {
  const files = Array.from({ length: 40 }, (_, at) =>
    readFileOf(`<b>${at}.e57`, { status: "damaged", findings: [findingOf(`fault-${at}`)] }),
  );
  const html = questionsHtml(describedDeposit(files), { created: today, surroundings: nowhere });
  const asked = html.split("Can you send this file again?").length - 1;
  expect(asked).toBeGreaterThan(4);
  expect(html).toContain(`${40 - asked} more questions do not fit`);
  expect(html).toContain("&lt;b&gt;0.e57");
});
