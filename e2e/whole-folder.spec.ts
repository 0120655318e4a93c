import type { Locator } from "@playwright/test";
import path from "node:path";
import { datestone } from "../scripts/testing/cli";
import { textAt } from "../scripts/testing/packages";
import { projectFolderFaults, projectFolderModified, writeProjectFolder } from "../scripts/testing/project-folder";
import { hasReference } from "../scripts/testing/reference";
import type { Deposit } from "../shared/deposit";
import { expect, test } from "./support/test";

test("a real project of ../shared goes from the drop to a verified package in six clicks and two typed fields", async ({
  launch,
  scratch,
}) => {
  test.skip(!hasReference);
  const app = await launch();
  const { page } = app;
  const out = path.join(scratch, "package");
  const needs = page.getByRole("list", { name: "What needs a person" }).getByRole("listitem");
  const button = (name: string | RegExp) => page.getByRole("main").getByRole("button", { name, exact: true });
  const effort = { clicks: 0, fields: 0 };
  const click = async (target: Locator) => {
    effort.clicks++;
    await target.click();
  };
  const type = async (label: string, text: string) => {
    const box = page.getByRole("main").getByLabel(label, { exact: true });
    if (!(await box.evaluate((element) => element === document.activeElement))) await click(box);
    effort.fields++;
    await page.keyboard.type(text);
  };
  await app.drop(writeProjectFolder(scratch));
  await app.inspected();

  await test.step("the first page has the building, and few items with the stub and the position among them", async () => {
    await expect(page.getByRole("img", { name: "The building" })).toBeVisible({ timeout: 120_000 });
    await expect(needs.first()).toContainText(/Git LFS.*design\.pla/);
    await expect(needs.filter({ hasText: "position is doubtful" })).toContainText(/km from.*Nijmegen/);
    await expect(button(/^Show more/)).toBeHidden();
    expect(await needs.count()).toBeLessThanOrEqual(7);
    await app.expectAccessible();
  });

  await test.step("each item is settled where it stands", async () => {
    await click(needs.first().getByRole("button", { name: "Leave it out" }));
    await click(button("Leave these 5 out"));
    await click(needs.filter({ hasText: "needs a name" }).getByRole("button", { name: "Use this" }));
    await type("Town, coordinates or map link", "Nijmegen");
    await click(page.getByRole("option", { name: /^Nijmegen/ }).first());
    await type("Creator", "Survey office");
    await page.keyboard.press("Enter");
    await app.willChoose(out);
    await click(button("Export package…"));
    await expect(page.getByText("Package written and verified")).toBeVisible({ timeout: 120_000 });
    expect(effort.clicks).toBeLessThanOrEqual(6);
    expect(effort.fields).toBe(2);
  });

  await test.step("the package is sound, and no date in it is invented", async () => {
    expect(datestone(["verify", out]).status).toBe(0);
    const { asset, files, omissions } = JSON.parse(textAt(out, "data/metadata/datestone.json")).deposit as Deposit;
    expect(asset.name[0].text).toMatch(/Schependomlaan/);
    expect(Number(asset.latitude[0].text)).toBeCloseTo(51.84, 1);
    const { stub, duplicates, lockFiles, backups } = projectFolderFaults;
    const leftOut = [stub, ...duplicates.map(([copy]) => copy), ...lockFiles, ...backups];
    expect(omissions.map((omission) => omission.path).sort()).toEqual(leftOut.sort());

    const dateOf = (name: string) => files.find((file) => file.path.endsWith(name))!.description.dateCreated[0];
    expect(dateOf("facade.jpg")).toMatchObject({
      text: expect.stringMatching(/^2008-/),
      origin: { kind: "extracted" },
    });
    for (const { text, origin } of files.map(({ description }) => description.dateCreated[0])) {
      if (origin.kind !== "derived" || !origin.standsIn) expect(origin).toHaveProperty("fileId");
      else expect(Date.parse(text)).toBe(Date.parse(projectFolderModified));
    }
  });
});
