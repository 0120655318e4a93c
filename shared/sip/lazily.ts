/** Maps an item only when it is asked for, so that a long document is never in memory as a whole. */
export function* lazily<Item, Result>(items: Iterable<Item>, map: (item: Item) => Result): Generator<Result> {
  for (const item of items) yield map(item);
}
