import { existsSync, readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";

const root = path.join(__dirname, "..");

const markdownIn = (names: string[]): string[] => names.filter((name) => name.endsWith(".md"));
const docs = readdirSync(path.join(root, "docs"), { recursive: true, encoding: "utf8" });
const pages = [...markdownIn(readdirSync(root)), ...markdownIn(docs).map((name) => path.join("docs", name))];

/** A page without its blocks of code, in which `#` begins a comment and no heading. */
function proseOf(page: string): string {
  return readFileSync(page, "utf8").replace(/^```[^]*?^```/gm, "");
}

/** The anchors that GitHub makes of a page's headings. */
function anchorsOf(page: string): string[] {
  return [...proseOf(page).matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N}_ -]/gu, "")
      .replaceAll(" ", "-"),
  );
}

function linksOf(page: string): string[] {
  return [...proseOf(page).matchAll(/\]\((?!https?:)([^)]*)\)/g)].map(([, link]) => link);
}

function resolved(page: string, link: string): { target: string; anchor?: string } {
  const [file, anchor] = link.split("#");
  return { target: file ? path.resolve(path.dirname(page), file) : page, anchor };
}

test.each(pages)("every link in %s leads to a file, and to a heading in it", (name) => {
  const page = path.join(root, name);
  const broken = linksOf(page).filter((link) => {
    const { target, anchor } = resolved(page, link);
    return !existsSync(target) || (anchor !== undefined && !anchorsOf(target).includes(anchor));
  });
  expect(broken).toEqual([]);
});

test("the README links to every page of the manual", () => {
  const readme = path.join(root, "README.md");
  const linked = linksOf(readme).map((link) => path.relative(root, resolved(readme, link).target));
  expect(pages.filter((name) => name.startsWith("docs") && !linked.includes(name))).toEqual([]);
});
