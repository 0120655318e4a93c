import type { Page } from "@playwright/test";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { sampleModel } from "../shared/sample/ifc-model";
import { expect, test } from "./support/test";

const box = (page: Page, name: string) => page.getByRole("main").getByLabel(name, { exact: true });
const button = (page: Page, name: string | RegExp) => page.getByRole("main").getByRole("button", { name });
const part = (page: Page, name: string) =>
  page.getByRole("tablist", { name: "Parts of the description" }).getByRole("tab", { name });

test("an architect describes a deposit by confirming, typing and importing", async ({ launch, scratch }) => {
  const project = path.join(scratch, "project");
  mkdirSync(project);
  writeFileSync(path.join(project, "house.ifc"), sampleModel());
  writeFileSync(path.join(project, "annex.ifc"), sampleModel().replaceAll("'Linden House'", "'Reading Room'"));
  writeFileSync(path.join(project, "house.pdf"), "%PDF-1.4\n%%EOF\n");
  const app = await launch({ open: [project] });
  const { page } = app;
  await app.inspected();
  await app.goTo("Describe");

  await test.step("of files that disagree the best is offered, and a choice can be undone", async () => {
    await expect(page.getByText("The files disagree.")).toBeVisible();
    await expect(box(page, "Latitude")).toHaveValue("52.3806509");
    await expect(page.getByText("Nearest place:")).toContainText("Hannover");
    await app.expectAccessible();
    await expect(button(page, /Use this/)).toHaveCount(1);
    await button(page, /other suggestion/)
      .first()
      .click();
    await button(page, /^Linden House Use this/).click();
    await expect(box(page, "Building name")).toHaveAccessibleDescription(/From house.ifc, #\d+ IfcBuilding.Name/);
    await app.menu("undo");
    await expect(box(page, "Building name")).toHaveValue("");
    await app.menu("redo");
    await expect(box(page, "Building name")).toHaveValue("Linden House");
  });

  await test.step("coordinates are checked, pasted as a pair, corrected and picked", async () => {
    await box(page, "Latitude").fill("95");
    await expect(box(page, "Latitude")).toHaveAccessibleDescription(/out of range/);
    await box(page, "Latitude").fill("9,72; 52,38");
    await page.keyboard.press("Enter");
    await expect(page.getByText("seem to be swapped")).toBeVisible();
    await button(page, "Correct").click();
    await expect(box(page, "Latitude")).toHaveValue("52.38");
    await box(page, "Find a place").fill("Koeln");
    await page.getByRole("option", { name: /^Köln/ }).first().click();
    await expect(box(page, "Town")).toHaveAccessibleDescription(/GeoNames 2886242/);
    await page.getByRole("application").focus();
    await page.keyboard.press("ArrowUp");
    await page.keyboard.press("Enter");
    await expect(box(page, "Latitude")).toHaveAccessibleDescription("Picked on the map");
    await expect(box(page, "Latitude")).toHaveValue(/^50\.99/);
  });

  await test.step("a value repeats and takes an authority, by keyboard", async () => {
    await box(page, "Architect").focus();
    await page.keyboard.type("First office");
    for (const key of ["Tab", "Enter"]) await page.keyboard.press(key);
    await page.keyboard.type("Q42");
    for (const key of ["Enter", "Shift+Tab", "Enter"]) await page.keyboard.press(key);
    await page.keyboard.type("Second office");
    await expect(box(page, "Architect")).toHaveAccessibleDescription("Typed · Wikidata Q42");
    await expect(box(page, "Architect, value 2")).toHaveValue("Second office");
    await box(page, "Handed in by").fill("Survey office");
  });

  await test.step("a date keeps its wording, and shows how it was read", async () => {
    await box(page, "Year completed").fill("early 19th century");
    await page.keyboard.press("Enter");
    await expect(box(page, "Year completed")).toHaveValue("early 19th century");
    await expect(box(page, "Year completed")).toHaveAccessibleDescription(
      "Read as 1800 to 1833 (EDTF 1800/1833) · Typed",
    );
  });

  await test.step("all files are described at once, keeping what they say themselves", async () => {
    await app.setTheme("dark");
    await expect(page.locator("html")).toHaveCSS("color-scheme", "dark");
    await part(page, "Each file").click();
    await app.expectAccessible();
    await button(page, /^Survey office Use this/).click();
    await box(page, "Licence").fill("credit");
    await page.getByRole("option", { name: /CC BY 4.0/ }).click();
    await page.getByRole("option", { name: /house.ifc/ }).click();
    await expect(box(page, "Creator")).toHaveValue("Datestone sample generator");
    await expect(box(page, "Licence")).toHaveValue("https://creativecommons.org/licenses/by/4.0/");
    await expect(box(page, "Unit of length")).toHaveValue(/^(Millim|M)etres$/);
    await expect(page.getByTitle("to fill")).toHaveCount(0);
    await app.setTheme("light");
  });

  await test.step("relations and activities are proposed and edited", async () => {
    await part(page, "Relations").click();
    await button(page, "Confirm all").click();
    for (const [label, name] of [
      ["These files", "annex"],
      ["That file", "house.ifc"],
    ]) {
      await box(page, label).fill(name);
      await page.keyboard.press("Enter");
    }
    await button(page, "Add relation").click();
    await expect(page.getByRole("main").getByRole("listitem")).toHaveText([
      /house.pdf shows the same as .*house.ifc/,
      /annex.ifc is part of .*house.ifc/,
    ]);
    await app.expectAccessible();

    await part(page, "Activities").click();
    await button(page, "Confirm all").click();
    await button(page, "Edit: Export").click();
    await page.getByLabel("Title").fill("Handover");
    await page.getByLabel("Ended").fill("22 May 2024");
    await app.expectAccessible();
    await page.getByRole("button", { name: "Save", exact: true }).click();
    await expect(page.getByRole("main").getByRole("listitem")).toHaveText([
      /Handover \(Export\)2024-05-21 – 2024-05-22/,
    ]);
  });

  await test.step("the strip leads to a field", async () => {
    await part(page, "Building").click();
    await box(page, "Longitude").fill("");
    await part(page, "Concept links").click();
    await page.getByRole("button", { name: /^Longitude/ }).click();
    await expect(box(page, "Longitude")).toBeFocused();
    await page.keyboard.type("6° 57' E");
    await expect(box(page, "Longitude")).toHaveAccessibleDescription("Read as 6.95");
  });

  await test.step("the template holds it all, and an edited one is previewed before it is imported", async () => {
    const sheet = path.join(scratch, "description.csv");
    await app.willChoose(sheet);
    await button(page, "Save template").click();
    await expect(page.getByText("Fill it in, then import it here.")).toBeVisible();
    const saved = readFileSync(sheet, "utf8");
    expect(saved).toContain('"First office","http://www.wikidata.org/entity/Q42","Second office"');
    writeFileSync(
      sheet,
      saved.replace('"Linden House"', '"Linden Hall"').replace("2024-05-21T14:00:00Z", "01/02/2024"),
    );
    await button(page, "Import").click();
    await expect(page.getByRole("dialog")).toContainText("“01/02/2024” is ambiguous");
    await expect(page.getByRole("dialog").getByRole("cell")).toHaveText([
      "The building",
      "Building name",
      "Linden House",
      "Linden Hall",
    ]);
    await app.expectAccessible();
    await page.getByRole("button", { name: "Import the rest" }).click();
    await part(page, "Building").click();
    await expect(box(page, "Building name")).toHaveAccessibleDescription("Imported from description.csv");
  });

  await test.step("a sheet that fits several code pages is imported in the one that is chosen", async () => {
    const sheet = path.join(scratch, "town.csv");
    writeFileSync(sheet, "asset.owner\nVije\xe6nica", "latin1");
    await app.willChoose(sheet);
    await button(page, "Import").click();
    const dialog = page.getByRole("dialog");
    await expect(dialog.getByRole("button", { name: "Import" })).toBeDisabled();
    await dialog.getByRole("radio", { name: "Vijećnica" }).click();
    await expect(dialog.getByRole("cell").last()).toHaveText("Vijećnica");
    await dialog.getByRole("button", { name: "Import" }).click();
  });

  await test.step("the next deposit remembers the depositor", async () => {
    await app.menu("new-deposit");
    await expect(part(page, "Building")).toBeHidden();
    await app.goTo("Describe");
    await expect(box(page, "Handed in by")).toHaveValue("Survey office");
  });

  await test.step("what is being typed is kept when a shortcut leaves the step", async () => {
    await box(page, "Building name").fill("Mill");
    await app.menu("step-files");
    await expect(page.getByRole("banner")).toContainText("Mill");
  });
});
