import { existsSync, readdirSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { generatedDocs } from "./generated-docs";
import { textAt } from "./testing/packages";

const docs = path.join(__dirname, "../docs");

test.each(Object.entries(generatedDocs()))("docs/%s is what `npm run docs` writes", (name, text) => {
  expect(textAt(docs, name)).toBe(text);
});

test("every link in the manual leads to a file, and to a heading in it", () => {
  const pages = ["../README.md", ...readdirSync(docs).filter((name) => name.endsWith(".md"))].map((name) =>
    path.join(docs, name),
  );
  const anchorsOf = (page: string) =>
    [...textAt(page).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, "")
        .replaceAll(" ", "-"),
    );
  const broken = pages.flatMap((page) =>
    [...textAt(page).matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g)]
      .filter(([, file, anchor]) => {
        const target = file ? path.resolve(path.dirname(page), file) : page;
        return !existsSync(target) || (anchor !== "" && !anchorsOf(target).includes(anchor));
      })
      .map(([link]) => `${path.basename(page)} ${link}`),
  );
  expect(broken).toEqual([]);
});
