import { readFileSync } from "node:fs";
import path from "node:path";
import { writeTree } from "../scripts/testing/tree";
import { expect, test } from "./support/test";

const pointer = `version https://git-lfs.github.com/spec/v1\noid sha256:${"1".repeat(64)}\nsize 412000000\n`;

test("the overview takes what is missing by keyboard, and a doubt stands until it is confirmed", async ({
  launch,
  scratch,
}) => {
  const project = writeTree(path.join(scratch, "project"), { "design.pla": pointer, "a.txt": "a", "b.txt": "b" });
  const app = await launch({ open: [project] });
  const { page } = app;
  const needs = page.getByRole("list", { name: "What needs a person" }).getByRole("listitem");
  const strip = page.getByRole("region", { name: "Before export" });
  const button = (name: string) => page.getByRole("main").getByRole("button", { name, exact: true });
  const box = (name: string) => page.getByRole("main").getByLabel(name, { exact: true });
  await app.inspected();

  await test.step("the stub comes first, and the questions fill one page", async () => {
    await expect(needs.first()).toContainText(/Git LFS.*design\.pla/);
    const questions = path.join(scratch, "questions.pdf");
    await app.willChoose(questions);
    await button("Questions for the depositor…").click();
    await expect(page.getByText("The questions are saved")).toBeVisible();
    expect(readFileSync(questions, "latin1").match(/\/Type \/Page\b/g)).toHaveLength(1);
  });

  await test.step("the focus moves on from box to box, and then to Export", async () => {
    await button("Leave it out").click();
    for (const [name, text] of [
      ["Building name", "Garden house"],
      ["Town, coordinates or map link", "Nijmegen"],
      ["Creator", "Survey office"],
    ]) {
      await expect(box(name)).toBeFocused();
      await page.keyboard.press("ControlOrMeta+A");
      await page.keyboard.type(text);
      if (text === "Nijmegen")
        await page
          .getByRole("option", { name: /^Nijmegen/ })
          .first()
          .waitFor();
      await page.keyboard.press("Enter");
    }
    await expect(button("Export package…")).toBeFocused();
    await expect(page.getByRole("heading", { name: "Nothing needs a person" })).toBeVisible();
  });

  await test.step("a position that contradicts the address is a finding", async () => {
    await app.goTo("Describe");
    await box("Latitude").fill("52.15, 5.38");
    await page.keyboard.press("Enter");
    await strip.getByRole("button", { name: "The building's position is doubtful" }).click();
    await button("Confirm it in Review").click();
    await expect(page.getByRole("option", { selected: true })).toContainText(/km from.*Nijmegen/);
    await box("Your name").fill("Archive desk");
    await button("The value is right").click();
    await expect(strip).not.toContainText("position");
    await expect(button("Settled (1)")).toBeVisible();
  });
});
