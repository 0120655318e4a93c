export function folderOf(path: string): string {
  return path.slice(0, Math.max(0, path.lastIndexOf("/")));
}

/** Every folder above these paths, parents first. */
export function foldersAbove(paths: Iterable<string>): string[] {
  const folders = new Set<string>();
  for (const path of paths) {
    for (let at = folderOf(path); at !== "" && !folders.has(at); at = folderOf(at)) folders.add(at);
  }
  return [...folders].sort();
}

/**
 * Where `reference` leads from the folder `base`, as a path from the package's root.
 * Null if it would lead out of the package on any system.
 */
export function resolveInside(base: string, reference: string): string | null {
  const absolute = /^([/\\]|[a-z]:[/\\])/i.test(reference);
  const expandedByShell = base === "" && /^(~\w*|%\w+%)[/\\]/.test(reference);
  const climbsOnWindows = /(^|[/\\])\.\.\\|\\\.\.(\/|$)/.test(reference);
  if (absolute || expandedByShell || climbsOnWindows) return null;
  const segments = base === "" ? [] : base.split("/");
  for (const segment of reference.split("/")) {
    if (segment === "..") {
      if (segments.pop() === undefined) return null;
    } else if (segment !== "" && segment !== ".") segments.push(segment);
  }
  return segments.join("/");
}

/** The way from the folder `base` to `path`. */
export function relativePath(base: string, path: string): string {
  if (base === "") return path;
  return path.startsWith(`${base}/`) ? path.slice(base.length + 1) : `../${relativePath(folderOf(base), path)}`;
}

/** A path as a relative URL. RODA reads a bare plus as a space, so it matters that `+` is encoded too. */
export function hrefOf(path: string): string {
  return path.split("/").map(encodeURIComponent).join("/");
}

export function baseName(path: string): string {
  return path.slice(path.lastIndexOf("/") + 1);
}
