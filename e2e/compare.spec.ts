import { mkdirSync, writeFileSync } from "node:fs";
import path from "node:path";
import { wallScan, type WallScan } from "../scripts/testing/compare-files";
import { e57Bytes } from "../shared/e57/writer/write-e57";
import { expect, test } from "./support/test";

test("a conversion is compared with its original, and the result is recorded", async ({ launch, scratch }) => {
  const project = path.join(scratch, "project");
  mkdirSync(project);
  const save = async (file: string, change: Partial<WallScan>) =>
    writeFileSync(file, await e57Bytes({ scans: [wallScan({ name: "North", points: 5000, ...change })] }));
  await save(path.join(project, "survey.e57"), {});
  await save(path.join(project, "grey.e57"), {
    colourBits: 0,
    edit: (point, index) => (index % 100 === 50 ? null : point),
  });
  await save(path.join(scratch, "coarse.e57"), { stepMetres: 0.001, reversed: true });

  writeFileSync(
    path.join(scratch, "extended.e57"),
    await e57Bytes({
      scans: [wallScan({ name: "North", points: 5000 })],
      extensions: { acme: "https://example.org/acme" },
    }),
  );

  const app = await launch({ open: [project] });
  const { page } = app;
  await app.inspected();
  await app.menu("compare");
  const compare = () => page.getByRole("button", { name: "Compare files" }).click();
  const row = (name: string) =>
    page.getByRole("row").filter({ has: page.getByRole("rowheader", { name, exact: true }) });

  await test.step("two files of the deposit", async () => {
    for (const [field, name] of [
      ["Original", "survey.e57"],
      ["Converted file", "grey.e57"],
    ]) {
      await page.getByRole("combobox", { name: field }).click();
      await page.getByRole("option", { name }).click();
    }
    await compare();
    await expect(page.getByRole("heading", { name: "Something was lost" })).toBeVisible();
    await expect(row("Colour")).toContainText("Lost from all points.");
    await expect(row("Points")).toContainText("50 of 5,000 lost.");
    await expect(row("Geometry")).toContainText("99 %");
  });

  await test.step("recording, and undoing it", async () => {
    const recorded = page.getByRole("region", { name: "Recorded in this deposit" });
    await page.getByRole("button", { name: "Record in the deposit" }).click();
    await expect(recorded).toContainText("survey.e57 → grey.e57");
    await app.expectAccessible();
    await app.menu("undo");
    await expect(recorded).toBeHidden();
  });

  await test.step("a file from elsewhere, within and beyond the tolerance", async () => {
    await app.willChoose(path.join(scratch, "coarse.e57"));
    await page.getByRole("button", { name: "Choose the converted file" }).click();
    await expect(page.getByRole("table")).toBeHidden();
    await compare();
    await expect(row("Geometry")).toContainText("no counterpart within 0.1 mm");
    await page.getByRole("textbox", { name: "Tolerance in mm" }).fill("1,0");
    await page.keyboard.press("Enter");
    await expect(page.getByRole("heading", { name: "Nothing was lost" })).toBeVisible();
    await expect(page.getByText("add both files to the deposit")).toBeVisible();
  });

  await test.step("an original that holds more than is compared", async () => {
    await app.willChoose(path.join(scratch, "extended.e57"));
    await page.getByRole("button", { name: "Choose the original" }).click();
    await expect(page.getByRole("table")).toBeHidden();
    await compare();
    await expect(
      page.getByRole("heading", { name: "No loss was found, but not everything was compared" }),
    ).toBeVisible();
    await expect(page.getByText("outside the points was not compared: acme.")).toBeVisible();
  });
});
