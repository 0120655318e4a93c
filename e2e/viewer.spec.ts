import { execFileSync } from "node:child_process";
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { applyPose, type Vec3 } from "../shared/cloud/geometry";
import { invert } from "../shared/cloud/spatial/pose";
import { length, subtract } from "../shared/cloud/spatial/vector";
import type { Deposit } from "../shared/deposit/deposit";
import { sampleFacts } from "../shared/sample/facts";
import { stations } from "../shared/sample/scanner";
import type { App } from "./support/app";
import { expect as strictly, test } from "./support/test";
import { numberIn, View, type ColourTest, type Pixel } from "./support/view";

const { lengthMetres, outerWallMetres, shiftedWall, toMap, mapOrigin, storeyMetres, modelFileName, scanFileName } =
  sampleFacts;
// One tool's fault should not hide the state of those after it.
const expect = strictly.configure({ soft: true, timeout: 60_000 });
const fromMap = (point: Vec3) => applyPose(invert(toMap), point);
const positionOf = (name: string) => stations.find((station) => station.name === name)!.position;
const apart = (a: Pixel, b: Pixel) => Math.hypot(a[0] - b[0], a[1] - b[1]);

const brick: ColourTest = (r, g, b) => r > g + 40 && g > b && r < 215;
const lawn: ColourTest = (r, g, b) => g > r + 10 && g > b + 25;
const coloured: ColourTest = (r, g, b) => Math.max(r, g, b) - Math.min(r, g, b) > 40;
const dark: ColourTest = (r, g, b) => r + g + b < 150;
const violet: ColourTest = (r, g, b) => b > 80 && b > g + 45 && r > g;
const highlight: ColourTest = (r, g, b) => g > r + 50 && b > r + 50 && Math.abs(g - b) < 30;
const orange: ColourTest = (r, g, b) => r > g + 55 && g > b + 25;
const alarm: ColourTest = (r, g, b) => r > g + 100 && r > b + 90;

let sample: string;
test.beforeAll(() => {
  sample = mkdtempSync(path.join(tmpdir(), "datestone-viewer-"));
  // A tenth of the points keeps software WebGL quick. Playwright's own loader cannot import the map projections.
  const job = `require("./shared/io/job").unattendedJob()`;
  const write = `require("./electron/engine/sample/write-sample").writeSample(process.argv[1], ${job}, { density: 0.1 })`;
  execFileSync(process.execPath, ["--import", "tsx", "-e", write, sample]);
});
test.afterAll(() => rmSync(sample, { recursive: true }));

async function inspect(app: App) {
  await app.setTheme("light");
  await app.inspected();
  await app.goTo("Inspect");
  const view = new View(app);
  await view.button("Appearance").waitFor();
  await view.settled();
  return view;
}

async function savedDeposit(app: App, home: string): Promise<Deposit> {
  await app.saved();
  const [name] = readdirSync(path.join(home, "deposits")).filter((found) => found.endsWith(".datestone"));
  return JSON.parse(readFileSync(path.join(home, "deposits", name), "utf8")).deposit;
}

/** Where a place of the house is drawn in plan, worked out from two scanner positions whose places are known. */
async function planOf(view: View, names = ["Reading room", "Kitchen"]) {
  const [[a, b], [p, q]] = [[await view.station(names[0]), await view.station(names[1])], names.map(positionOf)];
  const scale = (b[0] - a[0]) / (q[0] - p[0]);
  return { scale, at: (x: number, y: number): Pixel => [a[0] + scale * (x - p[0]), a[1] - scale * (y - p[1])] };
}

/** The mean colours of a picture of 440 pixels square, in 11 rows of 11. */
function blocksOf(bgra: Buffer): number[][][] {
  const blocks = Array.from({ length: 11 }, () => Array.from({ length: 11 }, () => [0, 0, 0]));
  bgra.forEach((value, at) => {
    if (at % 4 < 3) blocks[Math.floor(at / 4 / 440 / 40)][Math.floor(((at / 4) % 440) / 40)][at % 4] += value / 1600;
  });
  return blocks;
}

/** The correlation of two pictures' hues, which gaps between points only pale. */
function likeness(...pictures: number[][][][]): number {
  const [a, b] = pictures.map((blocks) =>
    [0, 2].flatMap((channel) => {
      const hues = blocks.flat().map((colour) => colour[channel] - colour[1]);
      return hues.map((hue) => hue - hues.reduce((sum, other) => sum + other) / hues.length);
    }),
  );
  return a.reduce((sum, hue, i) => sum + hue * b[i], 0) / Math.hypot(...a) / Math.hypot(...b);
}

