import InsertDriveFileOutlined from "@mui/icons-material/InsertDriveFileOutlined";
import Box from "@mui/material/Box";
import CircularProgress from "@mui/material/CircularProgress";
import type { ReactElement } from "react";
import type { DepositFile } from "../../../shared/deposit";
import { formatName, isIdentified } from "../../../shared/formats";
import type { FailureData } from "../../../shared/io";
import { baseName } from "../../../shared/paths";
import { t, tm } from "../../i18n";
import { EmptyState } from "../../ui/EmptyState";

function Page({ file, sentences }: { file: DepositFile; sentences: string[] }): ReactElement {
  return <EmptyState icon={<InsertDriveFileOutlined />} title={baseName(file.path)} text={sentences.join(" ")} />;
}

/** For a file in a format that Datestone cannot draw. */
export function OtherFormat({ file }: { file: DepositFile }): ReactElement {
  if (file.bytes === 0) return <Page file={file} sentences={[t("The file has 0 bytes.")]} />;
  const format = file.inspection?.format;
  const what =
    format && isIdentified(format)
      ? t("This file's format is {format}, which Datestone cannot show.", { format: t(formatName(format)) })
      : t("Datestone does not know this file's format, and cannot show it.");
  return <Page file={file} sentences={[what, t("That does not keep it from being packed as it is.")]} />;
}

export function NotShown({ file, failure }: { file: DepositFile; failure: FailureData }): ReactElement {
  const advice = failure.advice ? tm(failure.adviceWording) : t("Check it in another program before you deposit it.");
  return <Page file={file} sentences={[t("Datestone cannot show this."), tm(failure.wording), advice]} />;
}

export function Waiting(): ReactElement {
  return (
    <Box sx={{ flex: 1, display: "grid", placeItems: "center" }}>
      <CircularProgress aria-label={t("Opening the file")} />
    </Box>
  );
}
