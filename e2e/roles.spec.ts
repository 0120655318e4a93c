import type { Locator } from "@playwright/test";
import { readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { smallScan, textAt, writeTree } from "../scripts/testing/packages";
import { childAt, descendantsNamed, parseXml } from "../shared/xml/parse";
import * as keyboard from "./support/keyboard";
import { writeProject } from "./support/main-job";
import { expect, test } from "./support/test";

const mouse = {
  press: (control: Locator) => control.click(),
  typeInto: (control: Locator, text: string) => control.fill(text),
};

for (const [means, { press, typeInto }] of Object.entries({ mouse, "keyboard alone": keyboard })) {
  test(`an architect and then a curator take a deposit to its package, by ${means}`, async ({ launch, scratch }) => {
    const project = writeProject(scratch);
    writeFileSync(path.join(project, "cellar.e57"), (await smallScan()).slice(0, 1500));
    // Neither role needs the 3D view here, and so this also shows that all else works without WebGL.
    const app = await launch({ switches: ["--disable-gpu", "--disable-software-rasterizer"] });
    const { page } = app;
    const button = (name: string | RegExp) => page.getByRole("button", { name, exact: true });
    const tab = (name: string | RegExp) => page.getByRole("tab", { name, exact: true });
    const field = (name: string) => page.getByRole("main").getByLabel(name, { exact: true });
    const strip = page.getByRole("region", { name: "Before export" });
    const byMouse = means === "mouse";
    // Each screen is checked by axe in light with the mouse, and in dark with the keyboard.
    await app.setTheme(byMouse ? "light" : "dark");

    await test.step("the architect adds the folder, looks at it, and fills in what the strip asks for", async () => {
      await app.willChoose(project);
      await app.expectAccessible();
      await press(button("Choose a folder…"));
      await app.inspected();
      await expect(page.getByRole("region", { name: "Are the files whole?" })).toContainText("No: 1 file is damaged");
      await app.expectAccessible();
      await press(tab("Files"));
      await expect(page.getByRole("option")).toHaveCount(4);
      await app.expectAccessible();
      await press(tab("Inspect"));
      await expect(page.getByText("The 3D view is not available")).toBeVisible();
      for (const [file, tabs] of [
        ["linden-house.e57", ["Facts", /Findings/, "Quality", "e57m"]],
        ["linden-house.ifc", ["Facts", "Rooms"]],
      ] as const) {
        if (byMouse) await page.getByRole("option", { name: file }).click();
        else await keyboard.tabTo(page.getByRole("listbox")).then(() => page.keyboard.press("ArrowDown"));
        await expect(page.getByRole("heading", { name: file })).toBeVisible();
        for (const name of tabs) await press(tab(name)).then(() => app.expectAccessible());
      }
      await expect(page.getByRole("button", { name: /^Hall, .* m², \d doors$/ })).toBeVisible();

      await press(strip.getByRole("button", { name: "Creator" }));
      await typeInto(field("Creator"), "Survey office");
      await page.keyboard.press("Enter");
      await app.expectAccessible();
    });

    await test.step("the curator accepts the damaged file, with a reason", async () => {
      await press(strip.getByRole("button", { name: "cellar.e57 is damaged" }));
      await expect(page.getByRole("option", { selected: true })).toContainText("Blocks export");
      await typeInto(field("Your name"), "Archive desk");
      await press(button("Accept"));
      await expect(field("Reason or comment")).toBeFocused();
      await app.expectAccessible();
      await typeInto(field("Reason or comment"), "The only copy <that> survives");
      await press(button("Accept"));
      await expect(strip).toContainText("Ready to export");
      await typeInto(field("Find"), "links to the web");
      await expect(page.getByRole("option")).toHaveCount(1);
      await typeInto(field("Reason or comment"), "Only the classification");
      await press(button("Add comment"));
    });

    await test.step("confirms one value, corrects another, and signs off", async () => {
      await press(tab("Values"));
      await typeInto(field("Find"), "Number of floors");
      await expect(field("Value")).toHaveValue("2");
      await press(button("Confirm"));
      await expect(page.getByRole("option")).toContainText("Confirmed");
      await typeInto(field("Find"), "Street address");
      await expect(field("Value")).toHaveValue("Musterweg 1");
      await typeInto(field("Value"), "Musterweg 3");
      await press(button("Save correction"));
      await expect(page.getByRole("option")).toHaveText(/Musterweg 3.*Corrected/);
      await app.expectAccessible();
      await press(tab("Sign-off"));
      await press(button("Sign off everything"));
      await expect(page.getByRole("option").filter({ hasText: "Signed off" })).toHaveCount(5);
      await app.expectAccessible();
    });

    await test.step("the report and the package hold every decision, with its agent", async () => {
      const [pdf, out] = [path.join(scratch, "report.pdf"), path.join(scratch, "package")];
      await app.willChoose(pdf);
      await press(button("Report as PDF…"));
      await expect(page.getByText("The report is saved")).toBeVisible();
      expect(readFileSync(pdf, "latin1")).toMatch(/^%PDF-[^]*\/Subtype \/Image/);

      await app.willChoose(out);
      await press(button("Go to Export"));
      await press(button("Export package…"));
      await expect(page.getByText("Package written and verified")).toBeVisible();
      await app.expectAccessible();
      const premis = parseXml(textAt(out, "data/metadata/premis.xml"), "premis.xml");
      const curator = descendantsNamed(premis, "agent").find(
        (agent) => childAt(agent, "agentName")?.text === "Archive desk",
      );
      const id = childAt(curator, "agentIdentifier", "agentIdentifierValue")!.text;
      expect(descendantsNamed(premis, "linkingAgentIdentifierValue").filter(({ text }) => text === id)).toHaveLength(9);
      expect(textAt(out, "data/report.html")).toContain(
        "Accepted by Archive desk: The only copy &lt;that&gt; survives",
      );
    });
  });
}

test("a deposit of 5,000 files keeps each screen small, and a policy applies to all of them", async ({
  launch,
  scratch,
}) => {
  const names = Array.from({ length: 5000 }, (_, i) => `photos/${Math.floor(i / 100)}/note ${i}.dat`);
  const app = await launch({
    open: [writeTree(path.join(scratch, "project"), Object.fromEntries(names.map((name) => [name, name])))],
  });
  const { page } = app;
  await app.inspected();
  await app.goTo("Files");
  await page.getByLabel("Find a file").fill("note 4999");
  await expect(page.getByRole("option")).toHaveCount(1);
  await page.getByLabel("Find a file").clear();

  await page.getByRole("region", { name: "Before export" }).getByRole("button", { name: "Creator" }).click();
  await expect(page.getByRole("heading", { name: "5,000 files at once" })).toBeVisible();
  await page.getByRole("main").getByLabel("Creator", { exact: true }).fill("Survey office");
  await page.keyboard.press("Enter");
  await expect(page.getByRole("region", { name: "Before export" })).not.toContainText("Creator");

  await app.goTo("Review");
  await page.getByRole("combobox", { name: "Archive's policy" }).click();
  await page.getByRole("option", { name: "Strict archival" }).click();
  await expect(page.getByRole("region", { name: "Before export" })).toContainText(
    "5000 files have faults that must be accepted",
  );
  // How quickly it answers is a matter for the benchmarks; what makes it quick is that it draws only what is in view.
  for (const step of ["Overview", "Files", "Inspect", "Describe", "Export", "Review"] as const) {
    await app.goTo(step);
    await expect(page.getByRole("main").getByRole("button").first()).toBeVisible();
    expect(await page.locator("*").count()).toBeLessThan(2500);
  }
  await page.getByRole("listbox").press("ControlOrMeta+a");
  await page.getByLabel("Your name").fill("Archive desk");
  await page.getByLabel("Reason or comment").fill("Plain text will last");
  await page.getByRole("button", { name: "Accept", exact: true }).click();
  await expect(page.getByRole("region", { name: "Before export" })).not.toContainText("have faults");
  await app.saved();
});
