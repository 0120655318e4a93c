import { useState, type KeyboardEvent, type MouseEvent } from "react";

export interface Selection {
  /** The selected keys that are in the list. */
  selected: ReadonlySet<string>;
  current: number;
  onMove(index: number, event: MouseEvent | KeyboardEvent): void;
  selectAll(): void;
}

/** Selection in a `VirtualList` as in a file manager: Shift extends it, Ctrl or Cmd adds to it. */
export function useSelection(keys: string[], initial: string | null): Selection {
  const [state, setState] = useState({ current: initial, anchor: initial, chosen: new Set(initial ? [initial] : []) });
  function onMove(index: number, { shiftKey, ctrlKey, metaKey }: MouseEvent | KeyboardEvent): void {
    const current = keys[index];
    if (shiftKey) {
      const anchor = Math.max(0, keys.indexOf(state.anchor ?? current));
      return setState({
        ...state,
        current,
        chosen: new Set(keys.slice(Math.min(anchor, index), Math.max(anchor, index) + 1)),
      });
    }
    const chosen = new Set(ctrlKey || metaKey ? state.chosen : []);
    if (!chosen.delete(current)) chosen.add(current);
    setState({ current, anchor: current, chosen });
  }
  return {
    selected: new Set(keys.filter((key) => state.chosen.has(key))),
    current: state.current === null ? -1 : keys.indexOf(state.current),
    onMove,
    selectAll: () => setState({ ...state, chosen: new Set(keys) }),
  };
}
