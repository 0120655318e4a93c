import { mkdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { moved } from "../scripts/testing/real-scans";
import { outline, scanAt, writeStations } from "../scripts/testing/survey";
import { translationBy } from "../shared/geometry/pose";
import { press } from "./support/keyboard";
import { expect, test } from "./support/test";

test("a day's files are judged together, by keyboard, and the plan is saved", async ({ launch, scratch }) => {
  const day = path.join(scratch, "day");
  mkdirSync(day);
  const room = { walls: outline(0, 0, 8, 5) };
  const scans = [scanAt(room, 2, 2), scanAt(room, 5.5, 3), scanAt(room, 4, 1.5)];
  await writeStations(day, [scans[0], scans[1], moved(scans[2], translationBy([0.4, 0.3, 0]))]);

  const app = await launch({ open: [day] });
  const { page } = app;
  const button = (name: string) => page.getByRole("button", { name, exact: true });
  await app.inspected();
  await app.goTo("Inspect");
  await press(button("Check all scans together"));
  await expect(page.getByRole("heading", { name: "Do not leave the site yet." })).toBeVisible({ timeout: 60_000 });
  await expect(page.locator("[data-question]")).toHaveText([/Yes$/, /No$/, /Cannot tell$/]);
  await expect(page.getByRole("listitem").first()).toContainText("Station 3 (station-3.e57)");
  await press(button("On the plan"));
  await expect(button("On the plan")).toHaveAttribute("aria-pressed", "true");
  for (const theme of ["dark", "light"] as const) {
    await app.setTheme(theme);
    await app.expectAccessible();
  }

  const picture = path.join(scratch, "plan.png");
  await app.willChoose(picture);
  await press(button("Save as a picture…"));
  await expect(page.getByText(`Saved as ${picture}.`)).toBeVisible();
  expect(readFileSync(picture).toString("latin1", 1, 4)).toBe("PNG");

  await writeStations(day, scans);
  await app.menu("step-files");
  await app.menu("survey");
  await press(button("Check again"));
  await expect(page.locator("[data-question]")).toHaveText([/Yes$/, /Yes$/, /Yes$/], { timeout: 60_000 });
});
