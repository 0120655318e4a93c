import Box from "@mui/material/Box";
import { useVirtualizer } from "@tanstack/react-virtual";
import { useEffect, useId, useRef, type KeyboardEvent, type ReactElement } from "react";
import { t } from "../../i18n";
import type { ShownRow } from "../tree-rows";

interface ModelTreeProps {
  rows: ShownRow[];
  current: number;
  isHidden(row: ShownRow): boolean;
  onChoose(row: ShownRow): void;
  onOpen(row: ShownRow, open: boolean): void;
  onZoom(row: ShownRow): void;
}

const rowPixels = 24;

/** Draws only the rows in view. It is one stop for the Tab key. */
export function ModelTree({ rows, current, isHidden, onChoose, onOpen, onZoom }: ModelTreeProps): ReactElement {
  const id = useId();
  const scroller = useRef<HTMLDivElement>(null);
  const list = useVirtualizer({
    count: rows.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => rowPixels,
  });
  useEffect(() => {
    if (current >= 0) list.scrollToIndex(current);
  }, [list, current]);

  function onKeyDown(event: KeyboardEvent): void {
    const row = rows[Math.max(0, current)];
    const goTo = (index: number): void => onChoose(rows[Math.max(0, Math.min(rows.length - 1, index))]);
    const parent = (): number =>
      rows
        .slice(0, current)
        .map(({ level }) => level)
        .lastIndexOf(row.level - 1);
    const actions: Record<string, () => void> = {
      ArrowDown: () => goTo(current + 1),
      ArrowUp: () => goTo(current - 1),
      Home: () => goTo(0),
      End: () => goTo(Infinity),
      ArrowRight: () => (row.isOpen ? goTo(current + 1) : onOpen(row, true)),
      ArrowLeft: () => (row.isOpen ? onOpen(row, false) : goTo(parent())),
      Enter: () => onZoom(row),
    };
    if (!(event.key in actions)) return;
    event.preventDefault();
    actions[event.key]();
  }

  const items = list.getVirtualItems();
  return (
    <Box
      ref={scroller}
      role="tree"
      tabIndex={0}
      aria-label={t("Storeys, spaces and elements")}
      aria-activedescendant={items.some(({ index }) => index === current) ? `${id}-${current}` : undefined}
      onKeyDown={onKeyDown}
      sx={{
        height: 8 * rowPixels + 2,
        mx: -1.5,
        position: "relative",
        overflowY: "auto",
        typography: "body2",
        userSelect: "none",
        borderTop: 1,
        borderBottom: 1,
        borderColor: "divider",
        "& [role=treeitem]": {
          position: "absolute",
          left: 0,
          right: 0,
          lineHeight: `${rowPixels}px`,
          whiteSpace: "nowrap",
          overflow: "hidden",
          textOverflow: "ellipsis",
        },
        "& [role=treeitem]:hover": { bgcolor: "action.hover" },
        "& [role=treeitem][aria-selected=true]": { bgcolor: "action.selected", fontWeight: 600 },
        "& [data-hidden=true]": { color: "text.secondary", textDecoration: "line-through" },
        "& svg": { verticalAlign: "top", fill: "none", stroke: "currentColor", strokeWidth: 1.4 },
      }}
    >
      <div style={{ height: list.getTotalSize() }} />
      {items.map(({ index, start }) => {
        const row = rows[index];
        return (
          <div
            key={row.key}
            id={`${id}-${index}`}
            role="treeitem"
            aria-level={row.level}
            aria-expanded={row.isOpen ?? undefined}
            aria-selected={index === current}
            data-hidden={isHidden(row)}
            title={row.label}
            style={{ top: start, paddingLeft: 9 * row.level - 5 }}
            onClick={() => onChoose(row)}
            onDoubleClick={() => onZoom(row)}
          >
            <svg
              width={18}
              height={rowPixels}
              aria-hidden
              onClick={() => onOpen(row, !row.isOpen)}
              onDoubleClick={(event) => event.stopPropagation()}
            >
              {row.isOpen !== null && <path d={row.isOpen ? "M5 10l4 4 4-4" : "M7 8l4 4-4 4"} />}
            </svg>
            {row.label}
          </div>
        );
      })}
    </Box>
  );
}
