import type { Origin } from "../../shared/deposit/deposit";
import { baseName } from "../../shared/deposit/files";
import { t } from "../i18n";
import { currentDeposit } from "../stores/deposit";

/** Where a value came from, in words. */
export function originText(origin: Origin): string {
  if (origin.kind === "typed") return t("Typed");
  if (origin.kind === "imported") return t("Imported from {file}", { file: origin.from });
  const path = origin.fileId && currentDeposit().files.find(({ id }) => id === origin.fileId)?.path;
  const file = path ? baseName(path) : null;
  if (origin.kind === "extracted")
    return t("Read from {file}, {where}", { file: file ?? t("a file that was removed"), where: origin.where });
  return file ? t("{how} ({file})", { how: t(origin.how), file }) : t(origin.how);
}
