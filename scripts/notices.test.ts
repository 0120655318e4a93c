import { readFileSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { dependencies } from "../package.json";
import { findFiles } from "./lib/project.mjs";

const dist = path.join(__dirname, "../dist");

function noticesIn(folder: string): Map<string, string> {
  const [, ...notices] = readFileSync(path.join(dist, folder, "THIRD-PARTY-NOTICES.txt"), "utf8").split(/^={78}\n/m);
  return new Map(notices.map((notice) => [notice.split(" ")[0], notice]));
}

/** By the source's own imports, which the notices are not made from. */
function importedIn(...folders: string[]): string[] {
  const sources = folders.flatMap((folder) => findFiles(folder, /(?<!\.test)\.tsx?$/));
  const code = sources.map((file) => readFileSync(file, "utf8")).join("\n");
  const imports = code.matchAll(/(?:^import (?!type )(?:[^;"]* from )?|await import\()"((?:@[\w-]+\/)?\w[\w-]*)["/]/gm);
  return [...new Set([...imports].map(([, name]) => name))].filter((name) => name !== "electron");
}

test("the command line's notices name every package that its code imports or that it installs", () => {
  const imported = importedIn("electron", "shared/xml", "shared/describe", "shared/metadata");
  expect(imported).toEqual(expect.arrayContaining(["zod", "n3", "commander"]));
  const notices = noticesIn("node");
  expect([...imported, ...Object.keys(dependencies)].filter((name) => !notices.has(name))).toEqual([]);
  expect(notices.get("PRONOM")).toMatch(/The National Archives.*Open Government Licence.*Redistribution/s);
  expect(notices.get("web-ifc")).toMatch(/changed form.*Mozilla Public License/s);
});

test("the app's notices hold those, and the window's libraries and font, each with its terms", () => {
  const notices = noticesIn("renderer");
  const window = [...importedIn("renderer", "shared"), "@emotion/react"];
  expect([...window, ...noticesIn("node").keys()].filter((name) => !notices.has(name))).toEqual([]);
  expect(notices.get("@fontsource-variable/inter")).toContain("SIL OPEN FONT LICENSE");
  expect([...notices].filter(([, notice]) => !/copyright|©|Mozilla/i.test(notice))).toEqual([]);
});
