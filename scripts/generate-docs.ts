// npm run docs
import { writeFileSync } from "node:fs";
import path from "node:path";
import { generatedDocs } from "./generated-docs";

for (const [name, text] of Object.entries(generatedDocs())) writeFileSync(path.join(__dirname, "../docs", name), text);
