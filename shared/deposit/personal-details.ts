// Exporters write who worked where into their files: C:\Users\name\…, an account, an address. Originals keep all of
// that, but the depositor may keep it out of the metadata, which an archive publishes.
import { documentDoubts } from "../documents";
import { viewOf, type Inspection } from "../formats";
import { msg } from "../i18n";
import { isTemplateText } from "../inspection";
import { fnv1a } from "../io";
import type { Deposit } from "./deposit";
import { mapTexts } from "./texts";

export const detailKinds = ["email", "account", "path"] as const;
export type DetailKind = (typeof detailKinds)[number];

export const detailLabels: Record<DetailKind, string> = {
  email: msg("E-mail address"),
  account: msg("Account name"),
  path: msg("Local path"),
};

export interface PersonalDetail {
  kind: DetailKind;
  text: string;
  /** The paths of the files that state it. */
  files: string[];
  withheld: boolean;
}

type Stated = Pick<PersonalDetail, "kind" | "text">;

const email = /[\p{L}\p{N}._%+-]{1,64}@[\p{L}\p{N}-]{1,63}(?:\.[\p{L}\p{N}-]{1,63}){0,8}\.\p{L}{2,24}/gu;

/** A drive, a share, a file URL, a home folder, a folder where drives are mounted, or a volume of the old Mac OS. */
const pathStart = [
  String.raw`[a-z]:[\\/]`,
  String.raw`\\\\[\w.$-]+\\`,
  String.raw`file:[\\/]`,
  String.raw`~[\\/]`,
  String.raw`/(?:Users|home|root|Volumes|mnt|media|private|var|tmp|srv|opt|data)/`,
  String.raw`(?:\w+ )?HD:\w`,
].join("|");
/** A path may hold spaces, so it runs to the end of the text unless a quotation mark ends it. */
const localPath = new RegExp(String.raw`(?<![^\s"'(\[=,;])(?:${pathStart})[^"\n<>|]*`, "giu");
const homeFolder = /[\\/:](?:Users|home|Benutzer|Documents and Settings|Dokumente und Einstellungen)[\\/:]+([^\\/:]+)/i;

/** OFFICE\name, or what nobody writes a name as: in lower case, with digits, or joined by a dot. */
const accountForm = /^(?:[\p{L}\p{N}._-]+[\\/][\p{L}\p{N}._ -]+|\p{Ll}[\p{L}\p{N}._-]*|\p{L}+[._\d][\p{L}\p{N}._-]*)$/u;
const nobody =
  /^(admin(istrator)?|all users|anyone|archite[ck]t|author|benutzer|default|guest|n\/a|nobody|none|null|owner|public|redacted|shared|undefined|unknown|user)$/i;

/** The names that a file gives for who made it. */
function accountsAmongAuthors(inspection: Inspection): string[] {
  const ofDocument = (inspection.document?.authors ?? [])
    .filter(({ doubt }) => doubt !== documentDoubts.program)
    .map(({ text }) => ({ name: text, isLogin: !isTemplateText(text) }));
  const accounts = [...(viewOf(inspection)?.authors ?? []), ...ofDocument]
    .filter(({ name, isLogin }) => accountForm.test(name.trim()) || (isLogin && /^\p{L}+$/u.test(name.trim())))
    .map(({ name }) => name);
  // The account of OFFICE\name often stands alone in another place.
  return accounts.flatMap((name) => [name.trim(), name.replace(/^.*[\\/]/, "").trim()]);
}

const statedBy = new WeakMap<Inspection, Stated[]>();

function detailsOf(inspection: Inspection, source: string): Stated[] {
  const known = statedBy.get(inspection);
  if (known) return known;
  const stated: Stated[] = [];
  const accounts = accountsAmongAuthors(inspection);
  mapTexts(inspection, (text) => {
    // Where the file itself lies never reaches a package.
    if (text.includes(source)) return text;
    if (text.includes("@")) for (const [found] of text.matchAll(email)) stated.push({ kind: "email", text: found });
    for (const [found] of text.matchAll(localPath)) {
      stated.push({ kind: "path", text: found.replace(/[\s.,;')\]]+$/, "") });
      accounts.push(homeFolder.exec(found)?.[1] ?? "");
    }
    return text;
  });
  for (const text of accounts) if (text.length > 1 && !nobody.test(text)) stated.push({ kind: "account", text });
  statedBy.set(inspection, stated);
  return stated;
}

/** A deposit, and so a package, notes a withheld detail by this and not by its text. */
function fingerprint(text: string): string {
  return fnv1a(text).toString(16).padStart(8, "0");
}

/** What the files' metadata would tell of people and their computers, by kind. */
export function personalDetails({ files, withheld }: Pick<Deposit, "files" | "withheld">): PersonalDetail[] {
  const hidden = new Set(withheld);
  const details = new Map<string, PersonalDetail>();
  for (const { path, source, inspection } of files) {
    for (const { kind, text } of inspection ? detailsOf(inspection, source) : []) {
      const detail = details.get(text) ?? { kind, text, files: [], withheld: hidden.has(fingerprint(text)) };
      details.set(text, detail);
      if (detail.files.at(-1) !== path) detail.files.push(path);
    }
  }
  return [...details.values()].sort((a, b) => detailKinds.indexOf(a.kind) - detailKinds.indexOf(b.kind));
}

export function setWithheld(deposit: Deposit, details: Stated[], withhold: boolean): Deposit {
  const chosen = new Set(details.map(({ text }) => fingerprint(text)));
  const others = deposit.withheld.filter((print) => !chosen.has(print));
  return { ...deposit, withheld: withhold ? [...others, ...chosen] : others };
}
