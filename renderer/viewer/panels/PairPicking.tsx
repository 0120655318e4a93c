import Button from "@mui/material/Button";
import Typography from "@mui/material/Typography";
import { useEffect, type ReactElement } from "react";
import type { PointPair } from "../../../shared/alignment";
import { t } from "../../i18n";
import { pairingSide, pairsNeeded } from "../arrangement";
import { Hint, Row } from "../parts";
import { setView, type ViewState } from "../view-store";

interface PairPickingProps {
  pairing: NonNullable<ViewState["pairing"]>;
  onDone(pairs: PointPair[]): void;
}

/** First the scan alone, then the model alone: until they are aligned, they may be any distance apart. */
export function PairPicking({ pairing, onDone }: PairPickingProps): ReactElement {
  const side = pairingSide(pairing);
  const { scan, model } = pairing;
  useEffect(() => {
    if (model.length < pairsNeeded) return;
    setView({ pairing: null });
    onDone(scan.map((point, i) => ({ scan: point, model: model[i] })));
  }, [scan, model, onDone]);

  const values = { number: pairing[side].length + 1, count: pairsNeeded };
  const undo = (): void =>
    setView({
      pairing: model.length > 0 ? { ...pairing, model: model.slice(0, -1) } : { ...pairing, scan: scan.slice(0, -1) },
    });
  return (
    <>
      <Typography variant="body2" role="status" sx={{ fontWeight: 600 }}>
        {side === "scan"
          ? t("Click point {number} of {count} in the scan.", values)
          : t("Click point {number} of {count} in the model.", values)}
      </Typography>
      <Hint>
        {side === "scan"
          ? t("Choose corners that the model has too, far apart and not in one line.")
          : t("Choose the same corners, in the same order.")}
      </Hint>
      <Row>
        <Button size="small" variant="outlined" sx={{ flex: 1 }} disabled={scan.length === 0} onClick={undo}>
          {t("Take back")}
        </Button>
        <Button size="small" variant="outlined" sx={{ flex: 1 }} onClick={() => setView({ pairing: null })}>
          {t("Cancel")}
        </Button>
      </Row>
    </>
  );
}
