import { msg } from "../i18n/message";

type RenameReason = "forbidden" | "too-long" | "collision" | NameRule;

export const renameReasons: Record<RenameReason, string> = {
  forbidden: msg("Windows cannot hold this name."),
  "too-long": msg("The name is too long for some drives."),
  collision: msg("Another file has this name, or one that differs only in case or accents."),
  percent: msg("BagIt tools disagree on how a percent sign is written."),
  "not-plain": msg("This archive system is only safe with plain letters and digits."),
  "mets-name": msg("E-ARK tools would take the file for the package's own METS document."),
};

/** What a profile may ask of names, beyond what every system needs. */
export type NameRule = "percent" | "not-plain" | "mets-name";

export interface Rename {
  from: string;
  to: string;
  reason: RenameReason;
}

/** Leaves room for the endings of a file's records and previews within the usual 255 bytes. */
const longestNameBytes = 230;

const repairs: Record<NameRule | "forbidden" | "too-long", (name: string) => string> = {
  forbidden: (name) =>
    name
      // eslint-disable-next-line no-control-regex
      .replace(/[<>:"\\|?*\u0000-\u001f\u007f\u0085\u2028\u2029\ud800-\udfff\ufffe\uffff]|[. ]$/gu, "_")
      .replace(/^(con|prn|aux|nul|com[1-9¹²³]|lpt[1-9¹²³])(?= *(\.|$))/i, "$1_") || "_",
  percent: (name) => name.replaceAll("%", "_"),
  "not-plain": (name) =>
    name
      .normalize("NFD")
      .replace(/\p{M}/gu, "")
      .replaceAll("ß", "ss")
      .replace(/[^\w.()-]/gu, "_"),
  "mets-name": (name) => (name === "METS.xml" ? "METS_original.xml" : name),
  "too-long": (name) => {
    if (name.length * 3 <= longestNameBytes) return name;
    const [stem, extension] = splitExtension(name);
    const letters = [...stem].slice(0, longestNameBytes);
    while (new TextEncoder().encode(letters.join("") + extension).length > longestNameBytes) letters.pop();
    return letters.join("") + extension;
  },
};

/** Equal for names that Windows or macOS would take for the same. */
export function foldedName(name: string): string {
  return name.normalize("NFC").toUpperCase().toLowerCase();
}

/** The renames after which every path can be unpacked on any system, and meets `rules`. Sound names stay. */
export function planRenames(paths: string[], rules: NameRule[]): Rename[] {
  const renames: Rename[] = [];
  const walk = (members: string[][], from: string, to: string, inherited: RenameReason | null): void => {
    const below = new Map<string, string[][]>();
    for (const [name, ...rest] of members) {
      const group = below.get(name) ?? [];
      below.set(name, group);
      if (rest.length > 0) group.push(rest);
    }
    for (const [name, choice] of chooseNames([...below.keys()], rules)) {
      const reason = choice.reason ?? inherited;
      const group = below.get(name) ?? [];
      if (group.length > 0) walk(group, `${from}${name}/`, `${to}${choice.name}/`, reason);
      else if (reason) renames.push({ from: from + name, to: to + choice.name, reason });
    }
  };
  const split = paths.map((path) => path.split("/"));
  walk(split, "", "", null);
  return renames;
}

interface Choice {
  name: string;
  reason: RenameReason | null;
}

/** Names for the members of one folder. */
function chooseNames(names: string[], rules: NameRule[]): [string, Choice][] {
  const choices = names.map((name): [string, Choice] => [name, repaired(name, rules)]);
  const taken = new Set<string>();
  const lastCopy = new Map<string, number>();
  // A sound name has the first claim to itself.
  for (const [, choice] of [...choices].sort(([, a], [, b]) => Number(!!a.reason) - Number(!!b.reason))) {
    const wanted = foldedName(choice.name);
    const [stem, extension] = splitExtension(choice.name);
    while (taken.has(foldedName(choice.name))) {
      lastCopy.set(wanted, (lastCopy.get(wanted) ?? 1) + 1);
      choice.name = `${stem}_${lastCopy.get(wanted)}${extension}`;
      choice.reason ??= "collision";
    }
    taken.add(foldedName(choice.name));
  }
  return choices;
}

function repaired(name: string, rules: NameRule[]): Choice {
  const choice: Choice = { name, reason: null };
  for (const rule of [...rules, "too-long", "forbidden"] as const) {
    const better = repairs[rule](choice.name);
    if (better !== choice.name) Object.assign(choice, { name: better, reason: choice.reason ?? rule });
  }
  return choice;
}

function splitExtension(name: string): [stem: string, extension: string] {
  const extension = /(?<=.)\.\w{1,10}$/.exec(name)?.[0] ?? "";
  return [name.slice(0, name.length - extension.length), extension];
}
