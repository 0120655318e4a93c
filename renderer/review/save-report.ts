import { callEngine } from "../engine/client";
import { callShell } from "../engine/shell";
import { t } from "../i18n";
import { currentDeposit } from "../stores/deposit";
import { runJob } from "../stores/jobs";
import { notify } from "../stores/notices";
import { useSettings } from "../stores/settings";

interface Page {
  call: "report" | "questions";
  /** Of the dialog. */
  title: string;
  fileName: string;
  job: string;
}

/** Returns the path, or null if the user cancels. */
async function savePage({ call, title, fileName, job }: Page, form: "pdf" | "html"): Promise<string | null> {
  const filters = [{ name: form.toUpperCase(), extensions: [form] }];
  const path = await callShell("chooseSave", { title, defaultName: `${fileName}.${form}`, filters });
  if (!path) return null;
  await runJob(job, async (controls) => {
    const request = {
      deposit: currentDeposit(),
      language: useSettings.getState().language,
      path: form === "html" ? path : null,
    };
    const html = await callEngine("review", call, request, controls);
    if (form === "pdf") await callShell("savePdf", { html, path });
  });
  return path;
}

export async function saveReport(form: "pdf" | "html"): Promise<void> {
  const texts = { title: t("Save the report"), fileName: t("report"), job: t("Writing the report") };
  const path = await savePage({ call: "report", ...texts }, form);
  if (path) notify("success", t("The report is saved as {path}.", { path }));
}

export async function saveQuestions(): Promise<void> {
  const texts = { title: t("Save the questions"), fileName: t("questions"), job: t("Writing the questions") };
  const path = await savePage({ call: "questions", ...texts }, "pdf");
  if (path) notify("success", t("The questions are saved as {path}.", { path }));
}
