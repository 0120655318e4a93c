// npx tsx scripts/generate-ifc-tables.ts FOLDER
// Compiles each NAME.exp in the folder into assets/ifc/NAME.json.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { compileExpress } from "./express/compile";

const folder = process.argv[2];
if (!folder) throw new Error("Name the folder that holds the EXPRESS schemas.");
for (const file of readdirSync(folder).filter((name) => name.endsWith(".exp"))) {
  const table = compileExpress(readFileSync(path.join(folder, file), "utf8"));
  const target = path.resolve(__dirname, "../assets/ifc", file.replace(/exp$/, "json"));
  writeFileSync(target, `${JSON.stringify(table, null, "\t").replaceAll("\t", "")}\n`);
  console.log(`${file}: ${table.entities.length} entities, ${table.types.length} types`);
}
