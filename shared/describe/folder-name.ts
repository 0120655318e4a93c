import type { DepositFile } from "../deposit";
import { msg } from "../i18n";
import { isMadeOfFormWords, isScrambled, lettersOf } from "../inspection";
import { buildmElement } from "../metadata";
import type { ValueCandidate } from "./candidates";
import { writableText } from "./spelling/read-value";

/** What folders are called that are named after what they hold, or where they lie. */
const folderWords = new Set(
  `folder ordner map dossier untitled desktop downloads documents dokumente documenten tmp data daten files dateien projects
  projekte projecten models modelle modellen scans scan pointclouds inputs input output plans drawings photos fotos archive archiv deposit e home`.split(
    /\s+/,
  ),
);

/** As offices number their jobs: 2015-014, P1372, 15.014, 09035. A house number or a year before a space is not one. */
const jobNumber = String.raw`[A-Z]{0,3}-?\d{2,6}(?:[-_.]\d{2,5})+|[A-Z]{1,3}-?\d{3,}|\d{5,}|0\d{2,}`;
const numberFirst = new RegExp(String.raw`^(${jobNumber}|\d{3,4}(?=_| - ))(?:[\s_-]+|$)(.*)$`, "s");
const numberLast = new RegExp(String.raw`^(.*?\p{L})[\s_-]+\(?(${jobNumber})\)?$`, "su");
const dateOrPeriod =
  /^(?:(?:19|20)?\d\d([-_.])[01]\d\1[0-3]\d|[0-3]\d\.[01]\d\.\d{4}|(?:19|20)\d\d[01]\d[0-3]\d|[12]\d{3}-[12]\d{3})$/;

/** The folder that most files came from. Its name is in their paths only if it was one of several that were dropped. */
function droppedFolder(files: DepositFile[]): string {
  const counts = new Map<string, number>();
  for (const { path, source } of files) {
    const folder = source.split(/[\\/]/).at(-1 - path.split("/").length) ?? "";
    counts.set(folder, (counts.get(folder) ?? 0) + 1);
  }
  const [[above] = [""]] = [...counts].sort((a, b) => b[1] - a[1]);
  const { name, number } = splitFolderName(above);
  const top = /^[^/]+(?=\/)/.exec(files[0]?.path ?? "")?.[0];
  return !name && !number && top && files.every(({ path }) => path.startsWith(`${top}/`)) ? top : above;
}

function splitFolderName(folder: string): { name: string | null; number: string | null } {
  const written = writableText(folder).normalize().trim();
  const [first, last] = [numberFirst.exec(written), numberLast.exec(written)];
  const [number, rest] = first ? [first[1], first[2]] : last ? [last[2], last[1]] : [null, written];
  const name = rest.replace(/[\s_]+/g, " ").trim();
  const words = lettersOf(name).filter((word) => !folderWords.has(word));
  const isName =
    words.join("").length > 1 && !isMadeOfFormWords(words) && !isScrambled(name) && !/^\S*\d\S*$/.test(name);
  return { name: isName ? name : null, number: number && !dateOrPeriod.test(number) ? number : null };
}

/** They name no file, and so outlast any. */
export function folderCandidates(files: DepositFile[]): ValueCandidate[] {
  const { name, number } = splitFolderName(droppedFolder(files));
  const offered = (element: string, text: string | null, how: string, doubt: string): ValueCandidate[] =>
    text
      ? [{ element: buildmElement("asset", element), value: { text, origin: { kind: "derived", how } }, doubt }]
      : [];
  return [
    ...offered("name", name, msg("The folder's name"), msg("A folder is not always named after its building.")),
    ...offered(
      "Identifier",
      number,
      msg("The number in the folder's name"),
      msg("It seems to be the project's number."),
    ),
  ];
}
