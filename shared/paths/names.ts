import { msg } from "../i18n";

type RenameReason = "not-utf8" | "forbidden" | "too-long" | "collision" | NameRule;

export const renameReasons: Record<RenameReason, string> = {
  "not-utf8": msg("The name is in an old encoding, not in UTF-8, so other systems cannot read it."),
  forbidden: msg("Windows cannot hold this name."),
  "too-long": msg("The name is too long for some drives."),
  collision: msg("Another file has this name, or one that differs only in case or accents."),
  percent: msg("BagIt tools disagree on how a percent sign is written. Archivematica refuses such a bag."),
  "not-plain": msg(
    "This archive system is only safe with plain letters and digits. A file of another name can lose its records: Archivematica renames it, and then skips its technical metadata without a word.",
  ),
  "deleted-on-ingest": msg("Archivematica deletes a file or folder of this name, and then fails the transfer."),
  reserved: msg("Archivematica gives this name a meaning of its own, and would not keep the file as an original."),
  "final-space": msg(
    "Tools that read the lists of this package cut a space off the end of a name, and then miss the file.",
  ),
  "mets-name": msg("E-ARK tools would take the file for the package's own METS document."),
};

/** What a profile may ask of names, beyond what every system needs. */
export type NameRule = "percent" | "not-plain" | "mets-name" | "deleted-on-ingest" | "reserved" | "final-space";

export interface Rename {
  from: string;
  to: string;
  reason: RenameReason;
}

/** One example for each reason that occurs. */
export function firstOfEachReason(renames: Rename[]): Rename[] {
  const seen = new Set<RenameReason>();
  return renames.filter(({ reason }) => !seen.has(reason) && seen.add(reason));
}

/** Leaves room for the endings of a file's records and previews within the usual 255 bytes. */
const longestNameBytes = 230;

/** What a name belongs to. */
type Bearer = "file" | "folder" | "top folder";

const repairs: Record<Exclude<RenameReason, "collision">, (name: string, bearer: Bearer) => string> = {
  // A byte that is not UTF-8 stands as a lone surrogate. Which letter it meant cannot be told.
  "not-utf8": (name) => name.replace(/[\udc80-\udcff]/gu, "_"),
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
  "deleted-on-ingest": (name, bearer) => {
    const visible = name.replace(/^\./, "_");
    return bearer === "file" ? visible.replace(/~$/, "_").replace(/^(Icon$|Thumbs(?=\.db$))/, "$1_") : visible;
  },
  reserved: (name, bearer) => {
    if (bearer === "top folder") return name.replace(/^(access|service|manualNormalization)$/, "$1_");
    return bearer === "file" && name === "processingMCP.xml" ? "processingMCP_.xml" : name;
  },
  "final-space": (name, bearer) => (bearer === "file" ? name.replace(/\s$/, "_") : name),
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
    const folder = from === "" ? "top folder" : "folder";
    const choices = [...below].map(([name, inside]): [string, Choice] => [
      name,
      repaired(name, inside.length > 0 ? folder : "file", rules),
    ]);
    makeDistinct(choices.map(([, choice]) => choice));
    for (const [name, choice] of choices) {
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

/** Numbers those members of one folder that a drive would take for the same. */
function makeDistinct(choices: Choice[]): void {
  const taken = new Set<string>();
  const lastCopy = new Map<string, number>();
  // A sound name has the first claim to itself.
  for (const choice of [...choices].sort((a, b) => Number(!!a.reason) - Number(!!b.reason))) {
    const wanted = foldedName(choice.name);
    const [stem, extension] = splitExtension(choice.name);
    while (taken.has(foldedName(choice.name))) {
      lastCopy.set(wanted, (lastCopy.get(wanted) ?? 1) + 1);
      choice.name = `${stem}_${lastCopy.get(wanted)}${extension}`;
      choice.reason ??= "collision";
    }
    taken.add(foldedName(choice.name));
  }
}

function repaired(name: string, bearer: Bearer, rules: NameRule[]): Choice {
  const choice: Choice = { name, reason: null };
  // A name that was cut has a new end, which may break a rule again.
  for (const rule of ["not-utf8", ...rules, "too-long", "forbidden", ...rules] as const) {
    const better = repairs[rule](choice.name, bearer);
    if (better !== choice.name) Object.assign(choice, { name: better, reason: choice.reason ?? rule });
  }
  return choice;
}

function splitExtension(name: string): [stem: string, extension: string] {
  const extension = /(?<=.)\.\w{1,10}$/.exec(name)?.[0] ?? "";
  return [name.slice(0, name.length - extension.length), extension];
}

const systemName =
  /^(\.DS_Store|\._.*|__MACOSX|\.Spotlight-V100|\.Trashes|\.fseventsd|Thumbs\.db|ehthumbs\.db|desktop\.ini|\$RECYCLE\.BIN|System Volume Information)$/i;

/** Whether a file or folder is one that file managers leave behind. */
export function isSystemFile(name: string): boolean {
  return systemName.test(name);
}

/** Bins, indexes and notes of systems, file servers and version control. Packages of the first release may hold them. */
const litterName =
  /^(\.Trash(-\d+)?|#recycle|@Recycle|RECYCLER|@eaDir|\.@__thumb|\.AppleDouble|\.git|\.svn|\.hg|Icon\r|\.localized|\.TemporaryItems|\.DocumentRevisions-V100|\.VolumeIcon\.icns|\.apdisk|\.dropbox\.cache|.+[:\uf03a]Zone\.Identifier)$/i;

/** Whether a file or folder is the system's and not the depositor's, and so is not taken into a deposit. */
export function isLitter(name: string): boolean {
  return isSystemFile(name) || litterName.test(name);
}
