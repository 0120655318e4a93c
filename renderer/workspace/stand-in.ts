import { callShell } from "../engine/shell";
import { t } from "../i18n";
import { notify } from "../stores/notices";

/** Says so if `npm start` has fallen back on an Electron that is not the official one. */
export async function warnOfStandIn(): Promise<void> {
  const standIn = await callShell("standIn", null);
  if (!standIn) return;
  notify(
    "warning",
    t("Datestone is running on Electron {version} from {source}, another company's npm package.", standIn),
    t(
      "The official Electron could not be downloaded, and the terminal says why. This one gets no security fixes, so open only files that you trust.",
    ),
  );
}
