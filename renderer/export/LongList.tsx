import Box from "@mui/material/Box";
import Button from "@mui/material/Button";
import { useState, type ReactElement, type ReactNode } from "react";
import { format, t } from "../i18n";

interface LongListProps<Item> {
  label: string;
  items: Item[];
  /** How many are shown at first. */
  step: number;
  children(item: Item): ReactNode;
}

/** Rows of any height, of which there may be thousands. Each request shows many more. */
export function LongList<Item>({ label, items, step, children }: LongListProps<Item>): ReactElement {
  const [shown, setShown] = useState(step);
  const row = { display: "flex", gap: 1, py: 0.75, borderTop: 1, borderColor: "divider", overflowWrap: "anywhere" };
  return (
    <>
      <Box component="ul" aria-label={label} sx={{ listStyle: "none", m: 0, p: 0, "& > li": row }}>
        {items.slice(0, shown).map((item, index) => (
          <li key={index}>{children(item)}</li>
        ))}
      </Box>
      {items.length > shown && (
        <Button size="small" onClick={() => setShown(shown + 200)}>
          {t("Show more ({count} not shown)", { count: format().number(items.length - shown) })}
        </Button>
      )}
    </>
  );
}
