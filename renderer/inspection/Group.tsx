import Box from "@mui/material/Box";
import Button from "@mui/material/Button";
import { useState, type ReactElement, type ReactNode } from "react";
import { t } from "../i18n";

/** A heading in the side panel that folds. What is folded away is not drawn. */
export function Group({
  title,
  folded = false,
  children,
}: {
  title: string;
  folded?: boolean;
  children: ReactNode;
}): ReactElement {
  const [open, setOpen] = useState(!folded);
  return (
    <Box
      component="details"
      open={open}
      onToggle={(event) => event.target === event.currentTarget && setOpen((event.target as HTMLDetailsElement).open)}
      sx={{ px: 1.5, borderBottom: 1, borderColor: "divider", pb: open ? 1.5 : 0 }}
    >
      <Box
        component="summary"
        sx={{
          py: 1,
          typography: "subtitle2",
          cursor: "pointer",
          overflowWrap: "anywhere",
          "&::marker": { color: "text.secondary", fontSize: 10 },
        }}
      >
        {title}
      </Box>
      {open && children}
    </Box>
  );
}

const page = 30;

/** A list that may be thousands long, drawn a page at a time. */
export function Paged<Item>({
  items,
  children,
}: {
  items: Item[];
  /** Draws the first items. */
  children(shown: Item[]): ReactNode;
}): ReactElement {
  const [shown, setShown] = useState(page);
  return (
    <>
      {children(items.slice(0, shown))}
      {items.length > shown && (
        <Button size="small" sx={{ m: 1 }} onClick={() => setShown(shown * 3)}>
          {t("Show more ({count} left)", { count: items.length - shown })}
        </Button>
      )}
    </>
  );
}
