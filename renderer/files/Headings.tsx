import Box from "@mui/material/Box";
import ButtonBase from "@mui/material/ButtonBase";
import type { ReactElement, ReactNode } from "react";
import { t } from "../i18n";
import { columnWidths } from "./FileRow";

const columns = ["name", "format", "size", "status", "findings"] as const;
export type Column = (typeof columns)[number];

interface HeadingsProps {
  sorted: Column;
  onSort(column: Column): void;
  /** What stands above the thumbnails. */
  children: ReactNode;
}

export function Headings({ sorted, onSort, children }: HeadingsProps): ReactElement {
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
        pl: 1.5,
        pr: "23px",
        borderBottom: 1,
        borderColor: "divider",
      }}
    >
      <Box sx={{ width: columnWidths.thumbnail, flexShrink: 0, display: "flex", alignItems: "center" }}>{children}</Box>
      {columns.map((column) => (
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
