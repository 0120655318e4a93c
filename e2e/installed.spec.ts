import { execFileSync, execSync } from "node:child_process";
import { cpSync, existsSync, readFileSync, symlinkSync } from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { requiredSettings, smallProject, writeTree } from "../scripts/testing/packages";
import { expect, test } from "./support/test";

const checkout = path.resolve(__dirname, "..");

const program = `
import { compare, Failure, inspect, pack, verify, type Inspection } from "datestone";

const scan: Inspection = await inspect("incoming/scans/hall.e57", { quality: true });
const packed = await pack("incoming", { out: "library.zip", set: ${JSON.stringify(requiredSettings)} });
const { valid } = await verify("library.zip");
const { similarity } = await compare("incoming/house.ifc", "incoming/house.ifc");
const refusal = await inspect("gone.e57").catch((error: unknown) => error instanceof Failure && error.kind);
// @ts-expect-error The types are real, and not any.
scan.e57?.scans[0].points.toUpperCase;
console.log(JSON.stringify([scan.e57?.points, packed.packed && packed.warnings, valid, similarity, refusal]));
`;

const sources = {
  "npm pack": (scratch: string) => {
    // Packing builds anew, which must not happen under the other tests.
    const copy = path.join(scratch, "checkout");
    cpSync(checkout, copy, {
      recursive: true,
      filter: (file) => !/^(node_modules|dist|release|test-results|\..*)$/.test(path.relative(checkout, file)),
    });
    symlinkSync(path.join(checkout, "node_modules"), path.join(copy, "node_modules"), "junction");
    const printed = execSync(`npm pack --silent --pack-destination "${scratch}"`, { cwd: copy, encoding: "utf8" });
    return path.join(scratch, printed.trim().split("\n").at(-1)!);
  },
  "a git URL": () => `git+${pathToFileURL(checkout)}`,
};

for (const [source, specifier] of Object.entries(sources)) {
  test(`the command and the library work outside the checkout, installed from ${source}`, async ({ scratch, home }) => {
    test.skip(source === "a git URL" && !process.env.DATESTONE_SLOW_TESTS, "npm installs every build tool for this.");
    test.setTimeout(300_000);
    const archive = writeTree(path.join(scratch, "archive"), { "package.json": "{}", "use.mts": program });
    writeTree(path.join(archive, "incoming"), await smallProject());
    const PATH = [path.join(archive, "node_modules/.bin"), process.env.PATH].join(path.delimiter);
    const shell = (line: string) =>
      execSync(line, { cwd: archive, encoding: "utf8", env: { ...process.env, PATH, DATESTONE_HOME: home } });

    shell(`npm install --prefer-offline --no-audit --no-fund --loglevel=error "${specifier(scratch)}"`);
    expect(existsSync(path.join(archive, "node_modules/electron"))).toBe(false);

    const compiler = [
      path.join(checkout, "node_modules/typescript/bin/tsc"),
      "use.mts",
      "--strict",
      "--module",
      "nodenext",
    ];
    execFileSync(process.execPath, compiler, { cwd: archive, stdio: "inherit" });
    expect(JSON.parse(shell("node use.mjs"))).toEqual([300, [], true, 1, "unreadable"]);
    expect(shell("datestone catalogue search Mill")).toContain("Mill & <House>");

    // The batches of the manual, as they stand there.
    const batches = readFileSync(path.join(checkout, "docs/cli.md"), "utf8").match(/^.*> results\.jsonl$/gm)!;
    expect(batches).toHaveLength(2);
    for (const batch of process.platform === "linux" ? batches : []) {
      const lines = shell(`${batch}; cat results.jsonl`)
        .trim()
        .split("\n")
        .map((line) => JSON.parse(line));
      expect(lines.map((line) => `${path.basename(line.path)} ${line.policy.passed}`).sort()).toEqual([
        "hall.e57 true",
        "house.ifc false",
        "notes.txt true",
      ]);
    }
  });
}
