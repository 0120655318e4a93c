import { existsSync } from "node:fs";
import path from "node:path";
import { writeTree } from "../scripts/testing/tree";
import { expect, test } from "./support/test";

test("needless files leave with one click, and a folder is described, left out and put back", async ({
  launch,
  scratch,
}) => {
  const project = writeTree(path.join(scratch, "project"), {
    "notes.txt": "notes",
    "notes - Copy.txt": "notes",
    "notes.txt.bak": "earlier notes",
    "~$minutes.docx": "desk 7",
    "site/north/a.txt": "a",
    "site/b.txt": "b",
  });
  const app = await launch({ open: [project] });
  const { page } = app;
  const button = (name: string) => page.getByRole("button", { name, exact: true });
  const rows = page.getByRole("treeitem");
  await app.inspected();

  await app.goTo("Files");
  await page.getByLabel("Find a file").fill("duplicate");
  await expect(page.getByRole("option")).toHaveText([/^notes - Copy\.txta duplicate of notes\.txt/]);

  await app.goTo("Overview");
  const need = page.getByRole("listitem", { name: /duplicates, lock files or backups/ });
  await expect(need).toContainText(/notes - Copy\.txt.*~\$minutes\.docx.*notes\.txt\.bak/);
  await need.getByRole("button", { name: "Leave these 3 out" }).click();
  await expect(need).toBeHidden();
  expect(existsSync(path.join(project, "notes - Copy.txt"))).toBe(true);

  await app.goTo("Files");
  await expect(rows).toHaveText([/^site2 files/, /^north1 file/, /^a\.txt/, /^b\.txt/, /^notes\.txt/]);
  await rows.nth(2).click();
  for (let presses = 0; presses < 4; presses++) await page.keyboard.press("ArrowLeft");
  await expect(rows).toHaveText([/^site/, /^notes\.txt/]);
  await expect(page.getByRole("treeitem", { selected: true, expanded: false })).toContainText("site");

  await app.expectAccessible();
  await button("Creator and licence…").click();
  await expect(page.getByLabel("Creator", { exact: true })).toBeFocused();
  await page.keyboard.type("Survey office");
  await button("Close").click();
  await expect(rows.first()).toContainText("Creator: Survey office");

  await page.getByRole("tree").press("Delete");
  await expect(page.getByRole("option")).toHaveText([/^notes\.txt/]);
  await page.getByText("5 items are left out").click();
  await page.getByRole("listitem").filter({ hasText: "site/b.txt" }).getByRole("button", { name: "Put back" }).click();
  await expect(rows.first()).toContainText("1 file · Creator: Survey office");
  await rows.first().locator("[data-toggle]").click();
  await expect(rows.nth(1)).toContainText(/^b\.txt.*Not validated/);
});
