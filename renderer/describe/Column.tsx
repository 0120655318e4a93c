import Box from "@mui/material/Box";
import type { SxProps } from "@mui/material/styles";
import type { ReactElement, ReactNode } from "react";

/** Panels one below the other, which scroll together. */
export function Column({ children, sx }: { children: ReactNode; sx?: SxProps }): ReactElement {
  return (
    <Box
      sx={{
        height: "100%",
        overflowY: "auto",
        p: 2,
        display: "grid",
        gridTemplateColumns: "minmax(0, 1100px)",
        justifyContent: "center",
        alignContent: "start",
        gap: 2,
        ...sx,
      }}
    >
      {children}
    </Box>
  );
}
