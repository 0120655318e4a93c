import Box from "@mui/material/Box";
import Button from "@mui/material/Button";
import Typography from "@mui/material/Typography";
import { useMemo, useState, type ReactElement } from "react";
import type { DepositFile } from "../../../shared/deposit";
import type { Obstacle } from "../../../shared/review";
import { t, tn } from "../../i18n";
import { matcher } from "../../i18n/texts";
import { useDeposit } from "../../stores/deposit";
import { EmptyState } from "../../ui/EmptyState";
import { SearchField } from "../../ui/SearchField";
import { SeverityIcon } from "../../ui/SeverityIcon";
import { TwoLines } from "../../ui/TwoLines";
import { VirtualList } from "../../ui/VirtualList";
import { useSelection } from "../../ui/use-selection";
import { Column } from "../Column";
import { ElementGroups } from "../fields/ElementGroups";
import { FileField } from "./FileField";

/** Opens with one file selected, or with all of them. */
export function FilesPage({ obstacles, fileId }: { obstacles: Obstacle[]; fileId: string | null }): ReactElement {
  const all = useDeposit((deposit) => deposit.files);
  const [search, setSearch] = useState("");
  const files = useMemo(() => (search ? all.filter(({ path }) => matcher(search)(path)) : all), [all, search]);
  const selection = useSelection(
    files.map(({ id }) => id),
    fileId,
  );
  // With nothing singled out the form is for every file in the list, so a search is a way to select.
  const selected = selection.selected.size > 0 ? files.filter(({ id }) => selection.selected.has(id)) : files;
  const selectedIds = new Set(selected.map(({ id }) => id));

  const lacking = useMemo(
    () => obstacles.flatMap(({ field, fileIds }) => (field ? [{ label: field.label, ids: new Set(fileIds) }] : [])),
    [obstacles],
  );
  function row({ id, path }: DepositFile): ReactElement {
    const fields = lacking
      .filter(({ ids }) => ids.has(id))
      .map(({ label }) => t(label))
      .join(", ");
    return (
      <>
        <TwoLines strong first={path} second={fields ? t("Needs: {fields}", { fields }) : t("Complete")} />
        {fields && <SeverityIcon severity="warning" />}
      </>
    );
  }

  return (
    <Box
      sx={{
        height: "100%",
        display: "grid",
        gridTemplateRows: "minmax(0, 1fr)",
        gridTemplateColumns: "clamp(280px, 28%, 480px) minmax(0, 1fr)",
      }}
    >
      <Box
        sx={{
          minHeight: 0,
          display: "flex",
          flexDirection: "column",
          bgcolor: "background.paper",
          borderRight: 1,
          borderColor: "divider",
        }}
      >
        <Box sx={{ display: "flex", gap: 1, p: 1.5, borderBottom: 1, borderColor: "divider" }}>
          <SearchField label={t("Filter the files")} value={search} onChange={setSearch} />
          <Button onClick={selection.selectAll}>{t("Select all")}</Button>
        </Box>
        {files.length > 0 && (
          <VirtualList
            label={t("Files to describe")}
            items={files}
            rowHeight={52}
            keyOf={({ id }) => id}
            current={selection.current}
            isSelected={({ id }) => selectedIds.has(id)}
            onMove={selection.onMove}
          >
            {row}
          </VirtualList>
        )}
      </Box>
      {selected.length === 0 ? (
        <EmptyState
          title={t("No files to describe")}
          text={search ? t("No file fits the filter.") : t("Add files in the first step.")}
        />
      ) : (
        <Column>
          <div>
            <Typography variant="h5" component="h2" sx={{ overflowWrap: "anywhere" }}>
              {selected.length === 1
                ? selected[0].path
                : tn(selected.length, "{count} file at once", "{count} files at once")}
            </Typography>
            <Typography variant="body2" color="textSecondary">
              {selected.length === 1
                ? t("Hold Shift or Ctrl to select several files and describe them at once.")
                : t(
                    "A value that these files share changes in all of them. Where they differ, Enter fills only the empty ones, and a button replaces all.",
                  )}
            </Typography>
          </div>
          <ElementGroups scope="object">
            {(element, required) => <FileField {...{ element, required }} files={selected} />}
          </ElementGroups>
        </Column>
      )}
    </Box>
  );
}
