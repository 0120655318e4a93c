import Box from "@mui/material/Box";
import type { ReactElement, ReactNode } from "react";
import { Capped } from "./Capped";

/** A ruled list: on each line some text, which takes the room, and then its buttons. */
export function Entries<Item>({ items, children }: { items: Item[]; children(item: Item): ReactNode }): ReactElement {
  const line = { display: "flex", alignItems: "center", gap: 1, py: 1, borderTop: 1, borderColor: "divider" };
  return (
    <Capped items={items}>
      {(shown) => (
        <Box
          component="ul"
          sx={{
            m: 0,
            p: 0,
            typography: "body2",
            overflowWrap: "anywhere",
            "& > li": line,
            "& > li > :first-of-type:not(button)": { flex: 1, minWidth: 0 },
          }}
        >
          {shown.map((item, at) => (
            <li key={at}>{children(item)}</li>
          ))}
        </Box>
      )}
    </Capped>
  );
}
