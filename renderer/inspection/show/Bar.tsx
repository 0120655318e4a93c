import ChevronLeft from "@mui/icons-material/ChevronLeft";
import ChevronRight from "@mui/icons-material/ChevronRight";
import Box from "@mui/material/Box";
import InputBase from "@mui/material/InputBase";
import { useState, type ReactElement, type ReactNode } from "react";
import { format, t } from "../../i18n";
import { ToolButton } from "../../ui/ToolButton";

/** The strip below a file, with what is known of the view and its buttons. */
export function Bar({ children }: { children: ReactNode }): ReactElement {
  return (
    <Box
      sx={{
        minHeight: 40,
        px: 1.5,
        display: "flex",
        flexWrap: "wrap",
        alignItems: "center",
        columnGap: 0.5,
        typography: "body2",
        color: "text.secondary",
        bgcolor: "background.paper",
        borderTop: 1,
        borderColor: "divider",
      }}
    >
      {children}
    </Box>
  );
}

interface PagerProps {
  page: number;
  pages: number;
  onTurn(page: number): void;
}

export function Pager({ page, pages, onTurn }: PagerProps): ReactElement {
  const [typed, setTyped] = useState<string | null>(null);
  const turn = (to: number): void => {
    setTyped(null);
    if (Number.isInteger(to)) onTurn(Math.max(1, Math.min(pages, to)));
  };
  return (
    <>
      <ToolButton
        label={t("Previous page")}
        icon={<ChevronLeft />}
        disabled={page <= 1}
        onClick={() => turn(page - 1)}
      />
      <InputBase
        value={typed ?? page}
        inputProps={{ "aria-label": t("Page"), inputMode: "numeric" }}
        onChange={({ target }) => setTyped(target.value)}
        onBlur={() => turn(parseInt(typed ?? ""))}
        onKeyDown={({ key }) => key === "Enter" && turn(parseInt(typed ?? ""))}
        sx={{
          width: 48,
          border: 1,
          borderColor: "divider",
          borderRadius: 1,
          "& input": { textAlign: "center", p: 0.25 },
        }}
      />
      <span>/ {format().number(pages)}</span>
      <ToolButton
        label={t("Next page")}
        icon={<ChevronRight />}
        disabled={page >= pages}
        onClick={() => turn(page + 1)}
      />
    </>
  );
}
