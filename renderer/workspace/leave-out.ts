import { leaveOutFiles } from "../../shared/deposit";
import { t, tn } from "../i18n";
import { filled, replaceDeposit } from "../stores/deposit";
import { notify } from "../stores/notices";

export function leaveOut(ids: ReadonlySet<string>): void {
  replaceDeposit((deposit) => filled(leaveOutFiles(deposit, ids)));
  notify(
    "info",
    tn(ids.size, "{count} file was left out.", "{count} files were left out."),
    t("Nothing was deleted from your drive. Files lists what is left out, and can put it back."),
  );
}
