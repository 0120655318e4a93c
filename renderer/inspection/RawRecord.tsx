import Box from "@mui/material/Box";
import Button from "@mui/material/Button";
import { useMemo, type ReactElement } from "react";
import type { DepositFile } from "../../shared/deposit";
import { technicalRecordOf } from "../../shared/metadata";
import { xmlDocument } from "../../shared/xml";
import { t } from "../i18n";
import { notify, notifyFailure } from "../stores/notices";
import { EmptyState } from "../ui/EmptyState";
import { monospace } from "../ui/theme";

/** Laying out the record of thousands of scans would stall the window. */
const charactersShown = 200_000;

export function RawRecord({ file }: { file: DepositFile }): ReactElement {
  const xml = useMemo(() => {
    const record = technicalRecordOf(file);
    return record && xmlDocument(record.xml);
  }, [file]);
  if (!xml) return <EmptyState title={t("Too little of this file can be read for a record")} />;
  const copy = (): Promise<void> =>
    navigator.clipboard.writeText(xml).then(() => notify("success", t("Copied.")), notifyFailure);
  return (
    <Box sx={{ p: 1.5 }}>
      <Button size="small" variant="outlined" onClick={copy}>
        {t("Copy the whole record")}
      </Button>
      <pre style={{ fontFamily: monospace, fontSize: 11, whiteSpace: "pre-wrap", overflowWrap: "anywhere" }}>
        {xml.length > charactersShown ? `${xml.slice(0, charactersShown)}\n…` : xml}
      </pre>
    </Box>
  );
}
