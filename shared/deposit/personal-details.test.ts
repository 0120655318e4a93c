import fc from "fast-check";
import { expect, test } from "vitest";
import {
  describedDeposit,
  findingOf,
  ifcSummaryOf,
  readFileOf,
  typed,
  withDecision,
} from "../../scripts/testing/deposits";
import { phrase } from "../i18n/message";
import { acceptFinding, signOff, standingDecisions } from "./decisions";
import { outgoingDeposit } from "./outgoing";
import { personalDetails, setWithheld } from "./personal-details";

const model = (header: object, findings = [] as ReturnType<typeof findingOf>[]) =>
  readFileOf("mill.ifc", {
    findings,
    ifc: ifcSummaryOf({ header: { organizations: ["Xella"], ...header } }),
  });
const found = (header: object) =>
  personalDetails(describedDeposit([model(header)])).map(({ kind, text }) => `${kind} ${text}`);

test.each([
  [String.raw`C:\Users\desk7\My Work\mill.ifc`, ["account desk7", String.raw`path C:\Users\desk7\My Work\mill.ifc`]],
  [String.raw`D:\Tekeningen\1372.ifc`, [String.raw`path D:\Tekeningen\1372.ifc`]],
  [String.raw`\\server\projects\mill.ifc`, [String.raw`path \\server\projects\mill.ifc`]],
  ["/Volumes/Disk/mill.ifc", ["path /Volumes/Disk/mill.ifc"]],
  ["Macintosh HD:Users:desk7:mill.vwx", ["account desk7", "path Macintosh HD:Users:desk7:mill.vwx"]],
  ['Saved as "/home/desk7/a.ifc" by hand', ["account desk7", "path /home/desk7/a.ifc"]],
  [String.raw`C:\Users\Public\a.ifc`, [String.raw`path C:\Users\Public\a.ifc`]],
  ["Office (büro@example.org).", ["email büro@example.org"]],
  ["https://example.org/home/data/a", []],
  ["// PROJECT/NUMBER //", []],
  ["Scale 1:50, walls @ 2.50", []],
])("a model that calls itself %s", (name, details) => {
  expect(found({ name })).toEqual(details);
});

test.each([
  [String.raw`OFFICE-PC\desk7`, [String.raw`account OFFICE-PC\desk7`, "account desk7"]],
  ["a.desk ", ["account a.desk"]],
  ["Drafting", ["account Drafting"]],
  ["Architect", []],
  ["Xella", []],
  ["Design office", []],
])("an author called %s", (author, details) => {
  expect(found({ authors: [author] })).toEqual(details);
});

test("what is withheld leaves every text from the files, and decisions go on holding", () => {
  const wording = phrase("{path} is missing.", { path: "data" });
  const finding = findingOf("data-link", { layer: "data", message: "data is missing.", wording, group: "data" });
  const file = model({ authors: ["data"], name: "database by data" }, [finding]);
  const architect = [{ text: "data", origin: { kind: "extracted", fileId: file.id, where: "" } } as const];
  let deposit = describedDeposit([file]);
  deposit = { ...deposit, asset: { ...deposit.asset, architect, owner: typed("data") } };
  deposit = withDecision(withDecision(deposit, file, acceptFinding(finding)), null, signOff(deposit, null));
  deposit = withDecision(deposit, file, signOff(deposit, file));

  const outgoing = outgoingDeposit(setWithheld(deposit, personalDetails(deposit), true));
  expect(outgoing.asset).toMatchObject({ architect: [{ text: "(withheld)" }], owner: [{ text: "data" }] });
  expect(outgoing.files[0].inspection).toMatchObject({
    ifc: { header: { authors: ["(withheld)"], name: "database by (withheld)" } },
    findings: [
      { code: "data-link", layer: "data", wording: { text: "{path} is missing.", values: { path: "(withheld)" } } },
    ],
  });
  expect([...standingDecisions(outgoing).values()].flat()).toHaveLength(3);
  expect(outgoingDeposit(deposit).asset).toEqual(deposit.asset);
});

test("no detail that was listed and withheld is left, whatever surrounds it", () => {
  const piece = fc.oneof(fc.string(), fc.constantFrom(" C:\\", " /home/", "\\Users\\", "x@example.org", '"', " "));
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 8 }), (pieces) => {
      const deposit = describedDeposit([model({ name: pieces.join("") })]);
      const details = personalDetails(deposit);
      const { name } = outgoingDeposit(setWithheld(deposit, details, true)).files[0].inspection!.ifc!.header;
      for (const { kind, text } of details) if (kind !== "account") expect(name).not.toContain(text);
    }),
  );
});
