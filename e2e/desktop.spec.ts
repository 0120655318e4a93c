import path from "node:path";
import { thesaurus } from "../scripts/testing/catalogue-samples";
import { writeTree } from "../scripts/testing/packages";
import { localProxy, localServer } from "../scripts/testing/servers";
import { expect, test } from "./support/test";

test("the window behaves as the desktop's other programs do", async ({ launch, scratch }) => {
  const day = writeTree(path.join(scratch, "day"), { "a.txt": "a", "b.txt": "b", "c.txt": "c", "more/d.txt": "d" });
  let answer = (): void => undefined;
  const server = await localServer((_, response) => void (answer = () => response.end(thesaurus(1))));
  const proxy = await localProxy(server.origin);
  // Without a desktop, Chromium takes these for the system's settings. Datestone itself does not read all_proxy.
  const system = { all_proxy: proxy.origin, no_proxy: "<-loopback>", XDG_CURRENT_DESKTOP: "", DESKTOP_SESSION: "" };
  const app = await launch({ env: { ...system, DATESTONE_STAND_IN: "@other/package" } });
  const { page } = app;
  const button = (name: string) => page.getByRole("button", { name, exact: true });

  await test.step("it says whose Electron it runs on", async () => {
    await expect(page.getByRole("alert")).toContainText("from @other/package, another company's npm package");
    await button("Dismiss").click();
  });

  await test.step("files that the system hands over one by one make one deposit", async () => {
    await app.main(
      ({ app }, files) => files.forEach((file) => app.emit("open-file", { preventDefault() {} }, file)),
      ["a.txt", "b.txt", "c.txt"].map((name) => path.join(day, name)),
    );
    await expect(page.getByRole("main")).toContainText("3 files ·");
  });

  await test.step("a dialog starts where the last one ended", async () => {
    await app.willChoose(path.join(day, "more/d.txt"));
    await app.menu("add-files");
    await expect(page.getByRole("main")).toContainText("4 files ·");
    const start = await app.main(
      ({ dialog, Menu }) =>
        new Promise((resolve) => {
          dialog.showOpenDialog = (async (_: unknown, { defaultPath }: Electron.OpenDialogOptions) => {
            resolve(defaultPath);
            return { canceled: true, filePaths: [] };
          }) as never;
          Menu.getApplicationMenu()!.getMenuItemById("add-files")!.click();
        }),
    );
    expect(start).toBe(path.join(day, "more"));
  });

  await app.menu("catalogue");
  await page.getByRole("tab", { name: "Data sets" }).click();
  await button("Observe a data set…").click();
  await page.getByLabel("From the web").check();
  await page.getByLabel("Name", { exact: true }).fill("Terms");
  await page.getByLabel("Web address").fill(`${server.origin}/terms`);

  const seen = () => app.main(() => (globalThis as unknown as { seen: Record<string, unknown> }).seen);
  await app.main(({ BrowserWindow, Menu, powerSaveBlocker }) => {
    const seen: Record<string, unknown> = {};
    Object.assign(globalThis, { seen });
    // Playwright sees neither a native menu nor the taskbar.
    Menu.prototype.popup = function (this: Electron.Menu) {
      seen.menu = this.items.map((item) => item.label).filter(Boolean);
    };
    BrowserWindow.getAllWindows()[0].setProgressBar = (bar) => {
      seen.bar = bar;
      seen.awake = Array.from({ length: 20 }, (_, id) => powerSaveBlocker.isStarted(id)).includes(true);
    };
  });

  await test.step("a right click in a field offers to paste", async () => {
    await page.getByLabel("Web address").click({ button: "right" });
    await expect.poll(seen).toMatchObject({ menu: ["Cut", "Copy", "Paste", "Select all"] });
  });

  await test.step("long work shows on the taskbar and keeps the computer awake, until it ends", async () => {
    await button("Fetch and observe").click();
    await expect.poll(seen).toMatchObject({ bar: 2, awake: true });
    await expect.poll(() => (answer(), seen())).toMatchObject({ bar: -1, awake: false });
    await expect(page.getByRole("dialog")).toBeHidden();
  });

  // Elsewhere the system's proxy is not a test's to set.
  if (process.platform === "linux") expect(proxy.asked).toEqual([`${server.origin}/terms`]);
  [server, proxy].forEach((each) => each.close());
});
