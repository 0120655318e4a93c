// Readers word their findings and failures in English, with the values in place, and deposits store them so. The
// catalogue holds each such wording as a pattern, which shared/i18n/particulars.ts finds again in the finished text.
import ts from "typescript";

/** The code whose sentences reach the window. */
const speakers = [
  /shared\/e57\/(binary|document|validation|report|reader)/,
  /shared\/(ifc\/(?!schema|kernels)|identify\/(identify|scans)|xml\/|io\/|deposit\/|sip\/(verify|record)\/)/,
  /shared\/(describe\/(import(?!\/from-options)|sheet(?!\/template))|cloud\/(quality|alignment)|catalogue\/(datasets|foreign))\//,
  /shared\/(metadata\/technical|compare\/(xcdl|compare|record)|catalogue\/sparql[\w-]*)\.ts/,
  /electron\/engine\/(?!packaging\/(pack|answers)|describe\/apply)/,
];

/** Two words in a row, or a word beside a value, and nothing that marks it as code, markup or a list of words. */
const prose = /[A-Za-z]{2,}:? ["'#(]?([a-z]{2}|\{\d)|\} [a-z]{2}/;
const code = /^[<\n ]*<[\w?!]+[ :][^{]|\\|PREFIX|=>|\n {2}/;

function patternOf(node: ts.Node): string | null {
  if (ts.isStringLiteralLike(node)) return node.text;
  if (!ts.isTemplateExpression(node)) return null;
  return node.head.text + node.templateSpans.map(({ literal }, i) => `{${i}}${literal.text}`).join("");
}

/** A plain Error is a fault of ours, and is reported as it stands. */
function isForProgrammers(node: ts.Node): boolean {
  return ts.isNewExpression(node) && ts.isIdentifier(node.expression) && node.expression.text === "Error";
}

export function particularsIn(source: ts.SourceFile): string[] {
  if (!speakers.some((speaker) => speaker.test(source.fileName.replaceAll("\\", "/")))) return [];
  const patterns: string[] = [];
  const visit = (node: ts.Node): void => {
    if (isForProgrammers(node) || ts.isLiteralTypeNode(node)) return;
    const pattern = patternOf(node);
    if (pattern && prose.test(pattern) && !code.test(pattern)) patterns.push(pattern);
    ts.forEachChild(node, visit);
  };
  visit(source);
  return patterns;
}

/** Single words, and wordings that the code puts together from pieces which German needs in another order. */
export const piecedParticulars: string[] = [
  "Cannot read {0}: {1}.",
  "Cannot write {0}: {1}.",
  "{0} is a web page.",
  "{0} is JSON.",
  "{0} point",
  "{0} points",
  "{0} value",
  "{0} values",
  "{0} page",
  "{0} pages",
  "Image {0}",
  'Image {0} ("{1}")',
  'Scan {0} ("{1}")',
  "{0} and no {1}",
  "{0} or {1}",
  "{0}, at bytes {1} to {2}: {3}",
  "has lost the XML that lists its scans ({0})",
  "has lost part of the XML that lists its scans ({0})",
  "has a header that puts past the end of the file the XML that lists its scans ({0})",
  "has a header that puts past the end of the file part of the XML that lists its scans ({0})",
  "Further faults of this kind, such as: {0}",
  "a list",
  "a string",
  "a binary",
  "a classification",
  "a material",
  "any",
  "characters",
  "guid",
  "header",
  "images",
  "members",
  "model",
  "noise",
  "not ",
  "number",
  "rotation",
  "scan",
  "scans",
  "translation",
  "{0} and {1}",
  "above {0}",
  "below {0}",
  "a classification {0}",
  "the header, {0}",
];
