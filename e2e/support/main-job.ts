import { expect, test, type Locator } from "@playwright/test";
import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import path from "node:path";
import { datestone } from "../../scripts/testing/cli";
import { filesIn, textAt } from "../../scripts/testing/packages";
import { hasReference, officialSchemaFaults } from "../../scripts/testing/reference";
import type { App } from "./app";

/** The sample, thinned out, with a document that says nothing of itself. */
export function writeProject(scratch: string) {
  const project = path.join(scratch, "project");
  expect(datestone(["sample", project, "--density", "0.05"]).stderr).toBe("");
  writeFileSync(path.join(project, "Bericht ä+1.pdf"), "%PDF-1.4\n%%EOF\n");
  return project;
}

/** The share of a picture that is brick red, which of all things in the view only the scanned walls are. */
export async function brickShare(app: App, view: Locator) {
  return app.main(
    ({ nativeImage }, png) => {
      const pixels = nativeImage.createFromDataURL(`data:image/png;base64,${png}`).toBitmap();
      let brick = 0;
      for (let at = 0; at < pixels.length; at += 4) {
        const [blue, green, red] = pixels.subarray(at, at + 3);
        if (red > 60 && red < 220 && red > green * 1.3 && red > blue * 1.3) brick++;
      }
      return (4 * brick) / pixels.length;
    },
    (await view.screenshot()).toString("base64"),
  );
}

/** From dropping a folder to a verified package. */
export async function doMainJob(app: App, scratch: string) {
  const { page } = app;
  const project = writeProject(scratch);
  const out = path.join(scratch, "package");

  await test.step("each dropped file is identified and characterised", async () => {
    await app.drop(project);
    await app.inspected();
    await expect(page.getByRole("region", { name: "Are the files whole?" })).toContainText("Yes: 2 scans and models");
    await expect(page.getByRole("img", { name: "The building" })).toBeVisible({ timeout: 60_000 });
    await app.goTo("Files");
    await expect(page.getByRole("option")).toHaveText([
      /Bericht ä\+1\.pdf.*fmt\/18.*Not validated/,
      /10 scans.*fmt\/643.*Valid/,
      /2 storeys.*fmt\/700.*Valid/,
    ]);
    await expect(page.getByRole("option").locator("img")).toHaveCount(2);
  });

  await test.step("the canvas shows the points, and the model", async () => {
    await page.getByRole("option", { name: ".e57" }).dblclick();
    const view = page.getByRole("application", { name: "3D view" });
    await expect.poll(() => brickShare(app, view), { timeout: 60_000 }).toBeGreaterThan(0.01);
    await page.getByRole("option", { name: ".ifc" }).click();
    await expect(page.getByRole("tabpanel")).toContainText("IFC4_ADD2_TC1");
  });

  await test.step("export is closed until the missing fields are filled", async () => {
    await app.goTo("Export");
    await expect(page.getByRole("button", { name: "Export package…" })).toBeDisabled();
    await page.getByRole("region", { name: "Before export" }).getByRole("button", { name: "Creator" }).click();
    await expect(page.getByRole("main").getByLabel("Creator", { exact: true })).toBeFocused();
    await page.keyboard.type("Survey office");
    await page.keyboard.press("Enter");
    await page.getByRole("button", { name: "Go to Export" }).click();
  });

  await test.step("the package is written, and other tools accept it", async () => {
    await app.willChoose(out);
    await page.getByRole("button", { name: "Export package…" }).click();
    await expect(page.getByText("Package written and verified")).toBeVisible({ timeout: 60_000 });
    expect(datestone(["verify", out]).status).toBe(0);
    execFileSync("sha256sum", ["-c", "manifest-sha256.txt", "tagmanifest-sha256.txt"], { cwd: out });
    expect(filesIn(path.join(out, "data/objects"))).toEqual(filesIn(project));
    expect(textAt(out, "data/metadata/buildm.xml")).toMatch(/Linden House[^]*Survey office/);
    const records = filesIn(out).filter((file) => file.endsWith(".xml"));
    // The official schemas lie in ../shared.
    if (hasReference) expect(officialSchemaFaults(records.map((file) => path.join(out, file)))).toBe("");
  });
}
