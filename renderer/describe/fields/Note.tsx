import Typography from "@mui/material/Typography";
import type { ReactElement, ReactNode } from "react";

/** The line under an input: its help, its value's origin, or what is wrong with it. */
export function Note({ id, error, children }: { id?: string; error?: boolean; children: ReactNode }): ReactElement {
  return (
    <Typography
      id={id}
      variant="caption"
      component="div"
      color={error ? "error" : "textSecondary"}
      sx={{ mt: 0.25, overflowWrap: "anywhere" }}
    >
      {children}
    </Typography>
  );
}
