/** Called now and then by long work, to report how far it is and to let it be cancelled. */
export type Pace = (done: number, total: number) => Promise<void>;

const itemsBetweenPauses = 2_000;

export async function eachPaced(count: number, pace: Pace, visit: (index: number) => void): Promise<void> {
  for (let start = 0; start < count; start += itemsBetweenPauses) {
    await pace(start, count);
    for (let index = start; index < Math.min(count, start + itemsBetweenPauses); index++) visit(index);
  }
}
