import { useTheme } from "@mui/material/styles";
import type { ReactElement } from "react";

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
