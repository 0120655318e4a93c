import { useState, type KeyboardEvent, type MouseEvent } from "react";

export interface Selection {
  /** The selected keys that are in the list. */
  selected: ReadonlySet<string>;
  current: number;
  onMove(index: number, event: MouseEvent | KeyboardEvent): void;
  selectAll(): void;
  /** Ctrl+A. */
  onKeyDown(event: KeyboardEvent): void;
}

/**
 * Selection in a `VirtualList` as in a file manager: Shift extends it, Ctrl or Cmd adds to it. With `neverEmpty`, the
 * row that takes the place of a vanished selection is selected.
 */
export function useSelection(keys: string[], initial: string | null, neverEmpty = false): Selection {
  const [state, setState] = useState({
    current: initial,
    anchor: initial,
    index: 0,
    chosen: new Set(initial ? [initial] : []),
  });
  function onMove(index: number, { shiftKey, ctrlKey, metaKey }: MouseEvent | KeyboardEvent): void {
    const current = keys[index];
    if (shiftKey) {
      const anchor = Math.max(0, keys.indexOf(state.anchor ?? current));
      return setState({
        ...state,
        current,
        index,
        chosen: new Set(keys.slice(Math.min(anchor, index), Math.max(anchor, index) + 1)),
      });
    }
    const chosen = new Set(ctrlKey || metaKey ? state.chosen : []);
    if (!chosen.delete(current)) chosen.add(current);
    setState({ current, anchor: current, index, chosen });
  }
  const selectAll = (): void => setState({ ...state, chosen: new Set(keys) });
  function onKeyDown(event: KeyboardEvent): void {
    if (event.key !== "a" || !(event.ctrlKey || event.metaKey)) return;
    event.preventDefault();
    selectAll();
  }
  const selected = new Set(keys.filter((key) => state.chosen.has(key)));
  if (!neverEmpty || selected.size > 0 || keys.length === 0) {
    return {
      selected,
      current: state.current === null ? -1 : keys.indexOf(state.current),
      onMove,
      selectAll,
      onKeyDown,
    };
  }
  const current = Math.min(state.index, keys.length - 1);
  return { selected: new Set([keys[current]]), current, onMove, selectAll, onKeyDown };
}
