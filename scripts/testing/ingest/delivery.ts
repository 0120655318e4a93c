import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { mkdtempSync, readdirSync, readFileSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";

/** The bytes of each file, by its path with forward slashes. */
export type Files = Map<string, Buffer>;

export interface Delivery {
  container: "folder" | "zip" | "tar";
  files: Files;
}

/** Reads a package into memory. An archive file is unpacked by the system's tools, with any top folder kept. */
export function receive(packagePath: string): Delivery {
  if (statSync(packagePath).isDirectory()) return { container: "folder", files: new Map(filesBelow(packagePath)) };
  const container = /\.zip$/i.test(packagePath) ? "zip" : "tar";
  const folder = mkdtempSync(path.join(tmpdir(), "datestone-ingest-"));
  const env = { ...process.env, LC_ALL: "C.UTF-8" };
  try {
    if (container === "zip") execFileSync("unzip", ["-q", packagePath, "-d", folder], { env });
    else execFileSync("tar", ["-xf", packagePath, "-C", folder], { env });
    return { container, files: new Map(filesBelow(folder)) };
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

function* filesBelow(folder: string, prefix = ""): Generator<[string, Buffer]> {
  for (const entry of readdirSync(folder, { withFileTypes: true })) {
    const place = path.join(folder, entry.name);
    if (entry.isDirectory()) yield* filesBelow(place, `${prefix}${entry.name}/`);
    else yield [prefix + entry.name, readFileSync(place)];
  }
}

/** The files of a folder, by their paths from there. */
export function within(files: Files, folder: string): Files {
  const inside = [...files].filter(([name]) => name.startsWith(`${folder}/`));
  return new Map(inside.map(([name, bytes]) => [name.slice(folder.length + 1), bytes]));
}

/** Enters the one folder that an archive file holds, if that is all it holds. */
export function belowTopFolder({ container, files }: Delivery): Files {
  const tops = new Set([...files.keys()].map((name) => name.split("/")[0]));
  return container !== "folder" && tops.size === 1 ? within(files, [...tops][0]) : files;
}

/** `algorithm` may be spelled as in METS, DNX or the name of a manifest. */
export function hasDigest(bytes: Buffer | undefined, algorithm: string, digest: string): boolean {
  if (!bytes) return false;
  return createHash(algorithm.replace("-", "")).update(bytes).digest("hex") === digest.toLowerCase();
}
