import Box from "@mui/material/Box";
import Paper from "@mui/material/Paper";
import type { SxProps } from "@mui/material/styles";
import Typography from "@mui/material/Typography";
import { useId, type ReactElement, type ReactNode } from "react";

interface PanelProps {
  title: string;
  /** A sentence under the title. */
  hint?: string;
  actions?: ReactNode;
  children?: ReactNode;
  sx?: SxProps;
}

/** A titled card: the usual unit of a step's page. */
export function Panel({ title, hint, actions, children, sx }: PanelProps): ReactElement {
  const id = useId();
  return (
    <Paper variant="outlined" component="section" aria-labelledby={id} sx={{ p: 2, minWidth: 0, ...sx }}>
      <Box sx={{ display: "flex", alignItems: "flex-start", gap: 1, mb: children ? 1.5 : 0 }}>
        <Box sx={{ flex: 1, minWidth: 0 }}>
          <Typography id={id} variant="h2">
            {title}
          </Typography>
          {hint && (
            <Typography variant="body2" color="textSecondary" sx={{ mt: 0.25 }}>
              {hint}
            </Typography>
          )}
        </Box>
        {actions}
      </Box>
      {children}
    </Paper>
  );
}
