import Chip from "@mui/material/Chip";
import type { ReactElement } from "react";
import type { DepositFile } from "../../shared/deposit";
import { statusLabels } from "../../shared/inspection";
import { t, tm } from "../i18n";
import { useWorkspace } from "../stores/workspace";

const colours = { valid: "success", invalid: "warning", damaged: "error", unchecked: "default" } as const;

export function FileStatus({ file }: { file: DepositFile }): ReactElement {
  const missing = useWorkspace((state) => state.missing.has(file.id));
  const failure = useWorkspace((state) => state.unreadable.get(file.id));
  if (missing) return <Chip color="error" label={t("Not found")} />;
  if (failure) return <Chip color="error" label={t("Cannot be read")} title={tm(failure.wording)} />;
  if (!file.inspection) return <Chip label={t("Not read yet")} />;
  const { status } = file.inspection;
  return (
    <Chip
      variant={status === "damaged" ? "filled" : "outlined"}
      color={colours[status]}
      label={t(statusLabels[status])}
    />
  );
}
