import js from "@eslint/js";
import reactHooks from "eslint-plugin-react-hooks";
import globals from "globals";
import typescript from "typescript-eslint";
import { folderRule } from "./scripts/lib/folders.mjs";

const tests = ["**/*.test.ts", "e2e/**"];
const node = { group: ["node:*"], message: "Only electron/ may use Node; take a ByteSource or make an engine call." };
const electron = { regex: "^electron$", allowTypeImports: true, message: "The command line runs on plain Node." };
const interfaceLibraries = { regex: "^(react|react-dom|zustand|@mui)(/|$)", message: "This belongs in renderer/." };
const tier = (...folders) => ({
  regex: `^(\\.\\./)+(${folders.join("|")})/`,
  message: "Imports point one way: see docs/dev/architecture.md.",
});
const ban = (files, patterns) => ({
  files,
  ignores: tests,
  rules: { "no-restricted-imports": ["error", { patterns }] },
});

/** What only reads, or writes to a file that the file-system layer has opened. */
const readingOnly = {
  regex: "^(node:)?fs(/promises)?$",
  allowImportNamePattern:
    "^((access|close|exists|f?stat|lstat|statfs|read(dir|link|File)?)(Sync)?|writeSync|constants|createReadStream)$",
  allowTypeImports: true,
  message:
    "Write through electron/engine/io, which knows what Windows and macOS refuse. For realpath use realLocation.",
};

export default typescript.config(
  { ignores: ["dist", "release", ".cache", "test-results", "**/*.generated.ts"] },
  js.configs.recommended,
  typescript.configs.strict,
  {
    rules: {
      eqeqeq: "error",
      "@typescript-eslint/consistent-type-imports": ["error", { disallowTypeAnnotations: false }],
      "@typescript-eslint/no-unused-vars": ["error", { argsIgnorePattern: "^_", ignoreRestSiblings: true }],
    },
  },
  {
    files: ["**/*.ts", "**/*.tsx"],
    ignores: tests,
    rules: { "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }] },
  },
  { files: tests, rules: { "@typescript-eslint/no-non-null-assertion": "off" } },
  { files: ["**/*.mjs", "**/*.cjs"], languageOptions: { globals: globals.node } },
  // AssemblyScript has no ===, and its 64-bit literals are exact.
  { files: ["**/kernels/**"], rules: { eqeqeq: "off", "no-loss-of-precision": "off" } },
  {
    files: ["renderer/**"],
    plugins: { "react-hooks": reactHooks },
    rules: { "react-hooks/rules-of-hooks": "error", "react-hooks/exhaustive-deps": "error" },
  },
  {
    files: ["shared/**"],
    ignores: tests,
    rules: { "no-restricted-globals": ["error", "self", "fetch", "navigator", "postMessage", "location", "crypto"] },
  },
  {
    files: ["shared/**", "electron/**", "renderer/**"],
    ignores: [...tests, "**/kernels/**"],
    plugins: { datestone: { rules: { folders: folderRule } } },
    rules: { "datestone/folders": "error" },
  },
  {
    files: ["electron/**"],
    ignores: [...tests, "electron/engine/io/file-system.ts"],
    rules: {
      "@typescript-eslint/no-restricted-imports": ["error", { patterns: [readingOnly] }],
      "no-restricted-syntax": [
        "error",
        { selector: "ImportExpression[source.value=/^(node:)?fs(.promises)?$/]", message: readingOnly.message },
      ],
    },
  },
  ban(["shared/**"], [node, electron, interfaceLibraries, tier("electron", "renderer", "scripts", "bench")]),
  ban(["renderer/**"], [node, electron, tier("electron", "scripts", "bench")]),
  ban(["renderer/viewer/scene/**"], [node, electron, interfaceLibraries, tier("electron", "scripts", "bench")]),
  ban(["electron/**"], [interfaceLibraries, tier("renderer", "scripts", "bench")]),
  ban(["electron/cli/**"], [electron, interfaceLibraries, tier("renderer", "main", "scripts", "bench")]),
  ban(["electron/engine/**"], [electron, interfaceLibraries, tier("renderer", "main", "cli", "scripts", "bench")]),
);
