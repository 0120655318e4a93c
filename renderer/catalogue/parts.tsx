import Alert from "@mui/material/Alert";
import { useTheme } from "@mui/material/styles";
import type { ReactElement } from "react";
import { tn } from "../i18n";

/** Either may be empty. The signs say what the colours say. */
export function BeforeAndAfter({ before, after }: { before: string; after: string }): ReactElement {
  const { error, success } = useTheme().palette;
  return (
    <>
      {before && <del style={{ display: "block", color: error.main, textDecoration: "none" }}>− {before}</del>}
      {after && <ins style={{ display: "block", color: success.main, textDecoration: "none" }}>+ {after}</ins>}
    </>
  );
}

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
