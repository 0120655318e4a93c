import Box from "@mui/material/Box";
import Typography from "@mui/material/Typography";
import { useEffect, useState, type ReactElement } from "react";
import { t } from "../i18n";
import { useNavigation } from "../stores/navigation";

/** Says what a drop will do. The drop itself is taken by the preload. */
export function DropHint(): ReactElement | null {
  const [dragging, setDragging] = useState(false);
  const joins = useNavigation((state) => state.screen.name === "deposit");
  useEffect(() => {
    const listening = new AbortController();
    const { signal } = listening;
    let timer: number | undefined;
    const over = (event: DragEvent): void => {
      setDragging(event.dataTransfer?.types.includes("Files") ?? false);
      // A drag can end without any event, when what lies under it is redrawn. While it lasts, dragover repeats.
      clearTimeout(timer);
      timer = window.setTimeout(() => setDragging(false), 600);
    };
    window.addEventListener("dragover", over, { signal });
    window.addEventListener("drop", () => setDragging(false), { signal });
    return () => listening.abort();
  }, []);
  if (!dragging) return null;
  return (
    <Box
      sx={{
        position: "fixed",
        inset: 8,
        zIndex: "tooltip",
        display: "grid",
        placeItems: "center",
        pointerEvents: "none",
        border: "2px dashed",
        borderColor: "primary.main",
        borderRadius: 2,
        bgcolor: "background.paper",
        opacity: 0.94,
      }}
    >
      <Typography variant="h1" component="p" color="primary">
        {joins ? t("Drop to add to this deposit") : t("Drop to open")}
      </Typography>
    </Box>
  );
}
