// Files that an office's folder collects and an archive does not need: lock files, backups and duplicates.
import { baseName, foldedName, folderOf } from "../paths";
import type { Deposit, DepositFile } from "./deposit";

export const needlessKinds = ["duplicate", "lock-file", "backup"] as const;
export type NeedlessKind = (typeof needlessKinds)[number];

interface NeedlessFile {
  file: DepositFile;
  reason: NeedlessKind;
  /** The path of the copy that stays. */
  duplicateOf?: string;
}

export interface NeedlessFiles {
  needless: NeedlessFile[];
  /** Backups whose original is absent, damaged or empty. Each may be all that is left of it. */
  soleBackups: DepositFile[];
}

/**
 * Office and SolidWorks (~$), LibreOffice (.~lock.), Emacs (.#), AutoCAD (dwl), Archicad and Vectorworks (lck),
 * Rhino (rhl), InDesign (idlk) and Access (ldb, laccdb).
 */
const lockName = /^(~\$.|\.~lock\..+#$|\.#.)|.\.(dwl2?|lck|rhl|idlk|ldb|laccdb)$/i;

/** A lock file says who has a file open, and no more. A larger file of such a name is something else. */
const largestLockBytes = 8192;

/** Each gives the names that the original of a backup may have. */
const backupNames: [name: RegExp, originals: string[]][] = [
  // AutoCAD's, and those of any program that adds an ending.
  [/^(.+)\.(?:bak|bk\d)$/, ["$1", "$1.dwg", "$1.dxf", "$1.dwt", "$1.dgn"]],
  [/^(.+)(?:\.backup|\.old|\.orig|\.~\d+~|~)$/, ["$1"]],
  [/^(.+?)(?:_\d+){2,3}(?:\.\w+)?\.sv\$$/, ["$1.dwg"]],
  // Revit, Archicad, SketchUp, Rhino, Blender, FreeCAD and Vectorworks.
  [/^(.+)\.\d{4}\.(rvt|rfa|rte|rft)$/, ["$1.$2"]],
  [/^(.+)\.bpn$/, ["$1.pln", "$1.pla"]],
  [/^(.+)(?:\.skb|~\.skp)$/, ["$1.skp"]],
  [/^(.+\.3dm)bak$/, ["$1"]],
  [/^(.+\.(?:blend|fcstd))\d+$/, ["$1"]],
  [/^(.+)\.\d{8}-\d{6}\.fcbak$/, ["$1.fcstd"]],
  [/^(.+)[- ]backup[- ][\d- ]+\.vwx$/, ["$1.vwx"]],
  // Word and Excel put a few words in the user's language before the name.
  [/^(?:(?:backup of|sicherungskopie von) )?(.+)\.wbk$/, ["$1.docx", "$1.doc"]],
  [/^(?:(?:backup of|sicherungskopie von) )?(.+)\.xlk$/, ["$1.xlsx", "$1.xls"]],
];

/** Spares nearly every file the whole table. */
const backupEnding = /(bak|bk\d?|backup|old|orig|~|\$|\.r[vft][tae]|bpn|sk[bp]|\d|vwx|xlk)$/i;

/** Programs keep backups beside their file, or in a folder such as these. */
const backupFolder = /(^|\/)[^/]*(backup|sicherung)[^/]*$/i;

/** What file managers add to the name of a copy, in the languages that they commonly speak. */
const copyMark = /(?<!\p{L})(copy|kopie|copie|copia|cópia|kopia|kopi|másolat|копия)(?!\p{L})|\(\d+\)/iu;
const sideFolder = /(^|\/)[_\W\d]*(old|alt|oud|ancien|archie?[vf]e?|backups?|te?mp|superseded)[_\W\d]*\//i;

/** Files that have not been read yet are no duplicates, and do not vouch for a backup. */
export function needlessFiles(deposit: Deposit): NeedlessFiles {
  const needless: NeedlessFile[] = [];
  const backups = new Map<DepositFile, string[]>();
  const others: DepositFile[] = [];
  for (const file of deposit.files) {
    const name = baseName(file.path);
    const originals = originalsOf(name);
    if (lockName.test(name) && file.bytes <= largestLockBytes) needless.push({ file, reason: "lock-file" });
    else if (originals) backups.set(file, originals);
    else if (file.bytes > 0 && file.inspection && file.inspection.status !== "damaged") others.push(file);
  }

  const soleBackups: DepositFile[] = [];
  const sound = new Set(backups.size > 0 ? others.map(({ path }) => path.toLowerCase()) : []);
  for (const [file, names] of backups) {
    const folder = folderOf(file.path).toLowerCase();
    const folders = backupFolder.test(folder) ? [folder, folderOf(folder)] : [folder];
    const places = folders.flatMap((place) => names.map((name) => (place ? `${place}/${name}` : name)));
    if (places.some((place) => sound.has(place))) needless.push({ file, reason: "backup" });
    else soleBackups.push(file);
  }
  return { needless: [...duplicatesAmong(others, deposit), ...needless], soleBackups };
}

/** In lower case. Null if the name is not a backup's. */
function originalsOf(name: string): string[] | null {
  if (!backupEnding.test(name)) return null;
  const lower = name.toLowerCase();
  const [pattern, originals] = backupNames.find(([each]) => each.test(lower)) ?? [];
  return pattern && originals ? originals.map((original) => lower.replace(pattern, original)) : null;
}

function duplicatesAmong(files: DepositFile[], deposit: Deposit): NeedlessFile[] {
  const first = new Map<string | undefined, DepositFile>();
  const copies = new Map<DepositFile, DepositFile[]>();
  for (const file of files) {
    const earlier = first.get(file.inspection?.sha256);
    if (!earlier) first.set(file.inspection?.sha256, file);
    else if (copies.has(earlier)) copies.get(earlier)?.push(file);
    else copies.set(earlier, [earlier, file]);
  }
  if (copies.size === 0) return [];
  const linked = linkedFiles(deposit);
  const companions = companionsAmong(deposit.files);
  return [...copies.values()].flatMap((same) => {
    const ranked = same.map((file) => ({ file, flaws: [Number(!linked.has(file.id)), ...flawsOf(file.path)] }));
    ranked.sort((a, b) => a.flaws.map((flaw, at) => flaw - b.flaws[at]).find(Boolean) ?? 0);
    const [original, ...rest] = ranked.map(({ file }) => file);
    return rest
      .filter((file) => !companions.has(file))
      .map((file) => ({ file, reason: "duplicate", duplicateOf: original.path }));
  });
}

/** The gravest first. */
function flawsOf(path: string): number[] {
  const name = baseName(path);
  return [copyMark.test(path), sideFolder.test(path), !name.includes("."), name.length, path.length].map(Number);
}

/** Of two copies, the one that a person has worked with stays. */
function linkedFiles({ relations, alignments, measurements = [] }: Deposit): Set<string> {
  return new Set([
    ...relations.flatMap(({ from, to }) => [from, to]),
    ...alignments.flatMap(({ scan, model }) => [scan.fileId, model.fileId]),
    ...measurements.flatMap(({ from, to }) => [from.fileId, to.fileId]),
  ]);
}

const companionEnding = /\.(prj|cpg|shx|dbf|qpj|tfw|jgw|pgw|wld|mtl|xmp)$/i;

/** A shapefile's .prj and its like are found by their name, so each set needs its own however alike they are. */
function companionsAmong(files: DepositFile[]): Set<DepositFile> {
  const stem = ({ path }: DepositFile): string => foldedName(path.replace(/\.[^./]*$/, ""));
  const companions = files.filter(({ path }) => companionEnding.test(path));
  if (companions.length === 0) return new Set();
  const stems = new Set(files.filter(({ path }) => !companionEnding.test(path)).map(stem));
  return new Set(companions.filter((file) => stems.has(stem(file))));
}
