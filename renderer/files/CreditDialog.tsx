import Button from "@mui/material/Button";
import Dialog from "@mui/material/Dialog";
import DialogActions from "@mui/material/DialogActions";
import DialogContent from "@mui/material/DialogContent";
import DialogContentText from "@mui/material/DialogContentText";
import DialogTitle from "@mui/material/DialogTitle";
import type { ReactElement } from "react";
import type { DepositFile } from "../../shared/deposit";
import { focusField } from "../describe/fields/FieldFrame";
import { FileField } from "../describe/files/FileField";
import { t, tn } from "../i18n";
import { folderElements } from "./FolderRow";

interface CreditDialogProps {
  /** The path of the one folder or file that is selected. */
  subject?: string;
  files: DepositFile[];
  onClose(): void;
}

/** The creator and the licence of all these files, in Describe's own fields. */
export function CreditDialog({ subject, files, onClose }: CreditDialogProps): ReactElement {
  return (
    <Dialog
      open
      fullWidth
      maxWidth="md"
      onClose={onClose}
      slotProps={{ transition: { onEntered: () => focusField(folderElements[0].key) } }}
    >
      <DialogTitle sx={{ overflowWrap: "anywhere" }}>{subject ?? t("Creator and licence")}</DialogTitle>
      <DialogContent sx={{ display: "grid", gap: 2 }}>
        <DialogContentText>
          {tn(files.length, "{count} file selected", "{count} files selected")}.{" "}
          {files.length > 1 &&
            t(
              "A value that these files share changes in all of them. Where they differ, Enter fills only the empty ones, and a button replaces all.",
            )}
        </DialogContentText>
        {folderElements.map((element) => (
          <FileField key={element.key} {...{ element, files }} required={element.name === "creator"} />
        ))}
      </DialogContent>
      <DialogActions>
        <Button variant="contained" onClick={onClose}>
          {t("Close")}
        </Button>
      </DialogActions>
    </Dialog>
  );
}
