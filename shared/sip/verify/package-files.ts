import { Failure } from "../../io/failure";
import type { PackageFindingCode } from "../findings";

/** What is seen of a package, be it a folder or a ZIP. Paths run from its root, with forward slashes. */
export interface PackageFiles {
  /** The size of every ordinary file. Nothing else can be read, which is what keeps a reader inside. */
  sizes: ReadonlyMap<string, number>;
  folders: ReadonlySet<string>;
  /** What was wrong with the folder or ZIP itself. */
  faults: ContainerFault[];
  /** Each chunk is only lent: it is overwritten once the next is asked for. */
  chunks(path: string): AsyncIterable<Uint8Array>;
}

export interface ContainerFault {
  code: PackageFindingCode;
  path: string;
  message: string;
}

export function requireWithinLimit(files: PackageFiles, path: string, limitBytes: number): number {
  const size = files.sizes.get(path) ?? 0;
  if (size <= limitBytes) return size;
  const message = `${path} has ${size} bytes; the limit for such a file is ${limitBytes}.`;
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
