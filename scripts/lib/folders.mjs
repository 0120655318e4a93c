// The order of the folders in shared/ and in the engine, and the lint rule that holds it.
import path from "node:path";
import { root } from "./project.mjs";

/** A folder may import only from those on the lines below its own. CONTRIBUTING.md says what each is for. */
export const folderOrder = {
  shared: [
    "contract",
    "catalogue",
    "sip",
    "review sample",
    "describe compare preview alignment survey",
    "metadata",
    "deposit",
    "formats",
    "documents",
    "e57 ifc identify",
    "cloud model",
    "inspection",
    "geo",
    "xml paths geometry",
    "io",
    "i18n limits product",
  ],
  "electron/engine": [
    "host",
    "workspace export review",
    "catalogue",
    "sip",
    "compare survey",
    "inspection cloud model preview show describe sample",
    "formats deposit",
    "e57 ifc",
    "containers cache places",
    "io",
  ],
};

/**
 * Tells the bundlers that loading these files does nothing by itself. An import through a folder's index.ts then costs
 * only what it names, and a command still loads only what it uses.
 */
export const treeshake = {
  /** @type {(id: string) => boolean | undefined} */
  moduleSideEffects: (id) => (placeOf(id) ? false : undefined),
};

/**
 * A folder that is not listed is that of a further format, and stands beside e57.
 * @param {string} file
 * @returns {{ tree: string, folder: string, line: number, isEntry: boolean } | null}
 */
function placeOf(file) {
  const relative = path.relative(root, file).replaceAll(path.sep, "/");
  const [tree, lines] = Object.entries(folderOrder).find(([name]) => relative.startsWith(`${name}/`)) ?? [];
  if (!tree || !lines) return null;
  const [first, ...inner] = relative.slice(tree.length + 1).split("/");
  const folder = first.replace(/\.ts$/, "");
  const lineOf = (/** @type {string} */ name) => lines.findIndex((line) => line.split(" ").includes(name));
  return { tree, folder, line: lineOf(folder) < 0 ? lineOf("e57") : lineOf(folder), isEntry: inner.length === 0 };
}

/** @type {import("eslint").Rule.RuleModule} */
export const folderRule = {
  meta: { type: "problem", schema: [] },
  create(context) {
    const own = placeOf(context.filename);
    /** @type {(node: any) => void} */
    const check = (node) => {
      const source = node.source?.value;
      if (typeof source !== "string" || !source.startsWith(".")) return;
      const target = placeOf(path.resolve(path.dirname(context.filename), source));
      if (!target || (target.tree === own?.tree && target.folder === own.folder)) return;
      if (target.tree === own?.tree && target.line <= own.line) {
        context.report({
          node,
          message: `${own.folder} may not import ${target.folder}: see scripts/lib/folders.mjs.`,
        });
      }
      // What is loaded on first use names its file, so that it becomes a chunk of its own.
      if (!target.isEntry && node.type !== "ImportExpression") {
        context.report({ node, message: `Import from ${target.tree}/${target.folder}, whose index.ts is its way in.` });
      }
    };
    return { ImportDeclaration: check, ImportExpression: check, ExportNamedDeclaration: check };
  },
};
