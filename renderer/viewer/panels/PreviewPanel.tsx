import Button from "@mui/material/Button";
import type { ReactElement } from "react";
import type { DepositFile } from "../../../shared/deposit";
import { baseName } from "../../../shared/paths";
import { t } from "../../i18n";
import { replaceDeposit } from "../../stores/deposit";
import { Hint } from "../parts";
import { theViewer } from "../session";

const previewPixels = 640;

function withView({ savedView: _replaced, ...file }: DepositFile, png: string | null): DepositFile {
  return png ? { ...file, savedView: png } : file;
}

export function PreviewPanel({ file }: { file: DepositFile }): ReactElement {
  const save = (png: string | null): void =>
    replaceDeposit((deposit) => ({
      ...deposit,
      files: deposit.files.map((own) => (own.id === file.id ? withView(own, png) : own)),
    }));
  return (
    <>
      <Hint>
        {t("A saved view stands for {name} in the file list, the report and the package.", {
          name: baseName(file.path),
        })}
      </Hint>
      {file.savedView && (
        <img alt={t("The saved view")} src={`data:image/png;base64,${file.savedView}`} style={{ borderRadius: 6 }} />
      )}
      <Button size="small" variant="contained" onClick={() => save(theViewer().snapshot(previewPixels))}>
        {t("Save this view")}
      </Button>
      {file.savedView && (
        <Button size="small" onClick={() => save(null)}>
          {t("Use the automatic preview")}
        </Button>
      )}
    </>
  );
}
