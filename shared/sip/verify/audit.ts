import { english, phrase, wordingOf, type Message } from "../../i18n";
import { FindingLog, type Layer, type Severity } from "../../inspection";
import { Failure } from "../../io";
import { baseName, isSystemFile, resolveInside } from "../../paths";
import { algorithms, type Algorithm } from "../digests";
import { packageFindings, type PackageFindingCode } from "../findings";
import type { PackageFiles } from "./package-files";

/** One fault of one file. Unlike a file's findings these are never grouped: each names its path. */
export interface PackageFinding {
  code: PackageFindingCode;
  severity: Severity;
  layer: Layer;
  path: string;
  /** The English of `wording`. */
  message: string;
  advice: string;
  wording: Message;
}

/** What the document `by` says of a file. */
export interface Claim {
  by: string;
  bytes?: number;
  digest?: { algorithm: Algorithm; hex: string };
}

/** A file named in the document `by`: each way in which the name can be read, the likeliest first. */
export interface Reference {
  by: string;
  base: string;
  spellings: string[];
}

/** Where a file should be listed: in one document, in any manifest, or in any METS document. */
type List = { path: string } | "manifest" | "METS";

/** Collects what a package's documents say of its files, and what is wrong with it. */
export class Audit {
  readonly claims = new Map<string, Claim[]>();
  /** What the verdict rests on, and what it leaves open. */
  readonly checked: Message[] = [];
  readonly notChecked: Message[] = [];
  /** The files that a finding is about. */
  readonly reported = new Set<string>();
  readonly #log = new FindingLog<PackageFindingCode>(packageFindings);
  readonly #byComposedName = new Map<string, string>();

  constructor(readonly files: PackageFiles) {
    for (const { code, path, wording } of files.faults) this.add(code, path, wording);
    for (const path of files.sizes.keys()) this.#byComposedName.set(path.normalize("NFC"), path);
  }

  /** In the order of the table of codes, which has the errors first. */
  get findings(): PackageFinding[] {
    const order = Object.keys(packageFindings);
    const findings = this.#log.findings.map((finding) => {
      const { severity, layer, where, message, advice } = finding;
      const code = finding.code as PackageFindingCode;
      return { code, severity, layer, path: where[0], message, advice, wording: wordingOf(finding) };
    });
    return findings.sort((a, b) => order.indexOf(a.code) - order.indexOf(b.code));
  }

  /** A file is called missing, extra or altered once, however many documents show it. */
  add(code: PackageFindingCode, path: string, wording: Message): void {
    this.reported.add(path);
    this.#log.add(code, wording, { where: path, group: code.includes("-file") ? path : english(wording) });
  }

  /** The file of that name, in either Unicode form: macOS changes the form when it copies. */
  find(path: string): string | undefined {
    return this.files.sizes.has(path) ? path : this.#byComposedName.get(path.normalize("NFC"));
  }

  /** The file that a reference means. If there is none, that is reported. */
  follow({ by, base, spellings }: Reference): string | undefined {
    const paths = spellings.map((spelling) => resolveInside(base, spelling));
    const [likeliest] = paths;
    if (likeliest === null) {
      this.add("package-path-outside", spellings[0], namedOutside(by, spellings[0]));
      return undefined;
    }
    const found = paths.map((path) => (path === null ? undefined : this.find(path))).find(Boolean);
    if (found) return found;
    const wording = phrase("{path} is missing. It is listed in {by}.", { path: likeliest, by });
    this.add("package-file-missing", likeliest, wording);
    return undefined;
  }

  claim(path: string, claim: Claim): void {
    const claims = this.claims.get(path);
    if (claims) claims.push(claim);
    else this.claims.set(path, [claim]);
  }

  claimDigest(path: string, by: string, algorithm: Algorithm, digest: string): void {
    const { label, hexLength } = algorithms[algorithm];
    const hex = digest.trim().toLowerCase();
    if (hex.length === hexLength && /^[0-9a-f]+$/.test(hex))
      return this.claim(path, { by, digest: { algorithm, hex } });
    this.claim(path, { by });
    const wording = phrase("What {by} gives for {path} is not a {label} digest.", { by, path, label });
    this.add("package-list-malformed", by, wording);
  }

  /** Reports each file of `paths` that `listed` lacks. */
  requireListed(paths: Iterable<string>, listed: { has(path: string): boolean }, list: List): void {
    for (const path of paths) {
      if (listed.has(path)) continue;
      if (this.isAddedByMacOs(path)) {
        const wording = phrase("The tar holds ._ files from macOS. Unpacked on another system, they are extra files.");
        this.add("package-irregular", path, wording);
      } else {
        const code = isSystemFile(baseName(path)) ? "package-system-file" : "package-file-extra";
        this.add(code, path, unlisted(path, list));
      }
    }
  }

  /** One that the package lists is a file like any other. */
  isAddedByMacOs(path: string): boolean {
    return this.files.appleDoubles?.has(path) === true && !this.claims.has(path);
  }

  filesUnder(folder: string): string[] {
    return [...this.files.sizes.keys()].filter((path) => path.startsWith(`${folder}/`));
  }

  /** Runs a reading of `path`. A file that cannot be read is a finding, and the rest is still checked. */
  async reading<T>(path: string, read: () => Promise<T>): Promise<T | undefined> {
    try {
      return await read();
    } catch (error) {
      if (!(error instanceof Failure) || (error.kind !== "damaged" && error.kind !== "unreadable")) throw error;
      this.add(error.kind === "damaged" ? "package-file-altered" : "package-file-unreadable", path, error.wording);
      return undefined;
    }
  }
}

export function namedOutside(by: string, path: string): Message {
  return phrase("{by} names {path}, which lies outside the package.", { by, path });
}

function unlisted(path: string, list: List): Message {
  if (list === "manifest") return phrase("{path} is extra. It is not listed in any manifest.", { path });
  if (list === "METS") return phrase("{path} is extra. It is not listed in any METS document.", { path });
  return phrase("{path} is extra. It is not listed in {by}.", { path, by: list.path });
}

export function isError({ severity }: PackageFinding): boolean {
  return severity === "error";
}
