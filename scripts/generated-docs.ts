import { readFileSync } from "node:fs";
import path from "node:path";
import { findingsByArea } from "../shared/formats/all-findings";
import { packageFindings } from "../shared/sip/findings";
import * as limits from "../shared/limits";

const table = (headings: string[], rows: string[][]): string =>
  [headings, headings.map(() => "---"), ...rows]
    .map((cells) => `| ${cells.map((cell) => cell.replace(/[|<*]/g, "\\$&")).join(" | ")} |`)
    .join("\n");

function findingsPage(): string {
  const sections = Object.entries({ ...findingsByArea, "Packages (verify)": packageFindings }).map(([area, kinds]) => {
    const rows = Object.entries(kinds).map(([code, { severity, layer, title, advice }]) => [
      `\`${code}\``,
      severity,
      layer,
      title,
      advice,
    ]);
    return `## ${area}\n\n${table(["Code", "Severity", "Layer", "Meaning", "Advice"], rows)}`;
  });
  return `# Findings

Generated from the code by \`npm run docs\`. A finding stands for all faults of one kind in one file, with their count
and the first few places. A [policy](policy.md) can change its severity.

| Severity | Means |
| --- | --- |
| error | A rule of the format is broken, or bytes are damaged |
| warning | It can be read, but other programs may read it differently, or something is lost |
| suspicious | It is allowed, but is probably not what was meant |
| info | It is worth recording |

${sections.join("\n\n")}
`;
}

function spelled(name: string, value: unknown): string {
  if (typeof value !== "number")
    return Object.values(value as object)
      .map((bound) => spelled(name, bound))
      .join(" to ");
  if (!/bytes$/i.test(name) || value % 2 ** 20 !== 0) return value.toLocaleString("en");
  return value % 2 ** 30 === 0 ? `${value / 2 ** 30} GiB` : `${(value / 2 ** 20).toLocaleString("en")} MiB`;
}

function limitsPage(): string {
  const source = readFileSync(path.join(__dirname, "../shared/limits.ts"), "utf8");
  const sections = [...source.matchAll(/^\/\*\* (.+)\. \*\/\nexport const (\w+) = \{\n([^]*?)^\}/gm)].map(
    ([, title, table_, body]) => {
      const values = (limits as Record<string, Record<string, unknown>>)[table_];
      const rows = [...body.matchAll(/\/\*\*([^]*?)\*\/\s*(\w+):/g)].map(([, text, name]) => [
        text.replace(/\s*\n\s*\*?\s*/g, " ").trim(),
        spelled(name, values[name]),
      ]);
      return `## ${title}\n\n${table(["What", "Limit"], rows)}`;
    },
  );
  return `# Limits

Generated from [shared/limits.ts](../shared/limits.ts) by \`npm run docs\`. Input past a limit is refused with a message
that names it; a limit on what is listed, sampled or drawn cuts that short instead. There is no limit on the size of an
E57 file or of a package.

${sections.join("\n\n")}
`;
}

/** The pages of docs/ that follow from the code, by file name. */
export function generatedDocs(): Record<string, string> {
  return { "findings.md": findingsPage(), "limits.md": limitsPage() };
}
