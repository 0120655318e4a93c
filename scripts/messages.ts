import { readFileSync } from "node:fs";
import ts from "typescript";
import heritage from "../assets/policies/heritage.json";
import lenient from "../assets/policies/lenient.json";
import strict from "../assets/policies/strict.json";
import { findingKinds } from "../shared/formats/all-findings";
import { packageFindings } from "../shared/sip/findings";
import { findFiles } from "./lib/project.mjs";

/** Which arguments of which functions are texts for translation. A Failure's is its advice. */
const textArguments: Record<string, number[]> = {
  t: [0],
  msg: [0],
  phrase: [0],
  tn: [1, 2],
  plural: [1, 2],
  Failure: [2],
};

function literalsIn(node: ts.Node | undefined): string[] {
  if (!node) return [];
  if (ts.isConditionalExpression(node)) return [...literalsIn(node.whenTrue), ...literalsIn(node.whenFalse)];
  return ts.isStringLiteralLike(node) ? [node.text] : [];
}

function textsIn(file: string): string[] {
  const texts: string[] = [];
  const visit = (node: ts.Node): void => {
    if ((ts.isCallExpression(node) || ts.isNewExpression(node)) && ts.isIdentifier(node.expression)) {
      const name = node.expression.text;
      for (const at of Object.hasOwn(textArguments, name) ? textArguments[name] : [])
        texts.push(...literalsIn(node.arguments?.[at]));
    }
    ts.forEachChild(node, visit);
  };
  const source = ts.createSourceFile(file, readFileSync(file, "utf8"), ts.ScriptTarget.Latest);
  visit(source);
  return texts;
}

/** Every English text that the window can show, in the order of the code. */
export function textsToTranslate(): string[] {
  const sources = ["renderer", "shared", "electron/main", "electron/engine"].flatMap((folder) =>
    findFiles(folder, /(?<!\.test|\.generated)\.tsx?$/).sort(),
  );
  const findings = Object.values({ ...findingKinds, ...packageFindings }).flatMap(({ title, advice }) => [
    title,
    advice,
  ]);
  const policies = [lenient, strict, heritage].flatMap(({ name, description }) => [name, description]);
  return [...new Set([...sources.flatMap(textsIn), ...findings, ...policies])].filter(Boolean);
}
