import Alert from "@mui/material/Alert";
import AlertTitle from "@mui/material/AlertTitle";
import type { ReactElement, ReactNode } from "react";
import type { FailureData } from "../../shared/io";
import { tm } from "../i18n";

export function FailureAlert({ failure, action }: { failure: FailureData; action?: ReactNode }): ReactElement {
  return (
    <Alert severity="error" action={action}>
      <AlertTitle sx={{ whiteSpace: "pre-line", fontSize: 13 }}>{tm(failure.wording)}</AlertTitle>
      {tm(failure.adviceWording)}
    </Alert>
  );
}
