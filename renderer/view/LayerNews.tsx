import Alert from "@mui/material/Alert";
import Box from "@mui/material/Box";
import Button from "@mui/material/Button";
import type { ReactElement } from "react";
import { t } from "../i18n";
import { FailureAlert } from "../ui/FailureAlert";
import { reopenLayer } from "./session";
import { useView, type ViewLayer } from "./view-store";
import { layerName } from "./words";

/** Says why the picture is empty or incomplete. */
export function LayerNews(): ReactElement {
  const layers = useView((state) => state.layers);
  const hasPanel = useView((state) => state.panel !== null);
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
      {layers.flatMap((layer) => newsOf(layer) ?? []).slice(0, 3)}
    </Box>
  );
}

function newsOf(layer: ViewLayer): ReactElement | null {
  const { id, failure, info, totals, model } = layer;
  const name = layerName(layer);
  const again = (
    <Button size="small" color="inherit" onClick={() => reopenLayer(id)}>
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
  if (!info && !model) return note(t("Opening {name}", { name }));
  if (totals?.points === 0) return note(t("{name} has no points that can be shown.", { name }));
  if (model?.triangles === 0) return note(t("{name} has no shapes that can be drawn.", { name }));
  return null;
}
