import { phrase, type Message } from "../../../shared/i18n";
import { Failure } from "../../../shared/io";
import { packagingLimits } from "../../../shared/limits";
import { folderOf, resolveInside } from "../../../shared/paths";
import { containerFault, type ContainerFault, type PackageFindingCode } from "../../../shared/sip";

export function requireFewEntries(count: number, path: string): void {
  const limit = packagingLimits.packageEntries;
  if (count <= limit) return;
  const message = phrase("{path} holds more than {limit} files and folders.", { path, limit });
  throw new Failure("limit", message, "Check that it is the package you meant.");
}

export function notInPackage(path: string): Failure {
  return new Failure("unreadable", phrase("{path} is not in the package.", { path }));
}

/** Sorts the entries of a ZIP or a tar into files, folders, and those that it would be unsafe to unpack. */
export class Listing<Entry> {
  readonly files = new Map<string, Entry>();
  readonly folders = new Set<string>();
  readonly faults: ContainerFault[] = [];
  #entries = 0;
  #nameCharacters = 0;

  constructor(private readonly archivePath: string) {}

  add(name: string, kind: "file" | "folder" | "special", entry: Entry): void {
    this.#count(name);
    const path = name.split("/").includes("..") ? null : resolveInside("", name);
    const fault = (code: PackageFindingCode, wording: Message): void => {
      this.faults.push(containerFault(code, name, wording));
    };
    if (path === null) {
      fault("package-path-outside", phrase("The entry {name} would be unpacked outside the package.", { name }));
    } else if (kind === "special") {
      fault("package-link", phrase("The entry {name} is a link or a special file.", { name }));
    } else if (kind === "file" && (path === "" || this.files.has(path) || this.folders.has(path))) {
      fault("package-structure", phrase("The archive holds {name} twice.", { name }));
    } else {
      if (kind === "file") this.files.set(path, entry);
      this.#addFolders(kind === "file" ? folderOf(path) : path);
    }
  }

  #addFolders(innermost: string): void {
    for (let name = innermost; name !== "" && !this.folders.has(name); name = folderOf(name)) {
      if (name !== innermost) this.#count(name);
      this.folders.add(name);
      if (!this.files.has(name)) continue;
      this.faults.push(containerFault("package-structure", name, phrase("The archive holds {name} twice.", { name })));
    }
  }

  /** The names are all that is held in memory. */
  #count(name: string): void {
    const [path, limit] = [this.archivePath, packagingLimits.archiveNameCharacters];
    requireFewEntries(++this.#entries, path);
    if ((this.#nameCharacters += name.length) <= limit) return;
    const message = phrase("The paths in {path} have more than {limit} characters in all.", { path, limit });
    throw new Failure("limit", message, "Check that it is the package you meant.");
  }
}
