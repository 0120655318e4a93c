import { writeFileSync } from "node:fs";
import path from "node:path";
import { fileOf, scanOf, type Column } from "../scripts/testing/e57";
import { cartesianFields, colourFields } from "../shared/e57/writer/draft";
import { column, purple } from "./support/drum";
import { expect, inspect, savedDeposit } from "./support/sample-view";
import { test } from "./support/test";
import type { ColourTest } from "./support/view";

/** A dark green floor of 6 by 6 m, and 3 m above it a dark red ceiling. */
function darkRoom(): Promise<Uint8Array> {
  const side = 80;
  const isCeiling = (i: number): boolean => i >= side * side;
  const positionOf = (i: number): number[] => [
    (6 * (i % side)) / side + 1,
    (6 * (Math.floor(i / side) % side)) / side + 1,
    isCeiling(i) ? 3 : 0,
  ];
  const colourOf = (i: number): number[] => (isCeiling(i) ? [40, 12, 4] : [4, 24, 4]);
  const columns = [
    ...cartesianFields(10, 0.001).map((field, axis): Column => [field, (i) => positionOf(i)[axis]]),
    ...colourFields.map((field, channel): Column => [field, (i) => colourOf(i)[channel]]),
  ];
  return fileOf({ scans: [scanOf(2 * side * side, columns)] });
}

const columnAt = (x: number): string => column.replace("((0.,0.,0.))", `((${x}.,0.,0.))`);
const litFloor: ColourTest = (r, g) => g > 65 && g > r + 25;
const litCeiling: ColourTest = (r, g) => r > 65 && r > g + 25;

test("a dark interior, its measurements, and all models at once", async ({ launch, scratch, home }) => {
  const contents = { "room.e57": await darkRoom(), "a.ifc": column, "b.ifc": columnAt(2), "far.ifc": columnAt(9000) };
  for (const [name, content] of Object.entries(contents)) writeFileSync(path.join(scratch, name), content);
  const app = await launch({ open: Object.keys(contents).map((name) => path.join(scratch, name)) });
  const view = await inspect(app);
  const showFile = async (name: string) => {
    await app.page.getByRole("listbox", { name: "Files" }).getByRole("option", { name }).click();
    await view.settled();
  };
  await showFile("room.e57");
  const area = await view.clearArea();

  await test.step("opens lightened and without its ceiling, and both can be put back", async () => {
    const opened = await view.picture();
    expect([opened(litFloor) > 0.05, opened(litCeiling)]).toEqual([true, 0]);
    await view.root.getByLabel("Ceiling taken off").uncheck();
    expect((await view.picture())(litCeiling)).toBeGreaterThan(0.05);
    await (await view.open("Appearance")).getByLabel("Brightness").press("Home");
    expect((await view.picture())(litCeiling)).toBe(0);
  });

  await test.step("a measurement is saved with the digest, outlasts a look at another file, and is undone", async () => {
    await view.press("Plan");
    const listed = (await view.open("Measure")).getByRole("listitem");
    await view.settled();
    for (const across of [0.4, 0.6]) await app.page.mouse.click(area.x + across * area.width, area.y + area.height / 2);
    const length = await listed.textContent();
    const { measurements, files } = await savedDeposit(app, home);
    const { sha256 } = files.find((file) => file.path === "room.e57")!.inspection!;
    expect(measurements).toMatchObject([{ from: { sha256 }, to: { sha256 } }]);
    await showFile("a.ifc");
    await showFile("room.e57");
    await view.open("Measure");
    await expect(listed).toHaveText(length!);
    await app.menu("undo");
    await expect(listed).toHaveCount(0);
  });

  await test.step("Show all frames the models that lie together, and names the one that does not", async () => {
    await showFile("far.ifc");
    await view.press("Show all 3 models");
    const panel = await view.open("Scans and models");
    await view.settled();
    await expect(panel).toContainText(/far\.ifc\s*It lies far from the others/);
    expect((await view.picture())(purple)).toBeGreaterThan(0.05);
    await app.expectAccessible();
    await view.press("Show only this file");
    await expect(panel.getByRole("checkbox")).toHaveCount(1);
    expect((await view.picture())(purple)).toBeGreaterThan(0.05);
  });
});
