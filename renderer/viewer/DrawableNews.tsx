import Alert from "@mui/material/Alert";
import Box from "@mui/material/Box";
import Button from "@mui/material/Button";
import type { ReactElement } from "react";
import { t } from "../i18n";
import { FailureAlert } from "../ui/FailureAlert";
import { reopenDrawable } from "./session";
import { useView, type ShownFile } from "./view-store";
import { drawableName } from "./words";

/** Says why the picture is empty or incomplete. */
export function DrawableNews(): ReactElement {
  const drawables = useView((state) => state.drawables);
  const hasPanel = useView((state) => state.panel !== null);
  const opening = drawables.filter(({ failure, info, model }) => !failure && !info && !model);
  return (
    <Box
      sx={{
        position: "absolute",
        top: 54,
        left: hasPanel ? 316 : 56,
        right: 8,
        display: "grid",
        gap: 1,
        justifyItems: "center",
        pointerEvents: "none",
        "& > *": { pointerEvents: "auto" },
      }}
    >
      {opening.length > 0 && (
        <Alert severity="info" role="status">
          {opening.length === 1
            ? t("Opening {name}", { name: drawableName(opening[0]) })
            : t("Opening {count} files", { count: opening.length })}
        </Alert>
      )}
      {drawables.flatMap((drawable) => newsOf(drawable) ?? []).slice(0, 3)}
    </Box>
  );
}

function newsOf(drawable: ShownFile): ReactElement | null {
  const { id, failure, totals, model } = drawable;
  const name = drawableName(drawable);
  const again = (
    <Button size="small" color="inherit" onClick={() => reopenDrawable(id)}>
      {t("Open again")}
    </Button>
  );
  const note = (text: string, action?: ReactElement): ReactElement => (
    <Alert key={id} severity="info" role="status" action={action}>
      {text}
    </Alert>
  );
  if (failure?.kind === "cancelled")
    return note(t("Opening {name} was cancelled, so not all of it is shown.", { name }), again);
  if (failure) return <FailureAlert key={id} failure={failure} action={again} />;
  if (totals?.points === 0) return note(t("{name} has no points that can be shown.", { name }));
  if (model?.triangles === 0) return note(t("{name} has no shapes that can be drawn.", { name }));
  return null;
}
