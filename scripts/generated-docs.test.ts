import path from "node:path";
import { expect, test } from "vitest";
import { generatedDocs } from "./generated-docs";
import { textAt } from "./testing/packages";

const docs = path.join(__dirname, "../docs");

test.each(Object.entries(generatedDocs()))("docs/%s is what `npm run docs` writes", (name, text) => {
  expect(textAt(docs, name)).toBe(text);
});
