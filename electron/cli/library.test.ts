import { readdirSync } from "node:fs";
import path from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { requiredSettings, smallProject, textAt, writeTree } from "../../scripts/testing/packages";
import { scratchFolder } from "../../scripts/testing/scratch";
import { compare, Failure, inspect, pack, verify } from "./library";

async function packed(options: object): Promise<string> {
  const folder = scratchFolder();
  vi.stubEnv("DATESTONE_HOME", path.join(folder, "home"));
  onTestFinished(() => void vi.unstubAllEnvs());
  const out = path.join(folder, "out");
  const project = writeTree(path.join(folder, "project"), await smallProject());
  expect(await pack(project, { out, set: requiredSettings, ...options })).toMatchObject({ packed: true });
  return out;
}

test.each([
  { digest: ["MD5,sha-256"], submitter: "Survey office", submitterType: "person" },
  { furtherDigests: ["md5"], submitter: { name: "Survey office", type: "person" } },
])("pack takes %o", async (options) => {
  const out = await packed(options);
  expect(readdirSync(out)).toContain("manifest-md5.txt");
  expect(textAt(out, "bag-info.txt")).toContain("Contact-Name: Survey office");
});

test.each([
  { answer: ["eark.submissionAgreement=A=1"] },
  { answer: { "eark.submissionAgreement": "A=1" } },
  { answers: { "eark.submissionAgreement": "A=1" } },
])("pack takes %o", async (options) => {
  expect(textAt(await packed({ profile: "eark", submitter: "Survey office", ...options }), "METS.xml")).toContain(
    ">A=1<",
  );
});

test.each<[string, () => Promise<unknown>]>([
  ["no option called digests", () => pack("a", { out: "b", digests: ["md5"] } as never)],
  ["--out", () => pack("a", undefined as never)],
  ["--digest: takes sha512", () => pack("a", { out: "b", digest: ["crc32"] })],
  ["only for the profile bagit", () => pack("a", { out: "b", digest: ["md5"], profile: "eark" })],
  ["--profile", () => pack("a", { out: "b", profile: "roda" as never })],
  ["--submitter", () => pack("a", { out: "b", submitter: " " })],
  ["--answer", () => pack("a", { out: "b", answer: ["provider"] })],
  ["--quality", () => inspect("a", { quality: "yes" as never })],
  ["as a path", () => inspect(7 as never)],
  ["no option called policy", () => verify("a", { policy: "strict" } as never)],
  ["--tolerance", () => compare("a", "b", { tolerance: -1 })],
])("what the command would refuse is thrown as a Failure that says %s", async (cause, call) => {
  const failure = await call().catch((error: unknown) => error);
  expect(failure).toBeInstanceOf(Failure);
  expect(failure).toMatchObject({ kind: "invalid", message: expect.stringContaining(cause) });
});

test("pack lists the cover first among its pictures, and with `previews: false` has none", async () => {
  const picturesIn = (out: string) => JSON.parse(textAt(out, "data/metadata/datestone.json")).package.previews;
  const out = await packed({});
  expect(picturesIn(out)).toEqual(["data/metadata/cover.png", expect.any(String), expect.any(String)]);
  expect(picturesIn(await packed({ previews: false }))).toEqual([]);
});
