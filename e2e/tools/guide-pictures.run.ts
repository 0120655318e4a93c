// Takes the screenshots of the README and the guides.
import { copyFileSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { datestone } from "../../scripts/testing/cli";
import { expect, test } from "../support/test";
import { View } from "../support/view";

test("the guides' pictures", async ({ launch, scratch }) => {
  const project = path.join(scratch, "Linden House");
  const [, scanPath] = datestone(["sample", project]).stdout.split("\n");
  writeFileSync(
    path.join(project, "linden-house (copy from the card).e57"),
    readFileSync(scanPath).subarray(0, 9_000_000),
  );
  copyFileSync(path.resolve(__dirname, "../../assets/icon/icon.png"), path.join(project, "emblem.png"));
  const app = await launch({ open: [project] });
  const { page } = app;
  const take = async (name: string) => {
    await page.mouse.move(300, 20);
    await page.getByRole("tooltip").waitFor({ state: "detached" });
    await app.saved();
    await page.screenshot({ path: path.resolve(__dirname, `../../docs/images/${name}.png`), animations: "disabled" });
  };
  const button = (name: string) => page.getByRole("button", { name, exact: true });
  await app.setTheme("light");
  await app.inspected();
  await page.getByRole("img", { name: "The building" }).waitFor({ timeout: 120_000 });
  await take("overview");
  await app.goTo("Files");
  await expect(page.getByRole("option").locator("img")).toHaveCount(3);
  await take("files");

  await app.goTo("Review");
  await page.getByLabel("Your name").fill("Archive desk");
  await take("review");
  await page.getByRole("tab", { name: "Values" }).click();
  await button("Confirm").click();
  await take("review-values");

  await app.goTo("Files");
  for (const name of ["copy from the card", "emblem"]) {
    await page.getByRole("option", { name }).click();
    await button("Leave out").click();
    await button("Dismiss").click();
  }
  await app.goTo("Describe");
  await page.getByText("Nearest place:").waitFor();
  await page.waitForTimeout(1500);
  await take("describe");
  await button("Creator").click();
  await page.keyboard.type("Datestone sample generator\n");

  await app.goTo("Inspect");
  await page.getByRole("tab", { name: "Quality" }).click();
  const view = new View(app);
  await expect(page.locator("[data-points]")).toHaveAttribute("data-points", /^[1-9]/);
  await page.getByRole("contentinfo").getByRole("progressbar").waitFor({ state: "detached" });
  await view.settled();
  await page.mouse.move(620, 340);
  await page.mouse.wheel(0, -220);
  await view.settled();
  await take("quality");

  await app.goTo("Export");
  await button("Export package…").waitFor();
  await take("export");
});
