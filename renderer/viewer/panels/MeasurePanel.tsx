import Close from "@mui/icons-material/Close";
import Box from "@mui/material/Box";
import Button from "@mui/material/Button";
import type { ReactElement } from "react";
import { t } from "../../i18n";
import { useDeposit } from "../../stores/deposit";
import { ToolButton } from "../../ui/ToolButton";
import { inScene } from "../actions";
import { removeMeasurements, shownMeasurements } from "../measurements";
import { Hint, Name, Row } from "../parts";
import { useView } from "../view-store";
import { metres } from "../words";

export function MeasurePanel(): ReactElement {
  const state = useView();
  const deposit = useDeposit((whole) => whole);
  const spans = shownMeasurements(state, deposit).flatMap(({ id, from, to }) => {
    const [start, end] = [from, to].map(({ drawableId, point }) => inScene(drawableId, point));
    return start && end ? [{ id, span: end.sub(start) }] : [];
  });
  return (
    <>
      <Hint>{state.measuringFrom ? t("Click where it ends.") : t("Click where a distance starts.")}</Hint>
      <Box
        component="ul"
        aria-label={t("Measurements")}
        aria-live="polite"
        sx={{ m: 0, p: 0, listStyle: "none", display: "grid", gap: 0.5 }}
      >
        {spans.map(({ id, span }) => (
          <li key={id}>
            <Row>
              <Name strong text={metres(span.length())} />
              <ToolButton
                label={t("Remove this measurement")}
                icon={<Close sx={{ fontSize: 15 }} />}
                onClick={() => removeMeasurements([id])}
              />
            </Row>
            <Hint>
              {t("{across} across, {up} in height", {
                across: metres(Math.hypot(span.x, span.y)),
                up: metres(Math.abs(span.z)),
              })}
            </Hint>
          </li>
        ))}
      </Box>
      {spans.length > 1 && (
        <Button size="small" variant="outlined" onClick={() => removeMeasurements(spans.map(({ id }) => id))}>
          {t("Remove all")}
        </Button>
      )}
    </>
  );
}
