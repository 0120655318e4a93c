import { appendFileSync, existsSync, mkdirSync, statSync, utimesSync, writeFileSync } from "node:fs";
import path from "node:path";
import { datestone } from "../scripts/testing/cli";
import { filesIn, requiredFlags, smallProject, textAt, writeTree } from "../scripts/testing/packages";
import { expect, test } from "./support/test";

test("a package is checked, reopened, and amended into a new version for another archive", async ({
  launch,
  scratch,
  home,
}) => {
  test.skip(process.platform === "win32", "Windows cannot hold the name that is to be renamed.");
  const project = writeTree(path.join(scratch, "project"), {
    ...(await smallProject()),
    "100%.txt": "x",
    "what?.txt": "x",
  });
  mkdirSync(path.join(project, "drawings"));
  const [first, second] = [path.join(scratch, "first"), path.join(scratch, "second.tar")];
  expect(datestone(["pack", project, "--out", first, ...requiredFlags], { DATESTONE_HOME: home }).status).toBe(0);
  const app = await launch({ open: [first] });
  const { page } = app;
  const button = (name: string) => page.getByRole("main").getByRole("button", { name });
  const exportButton = button("Export package…");

  await test.step("each fault is named", async () => {
    await expect(page.getByText("The package is complete and unaltered")).toBeVisible();
    appendFileSync(path.join(first, "data/objects/notes.txt"), "More.");
    writeTree(first, { "data/objects/stray.txt": "x" });
    await button("Check again").click();
    await expect(page.getByRole("list", { name: "Altered file" })).toContainText("data/objects/notes.txt");
    await expect(page.getByRole("list", { name: "Extra file" })).toContainText("data/objects/stray.txt");
    await app.expectAccessible();
  });

  await test.step("renames and omissions are shown before anything is written", async () => {
    await button("Amend as version 2").click();
    await app.inspected();
    await app.goTo("Export");
    await page.getByLabel("Your name").fill("Archive desk");
    await page.getByLabel("Reason or comment").fill("The notes were extended");
    await button("Record the reason for 1 file").click();
    const renames = page.getByRole("list", { name: "Renamed in the package" });
    await expect(renames).toContainText("what?.txt → what_.txt");
    await expect(page.getByRole("list", { name: "Left out" })).toContainText("drawings");
    await page.getByLabel("Rename 1 file to be safe").check();
    await expect(renames).toContainText("100%.txt → 100_.txt");
  });

  await test.step("a crosswalk asks for what it lacks, and is saved on its own", async () => {
    const edm = page.getByRole("listitem", { name: "Europeana (EDM)" });
    await expect(edm.getByRole("button", { name: "Save…" })).toBeDisabled();
    await edm.getByRole("button", { name: "Questions" }).click();
    await edm.getByLabel("Holding institution").fill("City archive");
    await edm.getByLabel("Aggregator").fill("State portal");
    await edm.getByLabel("Web page of the building").fill("https://example.org/mill");
    await edm.getByRole("combobox", { name: "Rights statement" }).click();
    await page.getByRole("option", { name: "CC0 1.0" }).click();
    await app.willChoose(path.join(scratch, "edm.xml"));
    await edm.getByRole("button", { name: "Save…" }).click();
    await expect(page.getByText(/Saved as .*edm\.xml/)).toBeVisible();
    expect(textAt(scratch, "edm.xml")).toContain("State portal");
  });

  await test.step("E-ARK asks for a submitter, and the tar points to the first version", async () => {
    await page.getByRole("radio", { name: /E-ARK/ }).check();
    await page.getByRole("radio", { name: "Tar file" }).check();
    await expect(exportButton).toBeDisabled();
    await expect(page.getByRole("region", { name: "Before export" })).toContainText("Say who hands the package in");
    await button("Say who hands the package in").click();
    await page.keyboard.type("Survey office");
    await app.willChoose(second);
    await exportButton.click();
    await expect(page.getByText("Package written and verified")).toBeVisible();
    await app.expectAccessible();
    await button("Open package").click();
    const earlier = /urn:uuid:(\S+)/.exec(textAt(first, "bag-info.txt"))![1];
    await expect(page.getByText("The package is complete and unaltered")).toBeVisible();
    await expect(page.getByRole("region", { name: "Package", exact: true })).toContainText(earlier);
    await expect(page.getByRole("region", { name: "What was checked" })).toContainText("CSIP 2");
    await expect(page.getByRole("region", { name: "What was not checked" })).toContainText("root METS.xml");
  });

  await test.step("a tar opens in Review", async () => {
    await button("Open in Review").click();
    await expect(page.getByRole("tab", { name: "Review" })).toHaveAttribute("aria-selected", "true");
  });

  await test.step("a source that changes unseen leaves no package, and the export resumes", async () => {
    const unpacked = path.join(home, "unpacked");
    const notes = path.join(
      unpacked,
      filesIn(unpacked).find((name) => name.endsWith("notes.txt"))!,
    );
    const [{ mtime }, content] = [statSync(notes), textAt(notes)];
    const third = path.join(scratch, "third");
    await app.goTo("Export");
    await page.getByRole("radio", { name: "Folder" }).check();
    await app.willChoose(third);
    writeFileSync(notes, content.toUpperCase());
    utimesSync(notes, mtime, mtime);
    await exportButton.click();
    await expect(page.getByText("notes.txt has changed since it was inspected")).toBeVisible();
    expect(existsSync(third)).toBe(false);
    await app.setTheme("dark");
    await app.expectAccessible();
    await button("Inspect again").click();
    await page.getByLabel("Reason or comment").fill("Written in capitals");
    await button("Record the reason for 1 file").click();
    await button("Resume").click();
    await expect(page.getByText("Package written and verified")).toBeVisible();
    expect(textAt(third, "representations/rep3/data/notes.txt")).toBe(content.toUpperCase());
  });
});
