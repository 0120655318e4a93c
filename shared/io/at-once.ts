/** Works on up to `width` items at a time. After a failure it starts no more, and throws once the rest have ended. */
export async function forEachAtOnce<T>(items: T[], width: number, work: (item: T) => Promise<void>): Promise<void> {
  const failures: unknown[] = [];
  let next = 0;
  const lane = async (): Promise<void> => {
    while (next < items.length && failures.length === 0) await work(items[next++]).catch((e) => failures.push(e));
  };
  await Promise.all(Array.from({ length: width }, lane));
  if (failures.length > 0) throw failures[0];
}

export const isSmall = ({ bytes }: { bytes: number }): boolean => bytes < 2 ** 20;

/**
 * Small files go up to `width` at a time, which hides the wait for the drive. Large ones go in turn: that spares a
 * hard disk the seeking, bounds the memory, and leaves finished files behind if the work is interrupted.
 */
export async function forEachFile<T extends { bytes: number }>(
  files: T[],
  width: number,
  work: (file: T) => Promise<void>,
): Promise<void> {
  await forEachAtOnce(files.filter(isSmall), width, work);
  for (const file of files) if (!isSmall(file)) await work(file);
}
