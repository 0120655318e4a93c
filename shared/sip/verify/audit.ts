import { baseName } from "../../deposit/files";
import type { Layer, Severity } from "../../inspection/finding";
import { Failure } from "../../io/failure";
import { algorithms, type Algorithm } from "../digests";
import { packageFindings, type PackageFindingCode } from "../findings";
import { resolveInside } from "../paths";
import { isSystemFile } from "../system-files";
import type { PackageFiles } from "./package-files";

/** One fault of one file. Unlike a file's findings these are never grouped: each names its path. */
export interface PackageFinding {
  code: PackageFindingCode;
  severity: Severity;
  layer: Layer;
  path: string;
  message: string;
  advice: string;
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

/** Collects what a package's documents say of its files, and what is wrong with it. */
export class Audit {
  readonly claims = new Map<string, Claim[]>();
  readonly #findings = new Map<string, PackageFinding>();
  readonly #byComposedName = new Map<string, string>();

  constructor(readonly files: PackageFiles) {
    for (const { code, path, message } of files.faults) this.add(code, path, message);
    for (const path of files.sizes.keys()) this.#byComposedName.set(path.normalize("NFC"), path);
  }

  /** In the order of the table of codes, which has the errors first. */
  get findings(): PackageFinding[] {
    const order = Object.keys(packageFindings);
    return [...this.#findings.values()].sort((a, b) => order.indexOf(a.code) - order.indexOf(b.code));
  }

  /** A file is called missing, extra or altered once, however many documents show it. */
  add(code: PackageFindingCode, path: string, message: string): void {
    const key = `${code} ${code.includes("-file") ? path : message}`;
    const { severity, layer, advice } = packageFindings[code];
    if (!this.#findings.has(key)) this.#findings.set(key, { code, severity, layer, path, message, advice });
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
      this.add("package-path-outside", spellings[0], `${by} names ${spellings[0]}, which lies outside the package.`);
      return undefined;
    }
    const found = paths.map((path) => (path === null ? undefined : this.find(path))).find(Boolean);
    if (!found) this.add("package-file-missing", likeliest, `${likeliest} is missing. It is listed in ${by}.`);
    return found;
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
    this.add("package-list-malformed", by, `What ${by} gives for ${path} is not a ${label} digest.`);
  }

  /** Reports each file of `paths` that `listed` lacks. */
  requireListed(paths: Iterable<string>, listed: { has(path: string): boolean }, where: string): void {
    for (const path of paths) {
      if (listed.has(path)) continue;
      const code = isSystemFile(baseName(path)) ? "package-system-file" : "package-file-extra";
      this.add(code, path, `${path} is extra. It is not listed in ${where}.`);
    }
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
      this.add(error.kind === "damaged" ? "package-file-altered" : "package-file-unreadable", path, error.message);
      return undefined;
    }
  }
}

export function isError({ severity }: PackageFinding): boolean {
  return severity === "error";
}
