import { spawn } from "node:child_process";
import { once } from "node:events";
import { appendFileSync, existsSync, readdirSync, renameSync, writeFileSync } from "node:fs";
import path from "node:path";
import { loadDeposit } from "../electron/engine/deposit/store";
import { datestone } from "../scripts/testing/cli";
import { smallProject, textAt, writeTree } from "../scripts/testing/packages";
import { runtime, type App } from "./support/app";
import { writeProject } from "./support/main-job";
import { expect, test } from "./support/test";

test.skip(process.platform === "win32", "These tests hold a process still with SIGSTOP.");

const depositIn = (home: string) =>
  path.join(
    home,
    "deposits",
    readdirSync(path.join(home, "deposits")).find((name) => name.endsWith(".datestone"))!,
  );
const button = (app: App, name: string | RegExp) => app.page.getByRole("button", { name });

/** Holds an engine still, so that the work it is given next is surely unfinished when something is killed. */
async function hold(app: App, area: string) {
  await app.page.evaluate((name) => window.datestone.call("connect", { area: name }), area);
  await expect.poll(() => app.enginePid(area)).toBeTruthy();
  const pid = (await app.enginePid(area))!;
  process.kill(pid, "SIGSTOP");
  return { kill: () => process.kill(pid, "SIGKILL"), release: () => process.kill(pid, "SIGCONT") };
}

async function type(app: App, label: string, text: string) {
  await app.page.getByRole("main").getByLabel(label, { exact: true }).fill(text);
  await app.page.keyboard.press("Enter");
}

const windowPid = (app: App) => app.main(({ webContents }) => webContents.getAllWebContents()[0].getOSProcessId());

const inWindow = (app: App, script: string) =>
  app.main(({ webContents }, source) => webContents.getAllWebContents()[0].executeJavaScript(source), script);

/** Playwright cannot follow a page through a crash, so the main process reads it. */
async function crashWindow(app: App) {
  const pid = await windowPid(app);
  const reloaded = app.main(
    ({ webContents }) =>
      new Promise((resolve) => webContents.getAllWebContents()[0].once("did-finish-load", () => resolve(true))),
  );
  await app.main((_electron, doomed) => process.kill(doomed, "SIGKILL"), pid);
  await reloaded;
  return () => inWindow(app, "document.body.innerText");
}

test("an engine dies in each step, and the work goes on", async ({ launch, scratch, home }) => {
  const project = writeProject(scratch);
  const app = await launch();
  const { page } = app;

  await test.step("Files: the file in hand gets a finding, and the others are read", async () => {
    const engine = await hold(app, "inspection");
    await app.drop(project);
    await expect(page.getByRole("group", { name: "Reading the files" })).toContainText("Bericht");
    engine.kill();
    await app.inspected();
    await app.goTo("Files");
    await expect(page.getByRole("option")).toHaveText([/Not validatedError1/, /Valid/, /Valid/]);
    await button(app, /has faults that must be accepted/).click();
    await expect(page.getByRole("option", { selected: true })).toContainText(
      "The engine stopped while it read the file",
    );
    await app.goTo("Files");
    await page.getByRole("option", { name: "Bericht" }).click();
    await button(app, "Read again").click();
    await expect(page.getByRole("option").first()).toHaveText(/Not validated$/);
  });

  await test.step("Inspect: the view says so, and tries again", async () => {
    const engine = await hold(app, "cloud");
    await page.getByRole("option", { name: ".e57" }).dblclick();
    await expect(page.getByRole("application", { name: "3D view" })).toHaveAttribute("aria-busy", "true");
    engine.kill();
    await button(app, "Open again").click();
    await expect(page.locator("[data-points]")).toHaveAttribute("data-points", /^[1-9]/);
  });

  await test.step("Describe: an edit that was being saved is saved", async () => {
    await app.goTo("Describe");
    await app.saved();
    const engine = await hold(app, "workspace");
    await type(app, "Building name", "Linden Hall");
    await expect(page.getByText("Saving…")).toBeVisible();
    engine.kill();
    await app.saved();
    expect((await loadDeposit(depositIn(home))).deposit.asset.name[0].text).toBe("Linden Hall");
    await page.getByRole("region", { name: "Before export" }).getByRole("button", { name: "Creator" }).click();
    await type(app, "Creator", "Survey office");
  });

  for (const [step, area, start, success] of [
    ["Review", "review", "Report as HTML…", "The report is saved"],
    ["Export", "export", "Export package…", "Package written and verified"],
  ] as const) {
    await test.step(`${step}: nothing stands at the name, and a second try succeeds`, async () => {
      const out = path.join(scratch, step === "Review" ? "report.html" : "package");
      await app.goTo(step);
      await app.willChoose(out);
      const engine = await hold(app, area);
      await button(app, start).click();
      await expect(page.getByRole("contentinfo").getByRole("progressbar")).toBeVisible();
      engine.kill();
      await expect(page.getByText("The engine stopped unexpectedly.").first()).toBeVisible();
      expect(existsSync(out)).toBe(false);
      await button(app, start).click();
      await expect(page.getByText(success)).toBeVisible();
      await button(app, "Dismiss")
        .first()
        .click({ timeout: 500 })
        .catch(() => undefined);
    });
  }
});