test("the tools for a scan", async ({ launch, home }) => {
  const app = await launch({ open: [sample] });
  const { page } = app;
  const view = await inspect(app);

  await test.step("shows the house in colour, and draws only on a change", async () => {
    const share = await view.picture();
    expect(share(brick)).toBeGreaterThan(0.02);
    expect(share(lawn)).toBeGreaterThan(0.05);
    const frames = await view.count("frame");
    await page.evaluate(async () => {
      for (let i = 0; i < 20; i++) await new Promise(requestAnimationFrame);
    });
    expect(await view.count("frame")).toBe(frames);
  });

  await test.step("colours by intensity, height and scan, each with its legend", async () => {
    const legend = view.root.getByRole("group", { name: "Legend" });
    await view.colourBy("Intensity");
    await expect(legend).toContainText("Weak Strong");
    expect((await view.picture())(coloured)).toBeLessThan(0.01);
    await view.colourBy("Height");
    expect(Math.abs(numberIn(await legend.textContent()) - mapOrigin[2])).toBeLessThan(1);
    expect((await view.picture())(violet)).toBeGreaterThan(0.08);
    await view.colourBy("Scan");
    await expect(legend).toContainText(stations[0].name);
    expect((await view.picture())((r, g, b) => b > g + 30 && g > r + 30)).toBeGreaterThan(0.03);
    await app.expectAccessible();
  });

  await test.step("eye-dome lighting darkens the edges", async () => {
    const shadowed: ColourTest = (r, g, b) => Math.max(r, g, b) < 150;
    const lit = (await view.picture())(shadowed);
    await view.root.getByLabel("Eye-dome lighting").uncheck();
    expect((await view.picture())(shadowed)).toBeLessThan(lit / 2);
    await view.colourBy("True colour");
  });

  await test.step("orbits about the picked point, and zooms to it", async () => {
    const { x, y, width, height } = await view.clearArea();
    const pixel: Pixel = [x + width * 0.4, y + height * 0.65];
    const [pivot, pin] = [await view.readAt(pixel), await view.station(stations[0].name)];
    await view.drag(pixel, [-60, 15]);
    expect(apart(pin, await view.station(stations[0].name))).toBeGreaterThan(20);
    const bar = await view.root.getByRole("img", { name: "Scale bar" }).getAttribute("aria-label");
    await page.mouse.move(...pixel);
    await page.mouse.wheel(0, -300);
    await page.mouse.wheel(0, -300);
    await expect(view.root.getByRole("img", { name: "Scale bar" })).not.toHaveAttribute("aria-label", bar!);
    await view.readAt([pixel[0] + 60, pixel[1] + 60]);
    expect(length(subtract(await view.readAt(pixel), pivot))).toBeLessThan(0.6);
  });

  await test.step("flies by the keyboard, and Fit brings the house back", async () => {
    await view.press("3D", "Fly");
    const spread = async () => apart(await view.station("Reading room"), await view.station("Office"));
    const fitted = await spread();
    await view.canvas.focus();
    for (let i = 0; i < 5; i++) await page.keyboard.press("w");
    expect(await spread()).toBeGreaterThan(fitted * 1.03);
    await page.keyboard.press("f");
    expect(await spread()).toBeCloseTo(fitted, 0);
    await view.press("Orbit");
  });

  await test.step("an elevation faces the walls, although the house is turned on the map", async () => {
    await view.press("Elevation");
    await page.getByRole("menuitem", { name: "Front" }).click();
    const [room, kitchen, studio] = [
      await view.station("Reading room"),
      await view.station("Kitchen"),
      await view.station("Studio"),
    ];
    expect(kitchen[1]).toBeCloseTo(room[1], 0);
    expect((kitchen[0] - room[0]) / (room[1] - studio[1])).toBeCloseTo((9.1 - 2.7) / storeyMetres, 1);
  });

  await test.step("the section box cuts the roof off, by its handle and by the keyboard", async () => {
    await view.open("Section");
    await view.press("Box");
    const slate: ColourTest = (r, g, b) => b > r + 15 && b > g + 5 && b < 150;
    expect((await view.picture())(slate)).toBeGreaterThan(0.03);
    const top = view.root.getByLabel("Bottom to top: to");
    const handle = (await view.root.locator("[data-face=max-z]").boundingBox())!;
    const [from, floor] = [handle.y + handle.height / 2, await view.station("Studio")];
    await view.drag([handle.x + handle.width / 2, from], [0, floor[1] - from]);
    expect(Number(await top.inputValue())).toBeCloseTo(mapOrigin[2] + positionOf("Studio")[2], 0);
    await top.press("PageDown");
    await expect(view.root.locator('[data-station="Studio"]')).toHaveCount(0);
    expect((await view.picture())(slate)).toBeLessThan(0.005);
    await app.expectAccessible();
  });

  await test.step("a storey slice reads as a floor plan, with a true scale bar and readout", async () => {
    await view.press("Storey");
    await expect(view.root.getByLabel("Storey", { exact: true }).getByRole("option")).toHaveText([/52\.00/, /55\.00/]);
    const { at, scale } = await planOf(view);
    const inkAt = async (x: number, y: number) =>
      (await view.picture({ x: at(x, y)[0] - 4, y: at(x, y)[1], width: 8, height: 20 }))(dark);
    expect(await inkAt(lengthMetres - outerWallMetres, 1.6)).toBeGreaterThan(0.1);
    expect(await inkAt(10.3, 1.6)).toBe(0);
    const bar = view.root.getByRole("img", { name: "Scale bar" });
    expect((await bar.boundingBox())!.width / numberIn(await bar.getAttribute("aria-label")) / scale).toBeCloseTo(1, 1);
    const onFloor = fromMap(await view.readAt(at(10.3, 1.6)));
    expect(length(subtract(onFloor, [10.3, 1.6, 0]))).toBeLessThan(0.2);
    expect(Math.abs(onFloor[2])).toBeLessThan(0.005);
  });

  await test.step("measures the house's inner length to 10 mm", async () => {
    const panel = await view.open("Measure");
    const { at } = await planOf(view);
    for (const x of [outerWallMetres + 0.1, lengthMetres - outerWallMetres - 0.1])
      await page.mouse.click(...at(x, 1.3));
    const measured = numberIn(await panel.getByRole("listitem").textContent());
    expect(Math.abs(measured - (lengthMetres - 2 * outerWallMetres))).toBeLessThan(0.01);
    await app.expectAccessible();
    await view.press("Remove this measurement");
    await expect(panel.getByRole("listitem")).toHaveCount(0);
  });

  await test.step("without the kitchen's scan, the coverage map shows the kitchen as a gap", async () => {
    const gap = async () =>
      numberIn(await (await view.open("Coverage")).getByRole("group", { name: "Areas" }).textContent());
    const before = await gap();
    const { at, scale } = await planOf(view);
    const kitchen = { x: at(8, 7)[0], y: at(8, 7)[1], width: 3 * scale, height: 6 * scale };
    const redBefore = (await view.picture(kitchen))(alarm);
    await (await view.open("Scans and models")).getByRole("checkbox", { name: "Kitchen" }).uncheck();
    await expect(view.root.locator('[data-station="Kitchen"]')).toHaveCount(0);
    await app.expectAccessible();
    expect((await gap()) - before).toBeGreaterThan(5);
    expect((await view.picture(kitchen))(alarm)).toBeGreaterThan(redBefore + 0.1);
    await app.expectAccessible();
  });

  await test.step("a panorama and a photograph lie over the points that they show", async () => {
    await view.open("Section");
    await view.press("None", "3D");
    const panel = await view.open("Photographs");
    const area = { ...(await view.clearArea()), width: 440, height: 440 };
    for (const kind of ["Photograph", "Spherical panorama"]) {
      await panel.getByRole("option").filter({ hasText: kind }).last().click();
      const opacity = panel.getByLabel("Picture over the points");
      await expect(opacity).toHaveValue("1");
      const photo = blocksOf(await view.pixels(area));
      await opacity.press("Home");
      const points = blocksOf(await view.pixels(area));
      const match = likeness(photo, points);
      expect(match).toBeLessThan(0.999);
      expect(match).toBeGreaterThan(0.1 + likeness([...photo].reverse(), points));
      expect(match).toBeGreaterThan(
        0.1 +
          likeness(
            photo.map((row) => [...row].reverse()),
            points,
          ),
      );
    }
    await app.expectAccessible();
    await view.press("Leave the station");
    expect((await view.picture())(lawn)).toBeGreaterThan(0.05);
  });

  await test.step("a saved view becomes the file's preview", async () => {
    await view.open("Save as preview");
    await view.press("Save this view");
    await expect(view.root.getByAltText("The saved view")).toBeVisible();
    const { savedView } = (await savedDeposit(app, home)).files.find((file) => file.path.endsWith(".e57"))!;
    const colours = await app.main(
      ({ nativeImage }, png) => new Set(new Uint32Array(nativeImage.createFromDataURL(png).toBitmap().buffer)).size,
      `data:image/png;base64,${savedView}`,
    );
    expect(colours).toBeGreaterThan(2000);
  });

  await test.step("comes back from a lost WebGL context, in the dark theme", async () => {
    await app.setTheme("dark");
    const loss = await view.canvas.evaluateHandle((canvas: HTMLCanvasElement) =>
      canvas.getContext("webgl2")!.getExtension("WEBGL_lose_context")!,
    );
    await loss.evaluate((extension) => extension.loseContext());
    await expect(page.getByText("The graphics card was reset")).toBeVisible();
    await loss.evaluate((extension) => extension.restoreContext());
    await expect(page.getByText("The graphics card was reset")).toBeHidden();
    const share = await view.picture();
    expect(share(lawn)).toBeGreaterThan(0.05);
    expect(share(dark)).toBeGreaterThan(0.3);
    await view.open("Mouse and keys");
    await app.expectAccessible();
  });
});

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
  const panel = await view.open("Scan against model");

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
    await view.open("Scan against model");
    await view.press("Pick 3 pairs");
    const { x, y, width, height } = await view.clearArea();
    // On the lawn, which the model has too, and clear of the tree, which it has not.
    const pixels = [
      [0.15, 0.85],
      [0.85, 0.35],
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
        .filter((name) => name.endsWith(".octree-1"))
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
