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

interface ReadFile {
  path: string;
  imported: ImportedMetadata;
}

async function readMetadata(path: string, encoding?: string): Promise<ReadFile> {
  const imported = await runJob(t("Reading the description"), (controls) =>
    callEngine("describe", "readMetadata", { path, encoding }, controls),
  );
  return { path, imported };
}

async function chooseMetadata(): Promise<ReadFile | null> {
  const filters = [
    {
      name: t("Sheets and buildm records"),
      extensions: ["xlsx", "xlsm", "ods", "xls", "csv", "tsv", "txt", "xml", "ttl", "jsonld", "json"],
    },
    { name: t("All files"), extensions: ["*"] },
  ];
  const [path] = await callShell("chooseOpen", { title: t("Import a description"), kind: "file", filters });
  return path ? readMetadata(path) : null;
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
  const [file, setFile] = useState<ReadFile | null>(null);
  return (
    <>
      <Button
        size="small"
        startIcon={<FileUploadOutlined />}
        onClick={() => chooseMetadata().then(setFile, notifyFailure)}
      >
        {t("Import…")}
      </Button>
      <Button size="small" startIcon={<FileDownloadOutlined />} onClick={() => saveTemplate().catch(notifyFailure)}>
        {t("Save template…")}
      </Button>
      {file && (
        <ImportDialog
          imported={file.imported}
          onEncoding={(encoding) =>
            readMetadata(file.path, encoding).then((read) => setFile((open) => open && read), notifyFailure)
          }
          onClose={() => setFile(null)}
        />
      )}
    </>
  );
}
