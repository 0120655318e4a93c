import { expect, test } from "vitest";
import { describedDeposit, ifcSummaryOf, policyOf, readFileOf, typed } from "../../scripts/testing/deposits";
import type { Deposit } from "./deposit";
import { withReadings } from "./undo";

const file = readFileOf("hall.e57");
const earlier = describedDeposit([file]);
const [described] = earlier.files;
const exports = [{ packageId: "1", time: "2024-03-01T00:00:00Z", profile: "bagit", path: "/out" }];
const reread = readFileOf("hall.e57", {}, "2").inspection;

test.each<[string, Partial<Deposit>, Partial<Deposit>]>([
  ["takes back a typed value", { asset: { name: typed("Barn") } }, {}],
  ["takes back a file's typed value", { files: [{ ...described, description: {} }] }, {}],
  ["brings a removed file back", { files: [] }, {}],
  ["takes an added file out", { files: [described, readFileOf("attic.e57")] }, {}],
  ["takes back what was withheld", { withheld: ["1"] }, {}],
  ["keeps the record of exports", { exports }, { exports }],
  [
    "keeps a later inspection",
    { files: [{ ...described, inspection: reread }] },
    { files: [{ ...described, inspection: reread }] },
  ],
  [
    "keeps a file's new place",
    { files: [{ ...described, source: "/new" }] },
    { files: [{ ...described, source: "/new" }] },
  ],
])("undo %s", (_, since, kept) => {
  expect(withReadings(earlier, { ...earlier, ...since })).toEqual({ ...earlier, ...kept });
});

test("undoing a policy has the models read again that were checked against its IDS", () => {
  const model = describedDeposit([readFileOf("mill.ifc", { ifc: ifcSummaryOf() })]);
  const present = { ...model, policy: policyOf({ ids: [{ name: "doors.ids", xml: "" }] }) };
  expect(withReadings(model, present)).toMatchObject({ policy: null, files: [{ inspection: null }] });
});
