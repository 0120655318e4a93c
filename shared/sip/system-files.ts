const systemName =
  /^(\.DS_Store|\._.*|__MACOSX|\.Spotlight-V100|\.Trashes|\.fseventsd|Thumbs\.db|ehthumbs\.db|desktop\.ini|\$RECYCLE\.BIN|System Volume Information)$/i;

/** Whether a file or folder is one that file managers leave behind. */
export function isSystemFile(name: string): boolean {
  return systemName.test(name);
}
