import { cpSync, existsSync, writeFileSync } from "node:fs";
import path from "node:path";
import { datestone } from "../scripts/testing/cli";
import { ingestProblems } from "../scripts/testing/ingest";
import { requiredFlags, textAt } from "../scripts/testing/packages";
import { writeRealProject } from "../scripts/testing/projects";
import { hasReference } from "../scripts/testing/reference";
import { profileLabels, profileNames } from "../shared/sip/layout";
import { expect, test } from "./support/test";

test("an older deposit is read again, and a later policy's faults are not taken as accepted", async ({
  launch,
  scratch,
}) => {
  cpSync(path.join(__dirname, "fixtures/v1"), scratch, {
    recursive: true,
    filter: (name) => path.basename(name) !== "home",
  });
  const policy = path.join(scratch, "city.json");
  const app = await launch({ open: [path.join(scratch, "house.datestone")] });
  const { page } = app;
  await app.inspected();
  await expect(page.getByText("Ready to export")).toBeVisible();
  await app.saved();
  await expect
    .poll(() => JSON.parse(textAt(scratch, "house.datestone")))
    .toMatchObject({
      version: 2,
      deposit: { files: Array(3).fill({ inspection: { reader: { revision: expect.any(Number) } } }) },
    });

  await app.goTo("Review");
  const choosePolicy = async (allowedSchemas: string[]) => {
    writeFileSync(policy, JSON.stringify({ allowedSchemas, allowedFormats: ["e57", "text/*"] }));
    await app.willChoose(policy);
    await page.getByRole("combobox", { name: "Policy" }).click();
    await page.getByRole("option", { name: /From a file/ }).click();
    await app.inspected();
  };
  await choosePolicy(["IFC8"]);
  await page.getByRole("option", { name: /does not take this IFC schema/ }).click();
  await expect(page.getByRole("group", { name: "Details" })).toContainText(/All open errors.*does not allow.*IFC8/);
  await page.getByLabel("Your name").fill("Archive desk");
  await page.getByLabel("Reason or comment").fill("Agreed");
  await page.getByRole("button", { name: "Accept all errors of this file" }).click();
  await page.getByRole("button", { name: /^Settled/ }).click();
  await expect(page.getByRole("option", { name: /IFC8.*Accepted/ })).toBeVisible();
  await page.getByRole("button", { name: /^Needs a person/ }).click();

  await choosePolicy(["IFC9"]);
  await expect(page.getByRole("option", { name: /IFC9.*Blocks export/ })).toBeVisible();
  await expect(page.getByRole("alert").filter({ hasText: /another look/ })).toContainText("mill.ifc");
  await app.expectAccessible();
});

test("a new version asks why a file left, and keeps chosen details out of its metadata", async ({
  launch,
  scratch,
  home,
}) => {
  const [project, first, second] = ["project", "first", "second"].map((name) => path.join(scratch, name));
  cpSync(path.join(__dirname, "fixtures/v1/house"), project, { recursive: true });
  const header = String.raw`FILE_NAME('C:\\Users\\desk7\\mill.ifc','2020-02-03T04:05:06',('post@example.org'),(''),'','','');`;
  writeFileSync(path.join(project, "mill.ifc"), textAt(project, "mill.ifc").replace(/FILE_NAME.*?;/s, header));
  expect(datestone(["pack", project, "--out", first, ...requiredFlags], { DATESTONE_HOME: home }).status).toBe(0);
  const app = await launch({ open: [first] });
  const { page } = app;
  await page.getByRole("button", { name: "Amend as version 2" }).click();
  await app.inspected();
  await app.goTo("Files");
  await page.getByRole("treeitem", { name: /hall\.e57/ }).click();
  await page.keyboard.press("Delete");
  await page.getByRole("contentinfo").getByRole("button", { name: "Say why 1 file has changed" }).click();

  const exportButton = page.getByRole("button", { name: "Export package…" });
  await expect(exportButton).toBeDisabled();
  await expect(page.getByRole("list", { name: "Changes since version 1" })).toContainText("Removed scans/hall.e57");
  await page.getByRole("checkbox", { name: /^C:\\Users/ }).check();
  await page.getByRole("checkbox", { name: /^desk7/ }).check();
  await app.expectAccessible();
  await page.getByLabel("Your name").fill("Archive desk");
  await page.getByLabel("Reason or comment").fill("It shows another building");
  await page.getByRole("button", { name: "Record the reason for 1 file" }).click();
  await app.willChoose(second);
  await exportButton.click();
  await expect(page.getByText("Package written and verified")).toBeVisible();

  const premis = textAt(second, "data/metadata/premis.xml");
  expect(premis).toMatch(/deaccession.*hall\.e57.*It shows another building.*Archive desk/s);
  expect([premis.includes("desk7"), premis.includes("post@example.org")]).toEqual([false, true]);
  expect(textAt(second, "data/objects/mill.ifc")).toContain("desk7");
});

test("real models and scans of ../shared go from the window into all four archives", async ({ launch, scratch }) => {
  test.skip(!hasReference);
  test.slow();
  const app = await launch({ open: [writeRealProject(path.join(scratch, "project"))] });
  const { page } = app;
  await app.inspected();
  const strip = page.getByRole("region", { name: "Before export" });
  const answers = {
    "Building name": "Schependomlaan",
    Latitude: "51.84",
    Longitude: "5.84",
    Creator: "Survey office",
  };
  for (const [field, text] of Object.entries(answers)) {
    const chip = strip.getByRole("button", { name: field });
    if ((await chip.count()) === 0) continue;
    await chip.click();
    await expect(page.getByRole("main").getByLabel(field, { exact: true })).toBeFocused();
    await page.keyboard.type(text);
    await page.keyboard.press("Enter");
  }
  await page.getByRole("button", { name: "Go to Export" }).click();
  await page.getByLabel("Handed in by").fill("Survey office");
  await page.getByRole("radio", { name: "ZIP file" }).check();
  await page.getByRole("button", { name: "Withhold all" }).click();

  for (const profile of profileNames) {
    const out = path.join(scratch, `${profile}.zip`);
    await page.getByRole("radio", { name: new RegExp(`^${profileLabels[profile]}`) }).check();
    const safeNames = page.getByLabel(/to be safe/);
    if ((await safeNames.count()) > 0) await safeNames.check();
    await app.willChoose(out);
    await page.getByRole("button", { name: "Export package…" }).click();
    await expect.poll(() => existsSync(out), { timeout: 120_000 }).toBe(true);
    await expect(page.getByText("Package written and verified")).toBeVisible();
    expect([profile, ingestProblems(profile, out)]).toEqual([profile, []]);
  }
});
