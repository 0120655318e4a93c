import Box from "@mui/material/Box";
import { Fragment, type ReactElement, type ReactNode } from "react";

export type Fact = [label: string, value: ReactNode];

/** Labels and values in two columns. A value that is unknown leaves no row. */
export function Facts({ facts, shortValues }: { facts: Fact[]; shortValues?: boolean }): ReactElement {
  return (
    <Box
      component="dl"
      sx={{
        m: 0,
        display: "grid",
        gridTemplateColumns: shortValues ? "minmax(0, 1fr) auto" : "minmax(0, 2fr) minmax(0, 3fr)",
        gap: "4px 12px",
        typography: "body2",
        "& dt": { color: "text.secondary", overflowWrap: "break-word" },
        "& dd": { m: 0, overflowWrap: "anywhere", whiteSpace: "pre-line" },
      }}
    >
      {facts
        .filter(([, value]) => value !== null && value !== undefined && value !== "" && value !== false)
        .map(([label, value], i) => (
          <Fragment key={i}>
            <dt>{label}</dt>
            <dd>{value}</dd>
          </Fragment>
        ))}
    </Box>
  );
}
