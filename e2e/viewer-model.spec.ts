import { cpSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import path from "node:path";
import { applyPose, type Vec3 } from "../shared/geometry/frames";
import { length, subtract } from "../shared/geometry/vector";
import { sampleFacts } from "../shared/sample/facts";
import { stations } from "../shared/sample/scanner";
import {
  expect,
  fromMap,
  highlight,
  inspect,
  lawn,
  orange,
  planOf,
  sampleFolder,
  savedDeposit,
} from "./support/sample-view";
import { test } from "./support/test";
import { numberIn, type Pixel } from "./support/view";

const { lengthMetres, outerWallMetres, shiftedWall, toMap, storeyMetres, modelFileName, scanFileName } = sampleFacts;
const sample = sampleFolder();

test("a model, and the scan against it", async ({ launch, home }) => {
  const app = await launch({ open: [sample] });
  const { page } = app;
  const view = await inspect(app);
  const properties = view.root.getByRole("group", { name: "Properties" });
  const row = (name: string | RegExp) => view.root.getByRole("treeitem", { name });
  await page.getByRole("listbox", { name: "Files" }).getByRole("option", { name: modelFileName }).click();

  await test.step("a click on an element shows its properties, and Hide takes it away", async () => {
    await view.open("Model tree");
    await view.press("Plan");
    const { x, y, width, height } = await view.clearArea();
    const pixel: Pixel = [x + width * 0.55, y + height * 0.56];
    expect((await view.readAt(pixel))[2]).toBeGreaterThan(2 * storeyMetres);
    await page.mouse.click(...pixel);
    await expect(properties).toContainText(/roof/i);
    await expect(view.root.getByRole("treeitem", { selected: true })).toHaveText("South pitch");
    expect((await view.picture())(highlight)).toBeGreaterThan(0.05);
    await app.expectAccessible();
    await view.press("Hide");
    expect((await view.readAt(pixel))[2]).toBeCloseTo(2 * storeyMetres, 0);
    await view.press("Show all");
  });

  await test.step("the tree lists storeys and spaces, and isolates a storey by the keyboard", async () => {
    await view.root.getByRole("tree").press("Home");
    await row("Ground floor").click();
    await page.keyboard.press("ArrowRight");
    await expect(row("Kitchen")).toBeVisible();
    await view.button("Isolate").press("Enter");
    const { x, y, width, height } = await view.clearArea();
    expect((await view.readAt([x + width * 0.75, y + height * 0.6]))[2]).toBeLessThan(storeyMetres);
    await view.press("Show all", "3D");
  });

  const link = async () => (await savedDeposit(app, home)).alignments[0];
  const worstError = async () => {
    const { transform } = await link();
    return Math.max(
      ...(
        [
          [0, 0, 0],
          [12, 8, 6],
        ] as Vec3[]
      ).map((p) => length(subtract(applyPose(transform, applyPose(toMap, p)), p))),
    );
  };
  const panel = await view.open("Alignment");

  await test.step("georeferencing aligns them, and the shifted wall is found and measured within 5 mm", async () => {
    await view.press("Add a scan");
    await page.getByRole("menuitem", { name: scanFileName }).click();
    await expect(panel).toContainText("Aligned by georeferencing");
    await view.press("Measure the deviation");
    const wall = panel.getByRole("group", { name: "Elements out of place" }).getByRole("button");
    await expect(wall).toContainText(shiftedWall.name);
    expect(Math.abs(numberIn(await wall.textContent()) - 1000 * shiftedWall.offsetMetres)).toBeLessThan(5);
    const { deviation, method } = await link();
    expect([method, deviation?.toleranceMetres]).toEqual(["georeferencing", 0.02]);
    expect(numberIn(await panel.getByRole("group", { name: "Deviation" }).textContent())).toBeCloseTo(
      100 * deviation!.shareWithinTolerance,
      -0.1,
    );
    expect(await worstError()).toBeLessThan(0.001);
    await expect(panel.getByRole("img", { name: "Histogram" }).locator("rect")).toHaveCount(
      deviation!.histogram.counts.length,
    );
    await app.expectAccessible();
  });

  await test.step("the wall's points take the colour of their distance", async () => {
    await view.open("Section");
    await view.press("Storey");
    const { at } = await planOf(view);
    const strip = (x: number) => ({ x: at(x, 3.6)[0] - 8, y: at(x, 3.6)[1], width: 16, height: 14 });
    const [shifted, inPlace] = [
      await view.picture(strip(7.3)),
      await view.picture(strip(lengthMetres - outerWallMetres)),
    ];
    expect(shifted(orange)).toBeGreaterThan(0.1);
    expect(inPlace(orange)).toBe(0);
    await view.press("None");
  });

  await test.step("three pairs align them roughly, and ICP to 3 mm", async () => {
    await view.open("Alignment");
    await view.press("Pick 3 pairs");
    const { x, y, width, height } = await view.clearArea();
    // On the lawn, which the model has too, and clear of the trees, which it has not.
    const pixels = [
      [0.15, 0.85],
      [0.85, 0.6],
      [0.4, 0.25],
    ].map(([u, v]): Pixel => [x + u * width, y + v * height]);
    const places: Vec3[] = [];
    for (const pixel of pixels) {
      places.push(fromMap(await view.readAt(pixel)));
      await page.mouse.click(...pixel);
    }
    await expect(panel).toContainText("Click point 1 of 3 in the model.");
    const [a, b] = [await view.readAt(pixels[0]), await view.readAt(pixels[1])];
    const scale = (pixels[1][0] - pixels[0][0]) / (b[0] - a[0]);
    // Two pixels off, as a hand would be.
    for (const [u, v] of places)
      await page.mouse.click(pixels[0][0] + scale * (u - a[0]) + 2, pixels[0][1] - scale * (v - a[1]));
    await expect(panel).toContainText("Aligned by point pairs");
    expect(await worstError()).toBeGreaterThan(0.02);
    expect(await worstError()).toBeLessThan(0.4);
    await view.press("Refine");
    await expect(panel).toContainText("Refined by best fit");
    expect(await worstError()).toBeLessThan(0.003);
    await app.menu("undo");
    await expect(panel).not.toContainText("Refined by best fit");
  });
});

test("findings lead into the view, which survives damage and a stopped engine", async ({ launch, scratch, home }) => {
  const folder = path.join(scratch, "project");
  cpSync(sample, folder, { recursive: true });
  const [scanPath, modelPath] = [scanFileName, modelFileName].map((name) => path.join(folder, name));
  const scan = readFileSync(scanPath);
  scan[scan.length >> 2] ^= 0xff;
  writeFileSync(scanPath, scan);
  const wall = new RegExp(`IFCWALL\\('[^']+'(?=,[^;]*'${shiftedWall.name}')`);
  writeFileSync(modelPath, readFileSync(modelPath, "latin1").replace(wall, "IFCWALL('short'"), "latin1");
  const app = await launch({ open: [folder] });
  const { page } = app;
  const view = await inspect(app);
  const showFile = (name: string) => page.getByRole("listbox", { name: "Files" }).getByRole("option", { name }).click();
  const follow = async (name: RegExp) => {
    await page.getByRole("tab", { name: "Findings" }).click();
    const button = page.getByRole("button", { name }).first();
    await button.click();
    return numberIn(await button.textContent());
  };

  await test.step("a finding selects its scan", async () => {
    const number = await follow(/^Show scan/);
    await expect(view.root.locator("[aria-current=true]")).toContainText(stations[number - 1].name);
    expect((await view.picture())(highlight)).toBeGreaterThan(0.03);
  });

  await test.step("a finding selects its element", async () => {
    await showFile(modelFileName);
    await follow(/^Show #/);
    await expect(view.root.getByRole("group", { name: "Properties" })).toContainText(shiftedWall.name);
    expect((await view.picture())(highlight)).toBeGreaterThan(0.05);
  });

  await test.step("the cloud reopens from the cache, also after its engine has died", async () => {
    const octrees = () =>
      readdirSync(path.join(home, "cache"))
        .filter((name) => name.endsWith(".octree-2"))
        .map((name) => statSync(path.join(home, "cache", name)).ino);
    await expect.poll(octrees).toHaveLength(1);
    const before = octrees();
    await showFile(scanFileName);
    await view.button("Coverage").waitFor();
    await view.settled();
    process.kill((await app.enginePid("cloud"))!, "SIGKILL");
    await view.press("Coverage", "Open again", "Section", "None", "3D");
    expect((await view.picture())(lawn)).toBeGreaterThan(0.05);
    expect(octrees()).toEqual(before);
  });
});

test("without WebGL the view says so, and the rest works", async ({ launch }) => {
  const app = await launch({
    open: [path.join(sample, scanFileName)],
    switches: ["--disable-gpu", "--disable-software-rasterizer"],
  });
  await expect(app.page.getByText("The 3D view is not available")).toBeVisible();
  await app.inspected();
  await expect(app.page.getByRole("region", { name: "Details" })).toContainText("fmt/643");
  await app.goTo("Describe");
  await expect(app.page.getByLabel("Building name")).toBeVisible();
});
