export function addTo<Key, Item>(groups: Map<Key, Item[]>, key: Key, item: Item): void {
  const group = groups.get(key);
  if (group) group.push(item);
  else groups.set(key, [item]);
}

/** Items that share a key, directly or through others, form one group. The order of the items is kept. */
export function connectedGroups<Item>(items: Item[], keysOf: (item: Item) => string[]): Item[][] {
  const parents = items.map((_, i) => i);
  const root = (i: number): number => {
    while (parents[i] !== i) {
      // Halving the path keeps later look-ups short.
      parents[i] = parents[parents[i]];
      i = parents[i];
    }
    return i;
  };
  const firstHolders = new Map<string, number>();
  items.forEach((item, i) => {
    for (const key of keysOf(item)) {
      const holder = firstHolders.get(key);
      if (holder === undefined) firstHolders.set(key, i);
      else parents[root(i)] = root(holder);
    }
  });
  const groups = new Map<number, Item[]>();
  items.forEach((item, i) => addTo(groups, root(i), item));
  return [...groups.values()];
}

export function distinct<Item>(items: Item[]): Item[] {
  return [...new Set(items)];
}

/** By code unit, which is the same in every locale. */
export function compareText(a: string, b: string): number {
  return a < b ? -1 : a > b ? 1 : 0;
}