test("the window and then the whole app die in each step, and the deposit is whole", async ({
  launch,
  scratch,
  home,
}) => {
  const project = writeTree(path.join(scratch, "project"), await smallProject());
  const out = path.join(scratch, "package");
  const work: Record<string, (app: App) => Promise<unknown>> = {
    async Files(app) {
      await hold(app, "inspection");
      await app.drop(project);
      await app.goTo("Files");
      await expect(app.page.getByRole("treeitem")).toHaveCount(4);
    },
    async Inspect(app) {
      await hold(app, "cloud");
      await app.goTo("Inspect");
      await expect(app.page.getByRole("application", { name: "3D view" })).toBeVisible();
    },
    async Describe(app) {
      await app.page.getByRole("region", { name: "Before export" }).getByRole("button", { name: "Creator" }).click();
      await type(app, "Creator", "Survey office");
    },
    async Review(app) {
      await app.goTo("Review");
      await app.page.getByRole("tab", { name: "Sign-off" }).click();
      await app.page.getByLabel("Your name").fill("Archive desk");
      await app.page.getByLabel("Reason or comment").fill("Seen");
      await button(app, "Add comment").click();
    },
    async Export(app) {
      await app.goTo("Export");
      await app.willChoose(out);
      await hold(app, "export");
      await button(app, "Export package…").click();
      await expect(app.page.getByRole("contentinfo").getByRole("progressbar")).toBeVisible();
    },
  };
  const reopen = async () => {
    const app = await launch();
    await button(app, /3 files/).click();
    await app.inspected();
    return app;
  };
  for (const [step, begin] of Object.entries(work)) {
    await test.step(step, async () => {
      const app = step === "Files" ? await launch() : await reopen();
      await begin(app);
      await app.saved();
      await expect.poll(await crashWindow(app)).toMatch(/3 files ·[^]*Are the files whole/);
      await app.kill();
    });
  }

  expect(existsSync(out)).toBe(false);
  const app = await reopen();
  await app.goTo("Export");
  await app.willChoose(out);
  await button(app, "Export package…").click();
  await expect(app.page.getByText("Package written and verified")).toBeVisible();
  expect(datestone(["verify", out]).status).toBe(0);
  expect(textAt(out, "data/metadata/premis.xml")).toMatch(/Seen[^]*Archive desk/);
  expect((await loadDeposit(depositIn(home))).deposit.files).toHaveLength(3);
});

