// Takes the screenshots of docs/viewer.md.
import { writeFileSync } from "node:fs";
import path from "node:path";
import { encodePng } from "../../shared/preview/png";
import { sampleFacts } from "../../shared/sample/facts";
import { test } from "../support/test";
import { View } from "../support/view";

test("the viewer's pictures", async ({ launch }) => {
  const app = await launch();
  const { page } = app;
  const view = new View(app);
  const take = async (name: string) => {
    await page.mouse.move(300, 20);
    const area = (await view.root.boundingBox())!;
    const bgra = await view.pixels(area);
    // Points are noise to PNG, so a picture that is too large gives up its lowest bits.
    for (let mask = 255; ; mask <<= 1) {
      const rgba = bgra.map((value, at) => (at % 4 === 3 ? value : bgra[at + 2 - 2 * (at % 4)] & mask));
      const png = encodePng({ ...area, rgba });
      if (png.length < 400_000)
        return writeFileSync(path.resolve(__dirname, `../../docs/images/viewer-${name}.png`), png);
    }
  };
  const zoom = async (u: number, v: number, amount: number) => {
    const { x, y, width, height } = (await view.canvas.boundingBox())!;
    await page.mouse.move(x + u * width, y + v * height);
    await page.mouse.wheel(0, -amount);
  };
  await page.addStyleTag({ content: "[role=tooltip] { display: none } * { transition: none !important }" });
  await app.setTheme("light");
  await app.menu("open-sample");
  await app.inspected();
  await app.goTo("Inspect");
  await page.getByRole("button", { name: "Hide: File list" }).click();
  await view.settled();
  await zoom(0.52, 0.36, 90);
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
  const panel = await view.open("Alignment");
  await view.press("Add a model");
  await page.getByRole("menuitem").click();
  await view.press("Measure the deviation");
  await panel.getByText(sampleFacts.shiftedWall.name).waitFor();
  await view.open("Section");
  await view.press("Storey");
  for (let step = 0; step < 2; step++) await view.root.getByLabel("Cut above the floor").press("PageUp");
  await view.open("Alignment");
  await view.press("3D");
  await view.settled();
  await view.drag(await view.station("Hall").then(([x, y]) => [x + 20, y + 20]), [0, 35]);
  await zoom(0.7, 0.3, 270);
  await take("deviation");

  await app.setTheme("light");
  await (await view.open("Scans and models")).getByRole("checkbox", { name: sampleFacts.scanFileName }).uncheck();
  await view.open("Model tree");
  await view.settled();
  const { x, y, width, height } = (await view.canvas.boundingBox())!;
  await page.mouse.click(x + 0.66 * width, y + 0.4 * height);
  await view.root.getByRole("group", { name: "Properties" }).waitFor();
  await take("model");
});
