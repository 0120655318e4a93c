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
