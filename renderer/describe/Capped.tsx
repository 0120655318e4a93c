import Button from "@mui/material/Button";
import { useState, type ReactElement, type ReactNode } from "react";
import { tn } from "../i18n";

const step = 30;

/** A list that may run to thousands shows its start, and more on request. */
export function Capped<Item>({ items, children }: { items: Item[]; children(shown: Item[]): ReactNode }): ReactElement {
  const [limit, setLimit] = useState(step);
  return (
    <>
      {children(items.slice(0, limit))}
      {items.length > limit && (
        <Button size="small" onClick={() => setLimit(limit * 3)} sx={{ mt: 1 }}>
          {tn(items.length - limit, "Show {count} more", "Show more of the other {count}")}
        </Button>
      )}
    </>
  );
}
