import Box from "@mui/material/Box";
import Button from "@mui/material/Button";
import Typography from "@mui/material/Typography";
import { useState, type ReactElement } from "react";
import { filesOfRows, type TreeRow } from "../../shared/deposit";
import { callShell } from "../engine/shell";
import { t, tn } from "../i18n";
import { goTo } from "../stores/navigation";
import { notifyFailure } from "../stores/notices";
import { leaveOut } from "../workspace/leave-out";
import { readAgain } from "../workspace/reading";
import { CreditDialog } from "./CreditDialog";

/** What can be done with the selected files and folders. */
export function SelectionBar({ rows }: { rows: TreeRow[] }): ReactElement {
  const [isCrediting, setCrediting] = useState(false);
  const files = filesOfRows(rows);
  const ids = (): Set<string> => new Set(files.map(({ id }) => id));
  const { file, folder } = rows.length === 1 ? rows[0] : { file: undefined, folder: undefined };
  const hint = t("Double-click a file to look at it. Select a folder to describe it or leave it out.");
  return (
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
        {file?.source ??
          (files.length > 0 ? tn(files.length, "{count} file selected", "{count} files selected") : hint)}
      </Typography>
      {file && action(t("Inspect"), () => goTo("inspect", { fileId: file.id }))}
      {file && action(t("Show in folder"), () => callShell("showInFolder", { path: file.source }).catch(notifyFailure))}
      {files.length > 0 && (
        <>
          {action(t("Creator and licence…"), () => setCrediting(true))}
          {action(t("Read again"), () => readAgain(ids()))}
          {action(t("Leave out"), () => leaveOut(ids()), "error")}
          {isCrediting && (
            <CreditDialog subject={(file ?? folder)?.path} files={files} onClose={() => setCrediting(false)} />
          )}
        </>
      )}
    </Box>
  );
}

function action(label: string, onClick: () => unknown, color?: "error"): ReactElement {
  return (
    <Button size="small" color={color} onClick={onClick}>
      {label}
    </Button>
  );
}
