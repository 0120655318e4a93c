import { english, phrase, type Message } from "../../i18n";
import { Failure } from "../../io";
import type { PackageFindingCode } from "../findings";

/** What is seen of a package, be it a folder, a ZIP or a tar. Paths run from its root, with forward slashes. */
export interface PackageFiles {
  /** The size of every ordinary file. Nothing else can be read, which is what keeps a reader inside. */
  sizes: ReadonlyMap<string, number>;
  folders: ReadonlySet<string>;
  /** What was wrong with the folder or archive itself. */
  faults: ContainerFault[];
  /** The folder in which an archive holds the package, or null if it holds it directly. A folder has neither. */
  topFolder?: string | null;
  /** The `._` files in which macOS' tar keeps the attributes of other files. */
  appleDoubles?: ReadonlySet<string>;
  /** Each chunk is only lent: it is overwritten once the next is asked for. A failure names the file `shownAs`. */
  chunks(path: string, shownAs?: string): AsyncIterable<Uint8Array>;
}

export interface ContainerFault {
  code: PackageFindingCode;
  path: string;
  /** The English of `wording`. */
  message: string;
  wording: Message;
}

export function containerFault(code: PackageFindingCode, path: string, wording: Message): ContainerFault {
  return { code, path, message: english(wording), wording };
}

export function requireWithinLimit(files: PackageFiles, path: string, limitBytes: number): number {
  const size = files.sizes.get(path) ?? 0;
  if (size <= limitBytes) return size;
  const message = phrase("{path} has {size} bytes; the limit for such a file is {limit}.", {
    path,
    size,
    limit: limitBytes,
  });
  throw new Failure("limit", message, "Split the package into smaller ones.");
}

export async function readPackageFile(files: PackageFiles, path: string, limitBytes: number): Promise<Uint8Array> {
  const bytes = new Uint8Array(requireWithinLimit(files, path, limitBytes));
  let filled = 0;
  for await (const chunk of files.chunks(path)) {
    bytes.set(chunk, filled);
    filled += chunk.length;
  }
  return bytes;
}
