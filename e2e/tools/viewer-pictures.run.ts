// Takes the screenshots of docs/viewer.md.
import path from "node:path";
import { sampleFacts } from "../../shared/sample/facts";
import { test } from "../support/test";
import { View } from "../support/view";

test("the viewer's pictures", async ({ launch }) => {
  const app = await launch();
  const { page } = app;
  const view = new View(app);
  const take = async (name: string) => {
    await page.mouse.move(300, 20);
    await view.settled();
    await view.root.screenshot({
      path: path.resolve(__dirname, `../../docs/images/viewer-${name}.png`),
      animations: "disabled",
      style: "[role=tooltip] { display: none }",
    });
  };
  const zoom = async (u: number, v: number, amount: number) => {
    const { x, y, width, height } = (await view.canvas.boundingBox())!;
    await page.mouse.move(x + u * width, y + v * height);
    await page.mouse.wheel(0, -amount);
  };
  await app.setTheme("light");
  await app.menu("open-sample");
  await app.inspected();
  await app.goTo("Inspect");
  await page.getByRole("button", { name: "Hide: File list" }).click();
  await view.settled();
  await zoom(0.52, 0.42, 160);
  await take("scan");

  await view.open("Section");
  await view.press("Storey");
  await view.open("Measure");
  await zoom(0.66, 0.47, 300);
  const [room, kitchen] = [await view.station("Reading room"), await view.station("Kitchen")];
  const scale = (kitchen[0] - room[0]) / 6.4;
  for (const x of [0.4, 11.6]) await page.mouse.click(room[0] + scale * (x - 2.7), room[1] + scale);
  await take("plan");
  await view.press("Remove this measurement");

  await (await view.open("Scans and models")).getByRole("checkbox", { name: "Kitchen" }).uncheck();
  await (await view.open("Coverage")).getByText("Not scanned").waitFor();
  await take("coverage");
  await view.open("Scans and models");
  await view.press("Show all scans", "3D");

  await app.setTheme("dark");
  const panel = await view.open("Scan against model");
  await view.press("Add a model");
  await page.getByRole("menuitem").click();
  await view.press("Measure the deviation");
  await panel.getByText(sampleFacts.shiftedWall.name).waitFor();
  await view.open("Section");
  await view.press("Storey");
  for (let step = 0; step < 2; step++) await view.root.getByLabel("Cut above the floor").press("PageUp");
  await view.open("Scan against model");
  await view.press("3D");
  await view.settled();
  await view.drag(await view.station("Hall").then(([x, y]) => [x + 20, y + 20]), [0, 50]);
  await zoom(0.68, 0.42, 300);
  await take("deviation");

  await app.setTheme("light");
  await (await view.open("Scans and models")).getByRole("checkbox", { name: sampleFacts.scanFileName }).uncheck();
  await view.open("Model tree");
  await view.settled();
  const { x, y, width, height } = (await view.canvas.boundingBox())!;
  await page.mouse.click(x + 0.72 * width, y + 0.42 * height);
  await view.root.getByRole("group", { name: "Properties" }).waitFor();
  await take("model");
});
