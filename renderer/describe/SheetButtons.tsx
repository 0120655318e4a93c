import FileDownloadOutlined from "@mui/icons-material/FileDownloadOutlined";
import FileUploadOutlined from "@mui/icons-material/FileUploadOutlined";
import Button from "@mui/material/Button";
import { useState, type ReactElement } from "react";
import type { ImportedMetadata } from "../../shared/describe";
import { callEngine } from "../engine/client";
import { callShell } from "../engine/shell";
import { t } from "../i18n";
import { currentDeposit } from "../stores/deposit";
import { runJob } from "../stores/jobs";
import { notify, notifyFailure } from "../stores/notices";
import { ImportDialog } from "./ImportDialog";

async function chooseMetadata(): Promise<ImportedMetadata | null> {
  const filters = [
    { name: t("Sheets and buildm records"), extensions: ["xlsx", "csv", "tsv", "txt", "xml", "ttl"] },
    { name: t("All files"), extensions: ["*"] },
  ];
  const [path] = await callShell("chooseOpen", { title: t("Import a description"), kind: "file", filters });
  return path
    ? runJob(t("Reading the description"), (controls) => callEngine("describe", "readMetadata", { path }, controls))
    : null;
}

async function saveTemplate(): Promise<void> {
  const filters = [
    { name: t("Excel workbook"), extensions: ["xlsx"] },
    { name: "CSV", extensions: ["csv"] },
  ];
  const path = await callShell("chooseSave", {
    title: t("Save a sheet to fill in"),
    defaultName: "description.xlsx",
    filters,
  });
  if (!path) return;
  const whole = currentDeposit();
  // Inspections are most of a deposit, and no part of the sheet.
  const deposit = { ...whole, files: whole.files.map((file) => ({ ...file, inspection: null })) };
  await runJob(t("Writing the sheet"), (controls) =>
    callEngine("describe", "saveTemplate", { deposit, path }, controls),
  );
  notify("success", t("Saved {path}. Fill it in, then import it here.", { path }));
}

export function SheetButtons(): ReactElement {
  const [imported, setImported] = useState<ImportedMetadata | null>(null);
  return (
    <>
      <Button
        size="small"
        startIcon={<FileUploadOutlined />}
        onClick={() => chooseMetadata().then(setImported, notifyFailure)}
      >
        {t("Import…")}
      </Button>
      <Button size="small" startIcon={<FileDownloadOutlined />} onClick={() => saveTemplate().catch(notifyFailure)}>
        {t("Save template…")}
      </Button>
      {imported && <ImportDialog imported={imported} onClose={() => setImported(null)} />}
    </>
  );
}
