import { writeFileSync } from "node:fs";
import path from "node:path";
import { length, subtract } from "../shared/geometry/vector";
import { sampleFacts } from "../shared/sample/facts";
import { stations } from "../shared/sample/scanner";
import { column, drumScan, green, purple, red } from "./support/drum";
import {
  alarm,
  apart,
  brick,
  coloured,
  dark,
  expect,
  fromMap,
  inspect,
  lawn,
  planOf,
  positionOf,
  savedDeposit,
  violet,
  writeSampleTo,
} from "./support/sample-view";
import { test } from "./support/test";
import { numberIn, type ColourTest, type Pixel } from "./support/view";

const { lengthMetres, outerWallMetres, mapOrigin, storeyMetres } = sampleFacts;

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

/** The mean place of the pixels that pass. NaN if none does. */
function middleOf(bgra: Buffer, width: number, passes: ColourTest): Pixel {
  const columns = Math.round(width);
  let [x, y, count] = [0, 0, 0];
  for (let at = 0; at < bgra.length / 4; at++) {
    if (!passes(bgra[4 * at + 2], bgra[4 * at + 1], bgra[4 * at])) continue;
    [x, y, count] = [x + (at % columns), y + Math.floor(at / columns), count + 1];
  }
  return [x / count, y / count];
}

test("the tools for a scan", async ({ launch, scratch, home }) => {
  const sample = path.join(scratch, "sample");
  writeSampleTo(sample);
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
    // The handle and the station are measured on the screen, where they move until the view has settled.
    await expect(async () => {
      const handle = (await view.root.locator("[data-face=max-z]").boundingBox())!;
      const [from, floor] = [handle.y + handle.height / 2, await view.station("Studio")];
      await view.drag([handle.x + handle.width / 2, from], [0, floor[1] - from]);
      expect(Number(await top.inputValue())).toBeCloseTo(mapOrigin[2] + positionOf("Studio")[2], 0);
    }).toPass({ timeout: 30_000 });
    await top.press("PageDown");
    await expect(view.root.locator('[data-station="Studio"]')).toHaveCount(0);
    expect((await view.picture())(slate)).toBeLessThan(0.005);
    await app.expectAccessible();
  });

  await test.step("a storey slice reads as a floor plan, with a true scale bar and readout", async () => {
    await view.press("Storey");
    expect(await view.optionsOf("Storey")).toEqual([
      expect.stringContaining("52.00"),
      expect.stringContaining("55.00"),
    ]);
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

test("pictures of other kinds, and a model that lies far away", async ({ launch, scratch }) => {
  const files = ["drum.e57", "column.ifc"].map((name) => path.join(scratch, name));
  writeFileSync(files[0], await drumScan());
  writeFileSync(files[1], column);
  const app = await launch({ open: files });
  const { page } = app;
  const view = await inspect(app);
  await page.getByRole("listbox", { name: "Files" }).getByRole("option", { name: "drum.e57" }).click();
  const photos = await view.open("Photographs");
  const area = await view.clearArea();

  await test.step("a cylindrical panorama lies over its points, without what its mask rules out", async () => {
    await photos.getByRole("option", { name: "Posed" }).click();
    const opacity = photos.getByLabel("Picture over the points");
    await expect(opacity).toHaveValue("1");
    const picture = await view.pixels(area);
    expect(middleOf(picture, area.width, purple)).toEqual([NaN, NaN]);
    await opacity.press("Home");
    const points = await view.pixels(area);
    expect(points.equals(picture)).toBe(false);
    expect(apart(middleOf(picture, area.width, red), middleOf(points, area.width, red))).toBeLessThan(8);
    await page.mouse.move(area.x + area.width / 2, area.y + area.height / 2);
    await expect(view.root.getByRole("group", { name: "Coordinates" })).toContainText("5,800,00");
  });

  await test.step("a picture without a pose opens flat, in its own proportions", async () => {
    await photos.getByRole("option", { name: "Loose" }).click();
    const dialog = page.getByRole("dialog", { name: "Loose" });
    const box = (await dialog.getByRole("img").boundingBox())!;
    expect(box.width / box.height).toBeCloseTo(720 / 300, 1);
    await expect.poll(async () => (await view.picture(box))(purple)).toBeCloseTo(35 / 300, 1);
    await page.keyboard.press("Escape");
    await expect(dialog).toBeHidden();
  });

  await test.step("a far model stands solid beside the scan, and does so again when an alignment is undone", async () => {
    const layers = await view.open("Scans and models");
    await view.press("Add to the view");
    await page.getByRole("menuitem", { name: "column.ifc" }).click();
    await expect(layers).toContainText("shown beside it");
    await expect(view.root.getByRole("group", { name: "Coordinates" })).toBeEmpty();
    const panel = await view.open("Alignment");
    await view.canvas.press("3");
    const before = await view.pixels(area);
    const [model, scan] = [purple, green].map((colour) => middleOf(before, area.width, colour));
    expect(scan[0] - model[0]).toBeGreaterThan(100);
    const station = await view.station("Hall");

    const triangle = [[0.4, 0.5], [0.6, 0.5], [0.5, 0.7]]; // prettier-ignore
    await view.press("Pick 3 pairs");
    for (const side of ["scan", "model"]) {
      await expect(panel).toContainText(`Click point 1 of 3 in the ${side}.`);
      await view.settled();
      for (const [u, v] of triangle) await page.mouse.click(area.x + u * area.width, area.y + v * area.height);
    }
    await expect(panel).toContainText("Aligned by point pairs");
    expect(apart(await view.station("Hall"), station)).toBeGreaterThan(50);
    await app.menu("undo");
    await expect(panel).toContainText("shown side by side");
    await expect(panel).not.toContainText("The pairs lie");
    expect(apart(await view.station("Hall"), station)).toBeLessThan(1);
  });
});
