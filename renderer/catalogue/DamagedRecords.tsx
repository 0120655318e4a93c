import Alert from "@mui/material/Alert";
import type { ReactElement } from "react";
import { tn } from "../i18n";

/** Says which files of the catalogue a search or a query has not seen. */
export function DamagedRecords({ paths }: { paths: string[] }): ReactElement | null {
  if (paths.length === 0) return null;
  return (
    <Alert severity="warning">
      {tn(
        paths.length,
        "One record cannot be read, and is left out: {path}. Add its package again.",
        "{count} records cannot be read, and are left out, such as {path}. Add their packages again.",
        { path: paths[0] },
      )}
    </Alert>
  );
}
