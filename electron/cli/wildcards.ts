import { existsSync, readdirSync } from "node:fs";
import path from "node:path";
import { isLitter } from "../../shared/paths";
import { errorCode, fileFailure } from "../engine/io";

const wildcard = /[*?]/;

/**
 * The paths that fit `*` and `?`, as Windows understands them: in any case, and with brackets as plain letters. A
 * pattern that fits nothing comes back as it is, to be reported as missing.
 */
export function expandWildcards(given: string): string[] {
  // The root is set aside, since that of a long path holds a question mark.
  const { root } = path.parse(given);
  const rest = given.slice(root.length);
  if (!wildcard.test(rest)) return [given];
  const parts = rest.split(/[\\/]/).filter(Boolean);
  let found = [root];
  for (const [index, part] of parts.entries()) {
    const ending = index < parts.length - 1 || /[\\/]$/.test(rest) ? path.sep : "";
    found = found.flatMap((folder) => namesFitting(part, folder).map((name) => folder + name + ending));
  }
  return found.length > 0 ? found : [given];
}

function namesFitting(part: string, folder: string): string[] {
  if (!wildcard.test(part)) return existsSync(folder + part) ? [part] : [];
  const pattern = patternOf(part);
  return namesIn(folder)
    .filter((name) => pattern.test(name) && !isLitter(name))
    .sort();
}

function patternOf(part: string): RegExp {
  const source = (text: string): string =>
    text
      .replace(/[$()+.[\]^{|}]/g, "\\$&")
      .replaceAll("?", ".")
      .replace(/\*+/g, ".*");
  // As in cmd, *.* also fits a name without an extension.
  return new RegExp(part.endsWith(".*") ? `^${source(part.slice(0, -2))}(\\..*)?$` : `^${source(part)}$`, "isu");
}

/** A folder that cannot be read is an error, or its files would be missing without a word. */
function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder || ".");
  } catch (error) {
    if (["ENOENT", "ENOTDIR"].includes(errorCode(error) ?? "")) return [];
    throw fileFailure(error, "read", folder || ".");
  }
}
