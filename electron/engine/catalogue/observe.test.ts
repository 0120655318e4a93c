import { appendFileSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { createServer, type RequestListener } from "node:http";
import type { AddressInfo } from "node:net";
import path from "node:path";
import fc from "fast-check";
import { describe, expect, onTestFinished, test } from "vitest";
import { thesaurus } from "../../../scripts/testing/catalogue-samples";
import { scratchFolder } from "../../../scripts/testing/scratch";
import { unattendedJob } from "../../../shared/io/job";
import { rebuild, versionFolder, versionsOf, versionsUpTo } from "./dataset-store";
import { observe } from "./observe";
import { readRdf } from "./read-rdf";

const job = unattendedJob();

function take(catalogue: string, content: string, name = "terms") {
  const file = path.join(scratchFolder(), "terms.ttl");
  writeFileSync(file, content);
  return observe(catalogue, name, { file }, job);
}

test("the first version is stored whole, the next as a difference, and an equal one not at all", async () => {
  const catalogue = scratchFolder();
  const lines = (version: number, name: string) =>
    readFileSync(path.join(catalogue, versionFolder({ name: "terms", version }), name), "utf8").split("\n").length - 1;
  await take(catalogue, thesaurus(1));
  const { version } = await take(catalogue, thesaurus(2), " TERMS");
  expect(version).toMatchObject({ name: "terms", version: 2, triples: 19, source: "terms.ttl" });
  expect([lines(1, "inserted.nt"), lines(2, "inserted.nt"), lines(2, "deleted.nt")]).toEqual([19, 5, 5]);
  expect(await take(catalogue, `# exported again\n${thesaurus(2)}`)).toMatchObject({ added: false, version });
});

test("every version of any history is rebuilt exactly", async () => {
  const node = fc.constantFrom("<x:a>", "<x:b>", "_:a", "_:b", "_:c");
  const object = fc.oneof(
    node,
    fc.constantFrom('"\\n"', '"é"@fr', "1.0", "1.00", "( 1 1 )", '"\u2028"', '"😀"', '"\ufeff"'),
  );
  const text = fc
    .array(fc.tuple(node, object), { minLength: 1 })
    .map((pairs) => pairs.map(([s, o]) => `${s} <x:p> ${o} .`).join("\n"));
  await fc.assert(
    fc.asyncProperty(fc.array(text, { minLength: 2, maxLength: 4 }), async (texts) => {
      const catalogue = scratchFolder();
      const numbers = [];
      for (const each of texts) numbers.push((await take(catalogue, each)).version.version);
      for (const [i, each] of texts.entries()) {
        const { graph } = await readRdf({ bytes: Buffer.from(each), name: "", base: "x:/" }, job);
        expect(await rebuild(catalogue, await versionsUpTo(catalogue, "terms", numbers[i]))).toEqual(graph);
      }
    }),
    { numRuns: 10 },
  );
});

test("an altered difference is noticed, not rebuilt wrongly", async () => {
  const catalogue = scratchFolder();
  const { version } = await take(catalogue, thesaurus(1));
  appendFileSync(path.join(catalogue, versionFolder(version), "inserted.nt"), "<x:a> <x:b> <x:c> .\n");
  await expect(rebuild(catalogue, [version])).rejects.toThrow(/Version 1 of "terms" cannot be rebuilt/);
});

test("a name is only a name, and a faulty file stores nothing", async () => {
  const parent = scratchFolder();
  const catalogue = path.join(parent, "catalogue");
  await expect(take(catalogue, "<a> <b>")).rejects.toMatchObject({ kind: "invalid" });
  await expect(take(catalogue, thesaurus(1), " ")).rejects.toThrow(/needs a name/);
  expect(readdirSync(parent)).toEqual([]);
  await take(catalogue, thesaurus(1), "../../AAT: <styles>");
  expect(readdirSync(parent)).toEqual(["catalogue"]);
  await expect(versionsUpTo(catalogue, "other")).rejects.toMatchObject({ advice: 'It holds "../../AAT: <styles>".' });
});

describe("from a server that the test starts", () => {
  async function serve(listener: RequestListener) {
    const server = createServer(listener);
    await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
    onTestFinished(() => void server.close().closeAllConnections());
    return `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  }

  test("asks for RDF, follows a redirect, and resolves relative IRIs where it ended", async () => {
    const origin = await serve(({ url, headers }, response) => {
      if (url === "/terms") response.writeHead(303, { location: "/v1/terms.ttl" }).end();
      else response.end(headers.accept?.includes("text/turtle") ? "<a> <x:p> <x:o> ." : "<html></html>");
    });
    const catalogue = scratchFolder();
    const { version } = await observe(catalogue, "terms", { url: `${origin}/terms` }, job);
    expect(version.source).toBe(`${origin}/terms`);
    expect(await rebuild(catalogue, [version])).toEqual([`<${origin}/v1/a> <x:p> <x:o> .`]);
  });

  test.each<[string, RequestListener, RegExp]>([
    ["an error", (_, response) => response.writeHead(404).end(), /answered 404 Not Found/],
    ["too much", (_, response) => response.writeHead(200, { "content-length": 2 ** 30 }).write("#"), /has more than/],
    [
      "a transfer that breaks off",
      (_, response) =>
        response.writeHead(200, { "content-length": 99 }).write("<a> <b> <c> .\n", () => response.destroy()),
      /Cannot fetch/,
    ],
  ])("stores nothing after %s", async (_, listener, message) => {
    const catalogue = scratchFolder();
    await expect(observe(catalogue, "terms", { url: await serve(listener) }, job)).rejects.toThrow(message);
    expect(await versionsOf(catalogue, "terms")).toEqual([]);
  });

  test("can be cancelled while the server is silent, and sends no password", async () => {
    const cancel = new AbortController();
    const url = await serve(() => cancel.abort());
    await expect(observe(scratchFolder(), "terms", { url: url.replace("//", "//me:secret@") }, job)).rejects.toThrow(
      /user name/,
    );
    expect(cancel.signal.aborted).toBe(false);
    await expect(observe(scratchFolder(), "terms", { url }, { ...job, signal: cancel.signal })).rejects.toMatchObject({
      kind: "cancelled",
    });
  });
});
