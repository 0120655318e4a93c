import { readFileSync } from "node:fs";
import path from "node:path";
import { findingsByArea } from "../shared/formats/all-findings";
import type { FindingKind, FindingKinds } from "../shared/inspection/finding";
import { packageFindings } from "../shared/sip/findings";
import * as limits from "../shared/limits";

const escaped = (text: string): string => text.replace(/[<*]/g, "\\$&");

const fillers = new Set(["a", "an", "the", "is", "are", "has", "have", "s", "of", "to", "file", "model"]);

/** Whether a title says no more than its code, as "The file is empty" beside `empty-file`. */
function repeatsCode(title: string, code: string): boolean {
  const parts = code.split("-");
  const words = title.toLowerCase().match(/[\da-z]+/g) ?? [];
  return words.every((word) => fillers.has(word) || parts.includes(word));
}

function findingLine(code: string, { severity, layer, title }: FindingKind, advice?: string): string {
  const sentences = [repeatsCode(title, code) ? "" : `${title}.`, advice].filter(Boolean).join(" ");
  return `- \`${code}\` (${severity}, ${layer})${sentences && `: ${escaped(sentences)}`}`;
}

/** Advice that several codes share is printed once, above them. */
function findingLists(kinds: FindingKinds): string {
  const entries = Object.entries(kinds);
  const own: string[] = [];
  const shared: string[] = [];
  for (const advice of new Set(entries.map(([, kind]) => kind.advice))) {
    const group = entries.filter(([, kind]) => kind.advice === advice);
    if (group.length === 1) own.push(findingLine(...group[0], advice));
    else shared.push(`**${escaped(advice)}**`, group.map((entry) => findingLine(...entry)).join("\n"));
  }
  return [own.join("\n"), ...shared].filter(Boolean).join("\n\n");
}

function findingsPage(): string {
  const areas = Object.entries({ ...findingsByArea, "Packages (verify)": packageFindings });
  return `# Findings

Look a finding up here by its code, to learn what it means and what to do. \`datestone inspect\` prints the layer and the
code after each message, as in \`[container: e57-bad-checksum, 2 times]\`. A finding stands for all faults of one kind in
one file, with their count and the first five places. Its severity, which a [policy](policy.md) can change, is one of these:

- An **error** means that a rule of the format is broken, or bytes are damaged.
- A **warning** means that other programs may read the file differently, or that something is lost.
- A **suspicious** value is allowed, but is probably not what was meant.
- An **info** is merely worth recording.

Advice in bold holds for the whole list below it. \`npm run docs\` generates this page.

${areas.map(([area, kinds]) => `## ${area}\n\n${findingLists(kinds)}`).join("\n\n")}
`;
}

/** A limit is a number, or a pair of bounds. */
function spelled(name: string, value: unknown): string {
  if (typeof value !== "number") {
    return Object.values(value as object)
      .map((bound) => spelled(name, bound))
      .join(" to ");
  }
  if (/bytes$/i.test(name)) {
    if (value % 2 ** 30 === 0) return `${value / 2 ** 30} GiB`;
    if (value % 2 ** 20 === 0) return `${(value / 2 ** 20).toLocaleString("en")} MiB`;
    return `${value.toLocaleString("en")} bytes`;
  }
  if (value === Number.MAX_SAFE_INTEGER) return "2⁵³ − 1";
  if (value < 1e6) return value.toLocaleString("en");
  return value % 1e5 === 0 ? `${value / 1e6} million` : `about ${Math.round(value / 1e6)} million`;
}

function limitSentence(comment: string, name: string, value: unknown): string {
  const sentence = comment.replace(/\s*\n\s*\*?\s*/g, " ").trim();
  const figure = /\bN\b/;
  if (!figure.test(sentence)) throw new Error(`The comment on the limit ${name} needs an N where its figure goes.`);
  return escaped(sentence).replace(figure, `**${spelled(name, value)}**`);
}

function limitsPage(): string {
  const source = readFileSync(path.join(__dirname, "../shared/limits.ts"), "utf8");
  const sections = [...source.matchAll(/^\/\*\* (.+)\. \*\/\nexport const (\w+) = \{\n([^]*?)^\}/gm)].map(
    ([, title, exported, body]) => {
      const values = (limits as Record<string, Record<string, unknown>>)[exported];
      const lines = [...body.matchAll(/\/\*\*([^]*?)\*\/\s*(\w+):/g)].map(
        ([, comment, name]) => `- ${limitSentence(comment, name, values[name])}`,
      );
      return `## ${title}\n\n${lines.join("\n")}`;
    },
  );
  return `# Limits

Look here to see whether Datestone can take your files. Input past a limit is refused with a message that names the limit.
A limit on what is listed, sampled or drawn only cuts that short: a model that is too large to draw, for example, is still
checked and packed. An E57 file or a package may have any size and any number of points. \`npm run docs\` generates this page.

${sections.join("\n\n")}
`;
}

/** The pages of docs/ that follow from the code, by file name. */
export function generatedDocs(): Record<string, string> {
  return { "findings.md": findingsPage(), "limits.md": limitsPage() };
}
