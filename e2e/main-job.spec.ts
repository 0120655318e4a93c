import { once } from "node:events";
import { readFileSync, writeFileSync } from "node:fs";
import { createServer, type AddressInfo } from "node:net";
import path from "node:path";
import { runtime } from "./support/app";
import { brickShare, doMainJob } from "./support/main-job";
import { expect, test } from "./support/test";

/** Starts Electron under strace, which notes each connection that any of its processes tries. */
function traced(scratch: string) {
  const [script, log] = [path.join(scratch, "traced"), path.join(scratch, "connections")];
  writeFileSync(
    script,
    '#!/bin/sh\nexec strace -f -qq --seccomp-bpf -e trace=connect -o "$TRACE_LOG" "$TRACED" "$@"\n',
    { mode: 0o755 },
  );
  return {
    options: { command: [script, ...runtime.args], env: { TRACE_LOG: log, TRACED: runtime.executable } },
    ports: () =>
      [...readFileSync(log, "utf8").matchAll(/AF_INET6?, sin6?_port=htons\((\d+)\)/g)].map((match) => Number(match[1])),
  };
}

test("the main job runs from a dropped folder to a verified package, without any network request", async ({
  launch,
  scratch,
}) => {
  const trace = process.platform === "linux" ? traced(scratch) : undefined;
  const app = await launch(trace?.options);
  await doMainJob(app, scratch);
  await app.menu("catalogue");
  await expect(app.page.getByRole("main")).toContainText("Linden House");

  const server = createServer((socket) => socket.destroy()).listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address() as AddressInfo;
  // One connection on purpose, to a server of the test's own, shows that the trace would notice.
  const connected = once(server, "connection");
  await app.main((_electron, to) => {
    // The official Electron has no main module, and the oldest that we test on has nothing else.
    const net = process.getBuiltinModule?.("node:net") ?? process.mainModule!.require("node:net");
    net.connect(to, "127.0.0.1").on("error", String);
  }, port);
  await connected;
  server.close();
  await app.close();
  if (trace) expect(trace.ports()).toEqual([port]);
});

test("one click opens the sample, which is there again after a restart, and a lone scan opens in Inspect", async ({
  launch,
  home,
}) => {
  const first = await launch();
  await first.expectAccessible();
  await first.page.getByRole("button", { name: "Open the sample" }).click();
  await first.inspected();
  await first.expectAccessible();
  await first.close();

  const { version } = JSON.parse(readFileSync("package.json", "utf8"));
  const app = await launch({ open: [path.join(home, "samples", version, "linden-house.e57")] });
  await expect(app.page.getByRole("tab", { name: "Inspect" })).toHaveAttribute("aria-selected", "true");
  await expect
    .poll(() => brickShare(app, app.page.getByRole("application", { name: "3D view" })), { timeout: 90_000 })
    .toBeGreaterThan(0.01);
  await app.page.getByRole("button", { name: "Start screen" }).click();
  await app.page.getByRole("button", { name: /Linden House 2 files/ }).click();
  await app.page.getByRole("button", { name: "Show the files" }).click();
  await expect(app.page.getByRole("option")).toHaveCount(2);
});