test("a window that crashed while closing still saves when it is closed again, however late", async ({
  launch,
  scratch,
  home,
}) => {
  const app = await launch();
  const close = () => app.main(({ BrowserWindow }) => void setTimeout(() => BrowserWindow.getAllWindows()[0].close()));
  await app.drop(writeTree(path.join(scratch, "project"), { "notes.txt": "Surveyed in May." }));
  await app.inspected();
  await app.saved();
  process.kill(await windowPid(app), "SIGSTOP");
  await close();
  await expect.poll(await crashWindow(app)).toMatch(/1 file ·[^]*Are the files whole/);
  await app.menu("step-describe");
  const focusName = `[...document.querySelectorAll("main input")]
    .filter((input) => /^Building name/.test(input.labels[0]?.textContent))
    .map((input) => input.focus()).length`;
  await expect.poll(() => inWindow(app, focusName)).toBe(1);
  await app.main(async ({ webContents }) => {
    await webContents.getAllWebContents()[0].insertText("Linden Hall");
    const { now } = Date;
    Date.now = () => now() + 60_000;
  });
  const ended = once(app.process, "exit");
  await close();
  await ended;
  expect((await loadDeposit(depositIn(home))).deposit.asset.name).toMatchObject([{ text: "Linden Hall" }]);
});

test("sources move and change, and deposits are opened twice, corrupt or too new", async ({
  launch,
  scratch,
  home,
}) => {
  const project = writeTree(path.join(scratch, "project"), await smallProject());
  const moved = path.join(scratch, "other drive");
  const file = path.join(scratch, "house.datestone");
  const app = await launch();
  const { page } = app;
  const comeBack = () => page.evaluate(() => window.dispatchEvent(new Event("focus")));

  await test.step("reading can be cancelled and continued", async () => {
    const engine = await hold(app, "inspection");
    await app.drop(project);
    await page.getByRole("group", { name: "Reading the files" }).getByRole("button", { name: "Cancel" }).click();
    engine.release();
    await button(app, "Continue").click();
    await app.inspected();
    await app.willChoose(file);
    await app.menu("save-as");
    await expect(page.getByText("The deposit is now saved as")).toBeVisible();
  });

  await test.step("moved and renamed files are found by their digests", async () => {
    renameSync(project, moved);
    renameSync(path.join(moved, "house.ifc"), path.join(moved, "final.ifc"));
    await comeBack();
    await expect(page.getByRole("region", { name: "Before export" })).toContainText("3 files cannot be found");
    await app.willChoose(moved);
    await button(app, "Find the files…").click();
    await expect(page.getByText("Found 3 of 3 missing files.")).toBeVisible();
  });

  await test.step("a changed file loses its sign-off", async () => {
    await app.goTo("Review");
    await page.getByRole("tab", { name: "Sign-off" }).click();
    await page.getByLabel("Your name").fill("Archive desk");
    await button(app, "Sign off everything").click();
    appendFileSync(path.join(moved, "notes.txt"), "And in June.");
    await comeBack();
    await expect(page.getByRole("option")).toHaveText([
      /Signed off/,
      /Signed off/,
      /notes\.txt.*Changed since/,
      /Signed off/,
    ]);
  });

  await test.step("a second launch hands its deposit to the first window", async () => {
    await app.menu("close-deposit");
    await expect(page.getByText("Recent deposits")).toBeVisible();
    const second = spawn(runtime.executable, [...runtime.args, file], {
      env: { ...process.env, DATESTONE_HOME: home },
      stdio: "ignore",
    });
    expect((await once(second, "exit"))[0]).toBe(0);
    await expect(page.getByRole("main")).toContainText("3 files ·");
    await app.menu("close-deposit");
    await expect(page.getByText("Recent deposits")).toBeVisible();
  });

  await test.step("what cannot be read is left as it is", async () => {
    const whole = textAt(file);
    const newer = whole.replace('"version":2', '"version":99');
    writeFileSync(file, newer);
    await app.drop(file);
    await expect(page.getByRole("alert").filter({ hasText: "saved by a newer Datestone" })).toBeVisible();
    expect(textAt(file)).toBe(newer);

    writeFileSync(file, whole.slice(0, 900));
    await app.drop(file);
    await button(app, "Open the backup").click();
    await expect(page.getByRole("main")).toContainText("3 files ·");
    expect(textAt(file)).toBe(whole.slice(0, 900));
  });
});
