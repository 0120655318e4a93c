import Close from "@mui/icons-material/Close";
import Box from "@mui/material/Box";
import Button from "@mui/material/Button";
import type { ReactElement } from "react";
import { t } from "../../i18n";
import { ToolButton } from "../../ui/ToolButton";
import { inScene } from "../actions";
import { Hint, Name, Row } from "../parts";
import { setView, useView } from "../view-store";
import { metres } from "../words";

export function MeasurePanel(): ReactElement {
  const measured = useView((state) => state.measured);
  const spans = measured.flatMap((end, i) => {
    const [from, to] =
      i % 2 === 1 ? [measured[i - 1], end].map(({ drawableId, point }) => inScene(drawableId, point)) : [];
    return from && to ? [{ first: i - 1, span: to.sub(from) }] : [];
  });
  const remove = (first: number): void =>
    setView({ measured: measured.filter((_, i) => i !== first && i !== first + 1) });
  return (
    <>
      <Hint>{measured.length % 2 === 0 ? t("Click where a distance starts.") : t("Click where it ends.")}</Hint>
      <Box
        component="ul"
        aria-label={t("Measurements")}
        aria-live="polite"
        sx={{ m: 0, p: 0, listStyle: "none", display: "grid", gap: 0.5 }}
      >
        {spans.map(({ first, span }) => (
          <li key={first}>
            <Row>
              <Name strong text={metres(span.length())} />
              <ToolButton
                label={t("Remove this measurement")}
                icon={<Close sx={{ fontSize: 15 }} />}
                onClick={() => remove(first)}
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
        <Button size="small" variant="outlined" onClick={() => setView({ measured: [] })}>
          {t("Remove all")}
        </Button>
      )}
    </>
  );
}
