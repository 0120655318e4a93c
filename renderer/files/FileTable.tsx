import Box from "@mui/material/Box";
import Button from "@mui/material/Button";
import ButtonBase from "@mui/material/ButtonBase";
import Paper from "@mui/material/Paper";
import Typography from "@mui/material/Typography";
import { useMemo, useState, type ReactElement } from "react";
import type { DepositFile } from "../../shared/deposit";
import { callShell } from "../engine/shell";
import { t, tn } from "../i18n";
import { byText } from "../i18n/texts";
import { goTo, useNavigation } from "../stores/navigation";
import { notifyFailure } from "../stores/notices";
import { EmptyState } from "../ui/EmptyState";
import { VirtualList } from "../ui/VirtualList";
import { useSelection } from "../ui/use-selection";
import { leaveOut } from "../workspace/leave-out";
import { readAgain } from "../workspace/reading";
import { columnWidths, FileRow } from "./FileRow";

const gravity = (file: DepositFile): number =>
  ["damaged", "invalid", "unchecked", "valid"].indexOf(file.inspection?.status ?? "");

const orders = {
  name: (a, b) => byText(a.path, b.path),
  format: (a, b) => byText(a.inspection?.format.name ?? "", b.inspection?.format.name ?? ""),
  size: (a, b) => b.bytes - a.bytes,
  status: (a, b) => gravity(a) - gravity(b),
  findings: (a, b) => (b.inspection?.findings.length ?? 0) - (a.inspection?.findings.length ?? 0),
} satisfies Record<string, (a: DepositFile, b: DepositFile) => number>;
type Column = keyof typeof orders;

export function FileTable({ files: unsorted }: { files: DepositFile[] }): ReactElement {
  const [column, setColumn] = useState<Column>("name");
  const files = useMemo(() => [...unsorted].sort(orders[column]), [unsorted, column]);
  const { selected, current, onMove, onKeyDown } = useSelection(
    files.map(({ id }) => id),
    useNavigation.getState().fileId,
  );
  const inspect = ({ id }: DepositFile): void => goTo("inspect", { fileId: id });
  const only = selected.size === 1 ? files.find(({ id }) => selected.has(id)) : undefined;

  return (
    <Paper
      variant="outlined"
      sx={{
        flex: 1,
        minHeight: 160,
        display: "flex",
        flexDirection: "column",
        overflow: "hidden",
        "& [role=listbox]": { scrollbarGutter: "stable" },
      }}
    >
      <Headings sorted={column} onSort={setColumn} />
      {files.length === 0 ? (
        <EmptyState title={t("No file matches")} />
      ) : (
        <VirtualList
          label={t("Files")}
          items={files}
          rowHeight={58}
          keyOf={({ id }) => id}
          current={current}
          isSelected={({ id }) => selected.has(id)}
          onMove={onMove}
          onOpen={inspect}
          onKeyDown={(event) => (event.key === "Delete" && selected.size > 0 ? leaveOut(selected) : onKeyDown(event))}
        >
          {(file) => <FileRow file={file} />}
        </VirtualList>
      )}
      <Box
        sx={{
          height: 42,
          px: 1.5,
          display: "flex",
          alignItems: "center",
          gap: 1,
          flexShrink: 0,
          borderTop: 1,
          borderColor: "divider",
        }}
      >
        <Typography variant="body2" color="textSecondary" noWrap sx={{ flex: 1 }}>
          {only?.source ??
            (selected.size > 0
              ? tn(selected.size, "{count} file selected", "{count} files selected")
              : t("Double-click a file to look at it."))}
        </Typography>
        {only && (
          <Button size="small" onClick={() => inspect(only)}>
            {t("Inspect")}
          </Button>
        )}
        {only && (
          <Button size="small" onClick={() => callShell("showInFolder", { path: only.source }).catch(notifyFailure)}>
            {t("Show in folder")}
          </Button>
        )}
        {selected.size > 0 && (
          <Button size="small" onClick={() => readAgain(selected)}>
            {t("Read again")}
          </Button>
        )}
        {selected.size > 0 && (
          <Button size="small" color="error" onClick={() => leaveOut(selected)}>
            {t("Take out of the deposit")}
          </Button>
        )}
      </Box>
    </Paper>
  );
}

function Headings({ sorted, onSort }: { sorted: Column; onSort(column: Column): void }): ReactElement {
  const labels = {
    name: t("Name"),
    format: t("Format"),
    size: t("Size"),
    status: t("Status"),
    findings: t("Findings"),
  };
  return (
    <Box
      role="group"
      aria-label={t("Sort by")}
      sx={{
        display: "flex",
        gap: 1.5,
        pl: `${columnWidths.thumbnail + 24}px`,
        pr: "23px",
        borderBottom: 1,
        borderColor: "divider",
      }}
    >
      {(Object.keys(orders) as Column[]).map((column) => (
        <ButtonBase
          key={column}
          aria-pressed={column === sorted}
          onClick={() => onSort(column)}
          sx={{
            py: 1,
            justifyContent: "flex-start",
            typography: "caption",
            fontWeight: 600,
            color: column === sorted ? "primary.main" : "text.secondary",
            ...(column === "name" ? { flex: 1 } : { width: columnWidths[column] }),
          }}
        >
          {labels[column]}
        </ButtonBase>
      ))}
    </Box>
  );
}
