import Box from "@mui/material/Box";
import Typography from "@mui/material/Typography";
import type { ReactElement, ReactNode } from "react";

interface EmptyStateProps {
  icon?: ReactNode;
  title: string;
  text?: string;
  /** Buttons for what to do next. */
  children?: ReactNode;
}

/** Fills a place that has nothing to show, and says what to do about it. */
export function EmptyState({ icon, title, text, children }: EmptyStateProps): ReactElement {
  return (
    <Box
      sx={{
        height: "100%",
        flex: 1,
        display: "grid",
        placeContent: "center",
        justifyItems: "center",
        gap: 1,
        p: 3,
        textAlign: "center",
      }}
    >
      {icon && <Box sx={{ color: "primary.main", "& svg": { fontSize: 44, display: "block" } }}>{icon}</Box>}
      <Typography variant="h2">{title}</Typography>
      {text && (
        <Typography variant="body2" color="textSecondary" sx={{ maxWidth: 460, overflowWrap: "anywhere" }}>
          {text}
        </Typography>
      )}
      {children && <Box sx={{ display: "flex", gap: 1, mt: 1 }}>{children}</Box>}
    </Box>
  );
}
