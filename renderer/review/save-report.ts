import { callEngine } from "../engine/client";
import { callShell } from "../engine/shell";
import { t } from "../i18n";
import { currentDeposit } from "../stores/deposit";
import { runJob } from "../stores/jobs";
import { notify } from "../stores/notices";
import { useSettings } from "../stores/settings";

export async function saveReport(form: "pdf" | "html"): Promise<void> {
  const filters = [{ name: form.toUpperCase(), extensions: [form] }];
  const path = await callShell("chooseSave", {
    title: t("Save the report"),
    defaultName: `${t("report")}.${form}`,
    filters,
  });
  if (!path) return;
  await runJob(t("Writing the report"), async (controls) => {
    const request = {
      deposit: currentDeposit(),
      language: useSettings.getState().language,
      path: form === "html" ? path : null,
    };
    const html = await callEngine("review", "report", request, controls);
    if (form === "pdf") await callShell("savePdf", { html, path });
  });
  notify("success", t("The report is saved as {path}.", { path }));
}
