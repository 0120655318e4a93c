import { ending, type PronomEntry, type Format } from "./format";

// prettier-ignore
const versions: Record<string, string> = {
  "1.0": "fmt/14", "1.1": "fmt/15", "1.2": "fmt/16", "1.3": "fmt/17",
  "1.4": "fmt/18", "1.5": "fmt/19", "1.6": "fmt/20", "1.7": "fmt/276", "2.0": "fmt/1129",
};

// prettier-ignore
const archivalLevels: Record<string, string> = {
  "1a": "fmt/95", "1b": "fmt/354", "2a": "fmt/476", "2b": "fmt/477", "2u": "fmt/478",
  "3a": "fmt/479", "3b": "fmt/480", "3u": "fmt/481", "4": "fmt/1910", "4e": "fmt/1911", "4f": "fmt/1912",
};

/** The PDF/A level that XMP metadata claims. */
function archivalEntry(text: string): PronomEntry | null {
  const part = /pdfaid:part(?:=["']|>)(\d)/.exec(text)?.[1] ?? "";
  const level = part + (/pdfaid:conformance(?:=["']|>)([A-Z])/.exec(text)?.[1].toLowerCase() ?? "");
  return level in archivalLevels ? [archivalLevels[level], level, "Acrobat PDF/A - Portable Document Format"] : null;
}

function plainEntry(version: string): PronomEntry {
  const name = `${version.startsWith("1") ? "Acrobat " : ""}PDF ${version} - Portable Document Format`;
  return [versions[version] ?? null, version, name];
}

export const pdf: Format = {
  name: "Portable Document Format",
  label: "PDF",
  mimeType: "application/pdf",
  extensions: ["pdf", "ai"],
  match: ({ head, tail, extension }) => {
    // Readers accept bytes before the header; a text that merely quotes one must not count.
    const header = /%PDF-(\d\.\d)/.exec(head.slice(0, extension === "pdf" ? 1032 : 12));
    if (!header) return null;
    const entry = archivalEntry(head) ?? archivalEntry(tail) ?? plainEntry(header[1]);
    return ending(entry, tail.includes("%%EOF"), header.index === 0 && tail.slice(-1029).includes("%%EOF"));
  },
};
