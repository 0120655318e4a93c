import path from "node:path";
import { smallProject, writeTree } from "../scripts/testing/packages";
import { expect, test } from "./support/test";

test("German and the dark appearance are chosen in Settings, and stay chosen", async ({ launch, scratch }) => {
  const first = await launch();
  const choose = async (label: string, option: string) => {
    await first.page.getByRole("combobox", { name: label }).click();
    await first.page.getByRole("option", { name: option }).click();
    await first.page.getByRole("listbox").waitFor({ state: "detached" });
  };
  await first.menu("settings");
  await choose("Appearance", "Dark");
  await expect(first.page.locator("html")).toHaveCSS("color-scheme", "dark");
  await first.expectAccessible();
  await choose("Language", "Deutsch");
  await expect(first.page.getByRole("dialog")).toContainText("Einstellungen");
  await first.close();

  const app = await launch({ open: [writeTree(path.join(scratch, "project"), await smallProject())] });
  await app.inspected();
  await expect(app.page.locator("html")).toHaveCSS("color-scheme", "dark");
  await app.page.getByRole("button", { name: "Dateien zeigen" }).click();
  await expect(app.page.getByRole("treeitem", { name: "house.ifc" })).toHaveText(/2 Geschosse.*Gültig/);
  expect(await app.main(({ Menu }) => Menu.getApplicationMenu()!.getMenuItemById("undo")!.label)).toBe("Rückgängig");
  await app.page.getByRole("tab", { name: "Prüfen" }).click();
  await expect(app.page.getByRole("note")).toContainText(/Grenzen der Prüfung.*WHERE-Regeln/);
  await app.page.getByLabel("Suchen").fill("Koordinatenbezugssystem");
  await expect(app.page.getByRole("option")).toHaveText([/hall\.e57/]);
});

test("About shows the notices of what is bundled", async ({ launch }) => {
  const app = await launch();
  await app.menu("about");
  await app.page.getByRole("button", { name: "Third-party notices" }).click();
  await expect(app.page.getByRole("region", { name: "Third-party notices" })).toContainText(/SIL OPEN FONT.*web-ifc/s);
  await app.expectAccessible();
});
