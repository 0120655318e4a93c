import { removeFiles } from "../../shared/deposit";
import { t, tn } from "../i18n";
import { filled, replaceDeposit } from "../stores/deposit";
import { notify } from "../stores/notices";

export function leaveOut(ids: ReadonlySet<string>): void {
  replaceDeposit((deposit) => filled(removeFiles(deposit, ids)));
  notify(
    "info",
    tn(ids.size, "{count} file was taken out of the deposit.", "{count} files were taken out of the deposit."),
    t("Nothing was deleted from your drive, and Undo brings it all back."),
  );
}
