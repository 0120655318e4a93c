// npx tsx scripts/generate-pronom-table.ts FOLDER
// Compiles DROID's two signature files in the folder into assets/pronom/registry.json.
import { writeFileSync } from "node:fs";
import path from "node:path";
import { compileRegistry } from "./pronom/compile";
import { readSignatureFiles } from "./pronom/signature-files";

const folder = process.argv[2];
if (!folder) throw new Error("Name the folder that holds DROID's binary and container signature files.");
const { credit, formats } = compileRegistry(readSignatureFiles(folder));
// A line for each format, so that a new release of PRONOM gives a diff that can be read.
const lines = formats.map((format) => JSON.stringify(format)).join(",\n");
writeFileSync(
  path.resolve(__dirname, "../assets/pronom/registry.json"),
  `{"credit":${JSON.stringify(credit)},"formats":[\n${lines}\n]}\n`,
);
console.log(`${formats.length} formats`);
