import { afterEach, beforeEach, expect, onTestFinished, test, vi } from "vitest";
import { localProxy, localServer } from "../../../scripts/testing/servers";
import { unattendedJob } from "../../../shared/io/job";
import { fetchDataset } from "./fetch-dataset";
import { proxyFor } from "./proxy";

beforeEach(() => {
  for (const name of ["http_proxy", "https_proxy", "no_proxy"]) {
    vi.stubEnv(name, "");
    vi.stubEnv(name.toUpperCase(), "");
  }
});
afterEach(() => void vi.unstubAllEnvs());

async function behindProxy() {
  const server = await localServer(({ url }, response) =>
    url === "/old" ? response.writeHead(301, { location: "/new" }).end() : response.end("terms"),
  );
  const proxy = await localProxy(server.origin);
  onTestFinished(() => [server, proxy].forEach((each) => each.close()));
  return { origin: server.origin, proxy };
}

test("HTTP_PROXY carries each request of a redirect, with its password", async () => {
  const { origin, proxy } = await behindProxy();
  vi.stubEnv("HTTP_PROXY", proxy.origin.replace("//", "//user:secret@"));
  const { bytes, finalUrl } = await fetchDataset(`${origin}/old`, unattendedJob());
  expect([String(bytes), finalUrl]).toEqual(["terms", `${origin}/new`]);
  expect(proxy.asked).toEqual(["old", "new"].map((name) => `${origin}/${name} Basic ${btoa("user:secret")}`));
});

test("HTTPS_PROXY is asked for a tunnel, and a refusal names the proxy but not its password", async () => {
  const { proxy } = await behindProxy();
  vi.stubEnv("HTTPS_PROXY", proxy.origin.replace("//", "//user:secret@"));
  await expect(fetchDataset(proxy.origin.replace("http", "https"), unattendedJob())).rejects.toThrow(
    /through the proxy 127\.0\.0\.1:\d+: .*403/,
  );
  expect(proxy.asked).toEqual([`CONNECT ${new URL(proxy.origin).host}`]);
});

test.each([
  ["example.org", true],
  [" other.example, .EXAMPLE.org", true],
  ["*.example.org", true],
  ["terms.example.org:443", true],
  ["*", true],
  ["terms.example.org:80", false],
  ["ample.org", false],
])("NO_PROXY=%s exempts terms.example.org: %s", async (exempt, direct) => {
  vi.stubEnv("HTTPS_PROXY", "cache:3128");
  vi.stubEnv("NO_PROXY", exempt);
  expect((await proxyFor(new URL("https://terms.example.org/")))?.href).toBe(direct ? undefined : "http://cache:3128/");
});

test("the system's first route is taken, and one that cannot be is not passed over in silence", async () => {
  const by = (route: string) => proxyFor(new URL("https://terms.example.org/"), async () => route);
  expect((await by("PROXY cache:3128; DIRECT"))?.href).toBe("http://cache:3128/");
  expect((await by("HTTPS cache:8443"))?.href).toBe("https://cache:8443/");
  expect(await by("DIRECT")).toBeNull();
  await expect(by("SOCKS5 cache:1080")).rejects.toThrow("no http or https address");
});
