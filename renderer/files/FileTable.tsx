import UnfoldLess from "@mui/icons-material/UnfoldLess";
import UnfoldMore from "@mui/icons-material/UnfoldMore";
import IconButton from "@mui/material/IconButton";
import Paper from "@mui/material/Paper";
import { useMemo, useState, type KeyboardEvent, type ReactElement } from "react";
import { filesOfRows, fileTree, treeRows, type DepositFile, type TreeRow } from "../../shared/deposit";
import { t } from "../i18n";
import { byText } from "../i18n/texts";
import { goTo, useNavigation } from "../stores/navigation";
import { EmptyState } from "../ui/EmptyState";
import { VirtualList } from "../ui/VirtualList";
import { useSelection } from "../ui/use-selection";
import { leaveOut } from "../workspace/leave-out";
import { FileRow } from "./FileRow";
import { FolderRow } from "./FolderRow";
import { Headings, type Column } from "./Headings";
import { SelectionBar } from "./SelectionBar";
import { useOpenFolders } from "./use-open-folders";

const gravity = (file: DepositFile): number =>
  ["damaged", "invalid", "unchecked", "valid"].indexOf(file.inspection?.status ?? "");

const orders: Record<Column, (a: DepositFile, b: DepositFile) => number> = {
  name: (a, b) => byText(a.path, b.path),
  format: (a, b) => byText(a.inspection?.format.name ?? "", b.inspection?.format.name ?? ""),
  size: (a, b) => b.bytes - a.bytes,
  status: (a, b) => gravity(a) - gravity(b),
  findings: (a, b) => (b.inspection?.findings.length ?? 0) - (a.inspection?.findings.length ?? 0),
};

const indent = { step: 22, deepest: 10 };

function listRows(files: DepositFile[], column: Column): TreeRow[] {
  const sorted = [...files].sort(orders[column]);
  return sorted.map((file, at) => ({ key: file.id, level: 1, position: at + 1, siblings: files.length, file }));
}

interface FileTableProps {
  files: DepositFile[];
  /** By id, what makes a file needless. */
  remarks: ReadonlyMap<string, string>;
  isSearch: boolean;
}

/** A tree of folders. What a search finds, and any order but by name, is one list across all folders. */
export function FileTable({ files, remarks, isSearch }: FileTableProps): ReactElement {
  const [column, setColumn] = useState<Column>("name");
  const { isOpen, setOpen, setAllOpen } = useOpenFolders(files.length);
  const top = useMemo(() => (column === "name" && !isSearch ? fileTree(files) : null), [files, column, isSearch]);
  const isTree = top !== null && top.folders.length > 0;
  const rows = useMemo(
    () => (top ? treeRows(top, isOpen, byText) : listRows(files, column)),
    [top, isOpen, files, column],
  );
  const selection = useSelection(
    useMemo(() => rows.map(({ key }) => key), [rows]),
    useNavigation.getState().fileId,
  );
  const { selected, current, onMove } = selection;
  const selectedRows = rows.filter(({ key }) => selected.has(key));

  function open(row: TreeRow): void {
    if (row.folder) setOpen(row.folder, !row.isOpen);
    else goTo("inspect", { fileId: row.file.id });
  }
  function onKeyDown(event: KeyboardEvent): void {
    if (event.key === "Delete" && selected.size > 0) {
      return leaveOut(new Set(filesOfRows(selectedRows).map(({ id }) => id)));
    }
    const row: TreeRow | undefined = rows[current];
    if (!row || (event.key !== "ArrowLeft" && event.key !== "ArrowRight")) return selection.onKeyDown(event);
    event.preventDefault();
    const isInward = event.key === "ArrowRight";
    if (row.folder && row.isOpen !== isInward) return setOpen(row.folder, isInward);
    if (isInward && row.folder) onMove(current + 1, event);
    if (!isInward && row.level > 1) {
      onMove(
        rows
          .slice(0, current)
          .map(({ level }) => level)
          .lastIndexOf(row.level - 1),
        event,
      );
    }
  }

  const isAnyOpen = rows.some((row) => row.isOpen);
  const foldLabel = isAnyOpen ? t("Close all folders") : t("Open all folders");
  return (
    <Paper
      variant="outlined"
      sx={{
        flex: 1,
        minHeight: 160,
        display: "flex",
        flexDirection: "column",
        overflow: "hidden",
        "& [role=listbox], & [role=tree]": { scrollbarGutter: "stable" },
      }}
    >
      <Headings sorted={column} onSort={setColumn}>
        {isTree && (
          <IconButton size="small" aria-label={foldLabel} title={foldLabel} onClick={() => setAllOpen(!isAnyOpen)}>
            {isAnyOpen ? <UnfoldLess fontSize="small" /> : <UnfoldMore fontSize="small" />}
          </IconButton>
        )}
      </Headings>
      {rows.length === 0 ? (
        <EmptyState title={t("No file matches")} />
      ) : (
        <VirtualList
          label={t("Files")}
          items={rows}
          rowHeight={58}
          keyOf={({ key }) => key}
          placeInTree={isTree ? (row) => row : undefined}
          current={current}
          isSelected={({ key }) => selected.has(key)}
          onMove={onMove}
          onOpen={open}
          onKeyDown={onKeyDown}
        >
          {(row) => (
            <>
              {row.level > 1 && (
                <span style={{ width: Math.min(row.level - 1, indent.deepest) * indent.step - 12, flexShrink: 0 }} />
              )}
              {row.folder ? (
                <FolderRow folder={row.folder} isOpen={row.isOpen} onToggle={() => open(row)} />
              ) : (
                <FileRow file={row.file} remark={remarks.get(row.key)} showsFolder={!isTree} />
              )}
            </>
          )}
        </VirtualList>
      )}
      <SelectionBar rows={selectedRows} />
    </Paper>
  );
}
