import { useVirtualizer } from "@tanstack/react-virtual";
import {
  useEffect,
  useId,
  useRef,
  type CSSProperties,
  type HTMLAttributes,
  type KeyboardEvent,
  type MouseEvent,
  type ReactElement,
  type ReactNode,
} from "react";
import Box from "@mui/material/Box";

/** `level` and `position` count from 1. Only a row that can be opened has `isOpen`. */
interface PlaceInTree {
  level: number;
  position: number;
  siblings: number;
  isOpen?: boolean;
}

interface VirtualListProps<Item> {
  label: string;
  items: Item[];
  rowHeight: number;
  keyOf(item: Item): string;
  /** Makes the list a tree, of which `items` are the rows in open branches. */
  placeInTree?(item: Item): PlaceInTree;
  /** The row that the keyboard is on, or -1. */
  current: number;
  /** By default only the current row is selected. */
  isSelected?(item: Item): boolean;
  /** A click or an arrow key. The event tells whether Shift or Ctrl was held. */
  onMove(index: number, event: MouseEvent | KeyboardEvent): void;
  /** A double click or Enter. */
  onOpen?(item: Item): void;
  /** Keys that the list does not use itself. */
  onKeyDown?(event: KeyboardEvent): void;
  /** A row holds no controls: the list is one stop for the Tab key. */
  children(item: Item): ReactNode;
}

/** A list box that draws only the rows in view, so that thousands cost no more than a dozen. It fills its parent. */
export function VirtualList<Item>({
  label,
  items,
  rowHeight,
  keyOf,
  placeInTree,
  current,
  isSelected,
  onMove,
  onOpen,
  onKeyDown: onOtherKey,
  children,
}: VirtualListProps<Item>): ReactElement {
  const id = useId();
  const scroller = useRef<HTMLDivElement>(null);
  const rows = useVirtualizer({
    count: items.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => rowHeight,
    overscan: 4,
  });
  useEffect(() => {
    if (current >= 0) rows.scrollToIndex(current);
  }, [rows, current]);

  function onKeyDown(event: KeyboardEvent): void {
    if (event.key === "Enter" && items[current]) return onOpen?.(items[current]);
    const page = Math.floor(event.currentTarget.clientHeight / rowHeight);
    const moves: Record<string, number> = {
      ArrowDown: 1,
      ArrowUp: -1,
      PageDown: page,
      PageUp: -page,
      Home: -Infinity,
      End: Infinity,
    };
    if (!(event.key in moves) || items.length === 0) return onOtherKey?.(event);
    event.preventDefault();
    onMove(Math.max(0, Math.min(items.length - 1, current + moves[event.key])), event);
  }

  function roleOf(index: number): HTMLAttributes<HTMLElement> {
    if (!placeInTree) return { role: "option", "aria-posinset": index + 1, "aria-setsize": items.length };
    const { level, position, siblings, isOpen } = placeInTree(items[index]);
    return {
      role: "treeitem",
      "aria-level": level,
      "aria-posinset": position,
      "aria-setsize": siblings,
      "aria-expanded": isOpen,
    };
  }

  const visible = rows.getVirtualItems();
  const place = (top: number): CSSProperties => ({ position: "absolute", top, left: 0, right: 0, height: rowHeight });
  return (
    <Box
      ref={scroller}
      role={placeInTree ? "tree" : "listbox"}
      tabIndex={0}
      aria-label={label}
      aria-multiselectable={isSelected !== undefined}
      aria-activedescendant={visible.some(({ index }) => index === current) ? `${id}-${current}` : undefined}
      onKeyDown={onKeyDown}
      sx={{
        flex: 1,
        minHeight: 0,
        overflowY: "auto",
        position: "relative",
        typography: "body2",
        userSelect: "none",
        "& > [aria-posinset]": {
          display: "flex",
          alignItems: "center",
          gap: 1.5,
          px: 1.5,
          cursor: "default",
          borderBottom: 1,
          borderColor: "divider",
        },
        "& > [aria-posinset]:hover": { bgcolor: "action.hover" },
        "& > [aria-posinset][aria-selected=true]": { bgcolor: (theme) => `${theme.palette.primary.main}1c` },
        "& [data-current]": { boxShadow: (theme) => `inset 3px 0 ${theme.palette.primary.main}` },
      }}
    >
      <div style={{ height: rows.getTotalSize() }} />
      {visible.map(({ index, start }) => (
        <div
          key={keyOf(items[index])}
          id={`${id}-${index}`}
          {...roleOf(index)}
          aria-selected={isSelected ? isSelected(items[index]) : index === current}
          data-current={index === current ? "" : undefined}
          style={place(start)}
          onClick={(event) => onMove(index, event)}
          onDoubleClick={() => onOpen?.(items[index])}
        >
          {children(items[index])}
        </div>
      ))}
    </Box>
  );
}
