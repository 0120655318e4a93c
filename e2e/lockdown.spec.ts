import type { Page } from "@playwright/test";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import path from "node:path";
import { writeTree } from "../scripts/testing/packages";
import { expect, test } from "./support/test";

/** Talks to an engine as the window's own code does, but with any message. */
function callEngine(page: Page, area: string, name: string, request: unknown) {
  return page.evaluate(
    (call) =>
      new Promise((resolve) => {
        const arrived = ({ ports: [port] }: MessageEvent) =>
          setTimeout(() => {
            port.onmessage = ({ data }) => data.type === "outcome" && resolve(data.outcome);
            port.postMessage({ type: "call", id: 1, name: call.name, request: call.request });
          });
        window.addEventListener("message", arrived, { once: true });
        void window.datestone.call("connect", { area: call.area });
      }),
    { area, name, request },
  );
}

test("the window reaches only what the user chose", async ({ launch, scratch }) => {
  writeTree(scratch, { "chosen/a.txt": "a", "chosen/viewer.asar": "no folder", "other/b.txt": "b" });
  const app = await launch({ open: [path.join(scratch, "chosen")] });
  const { page } = app;
  await app.inspected();
  const refused = (message: RegExp) => ({ ok: false, failure: { message: expect.stringMatching(message) } });

  await test.step("it is sandboxed, and has the bridge and no Node", async () => {
    const preferences = await app.main(({ webContents }) => webContents.getAllWebContents()[0].getLastWebPreferences());
    expect(preferences).toMatchObject({
      sandbox: true,
      contextIsolation: true,
      nodeIntegration: false,
      webSecurity: true,
      webviewTag: false,
    });
    expect(await page.evaluate("[typeof require, typeof process, Object.keys(datestone).sort()]")).toEqual([
      "undefined",
      "undefined",
      ["call", "listen"],
    ]);
  });

  await test.step("a file named .asar is a file like any other", async () => {
    await app.goTo("Files");
    await expect(page.getByRole("option", { name: "viewer.asar" })).toContainText(/9\sB/);
  });

  await test.step("each message is checked for its name, its shape and its paths", async () => {
    const inspect = (file: string) =>
      callEngine(page, "inspection", "inspectFiles", {
        files: [{ id: "", path: file, source: `${scratch}/${file}`, bytes: 0, quality: false }],
        ids: [],
        atOnce: 1,
      });
    expect(await inspect("chosen/a.txt")).toMatchObject({ ok: true });
    expect(await inspect("other/b.txt")).toMatchObject(refused(/has not been chosen/));
    expect(await inspect("chosen/../other/b.txt")).toMatchObject(refused(/has not been chosen/));
    expect(await callEngine(page, "inspection", "inspectFiles", { files: 7 })).toMatchObject(refused(/malformed/));
    expect(await callEngine(page, "inspection", "constructor", {})).toMatchObject(refused(/no such call/));
    const pdf = path.join(scratch, "other/out.pdf");
    expect(await page.evaluate((to) => window.datestone.call("savePdf", { html: "", path: to }), pdf)).toMatchObject(
      refused(/has not been chosen/),
    );
    expect(existsSync(pdf)).toBe(false);
  });

  await test.step("it runs no inline script, gets no permission, and cannot fetch, open or navigate", async () => {
    let requests = 0;
    const server = createServer((_request, response) => response.end(`${++requests}`)).listen(0, "127.0.0.1");
    await once(server, "listening");
    const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
    const outcomes = await page.evaluate(async (to) => {
      document.body.append(Object.assign(document.createElement("script"), { text: "document.title = 'ran'" }));
      const fetched = await fetch(to).then(
        () => true,
        () => false,
      );
      return [document.title === "ran", fetched, window.open(to), await Notification.requestPermission()];
    }, url);
    expect(outcomes).toEqual([false, false, null, "denied"]);
    expect(app.errors.splice(0).length).toBeGreaterThan(0);

    const navigation = await app.main(
      ({ webContents }, to) =>
        new Promise((resolve) => {
          const [contents] = webContents.getAllWebContents();
          contents.once("will-navigate", (event) => resolve([event.defaultPrevented, contents.getURL()]));
          void contents.executeJavaScript(`location.href = ${JSON.stringify(to)}`);
        }),
      url,
    );
    server.close();
    expect([navigation, requests]).toEqual([[true, "datestone://app/index.html"], 0]);
  });
});
