import Close from "@mui/icons-material/Close";
import Box from "@mui/material/Box";
import Button from "@mui/material/Button";
import Checkbox from "@mui/material/Checkbox";
import { Fragment, type ReactElement } from "react";
import type { DepositFile } from "../../../shared/deposit/deposit";
import { t, tn } from "../../i18n";
import { useDeposit } from "../../stores/deposit";
import { ToolButton } from "../../ui/ToolButton";
import { scanColour } from "../../viewer/palettes";
import { Hint, Name, Row } from "../parts";
import { firstScanNumber, isBesideModel } from "../scene";
import { removeLayer } from "../session";
import { changeLayer, scanLayers, setHidden, useView, type ScanLayer, type ViewLayer } from "../view-store";
import { compact, layerName, scanName } from "../words";
import { AddFiles } from "./AddFiles";

export function LayersPanel({ file }: { file: DepositFile }): ReactElement {
  const state = useView();
  const deposit = useDeposit((whole) => whole);
  return (
    <>
      <AddFiles label={t("Add to the view")} />
      {state.layers.map((layer) => (
        <Fragment key={layer.id}>
          <Row>
            <Checkbox
              sx={{ p: 0.25, ml: -0.5 }}
              checked={layer.visible}
              onChange={(_, visible) => changeLayer(layer.id, { visible })}
              slotProps={{ input: { "aria-label": layerName(layer) } }}
            />
            <Name strong text={layerName(layer)} />
            {layer.file.id !== file.id && (
              <ToolButton
                label={t("Take {name} out of the view", { name: layerName(layer) })}
                icon={<Close sx={{ fontSize: 15 }} />}
                onClick={() => removeLayer(layer.id)}
              />
            )}
          </Row>
          {scanLayers([layer]).map((scans) => scans.info.scans.length > 1 && <Scans key={scans.id} layer={scans} />)}
          {isBesideModel(state, deposit, layer) && (
            <Hint>{t("It lies far from the model, so it is shown beside it until the two are aligned.")}</Hint>
          )}
          <Omissions layer={layer} />
        </Fragment>
      ))}
    </>
  );
}

function Omissions({ layer: { totals, model } }: { layer: ViewLayer }): ReactElement | null {
  if (totals?.pointsLeftOut)
    return (
      <Hint>
        {tn(
          totals.pointsLeftOut,
          "{count} repeated or stray point is not drawn.",
          "{count} repeated or stray points are not drawn.",
        )}
      </Hint>
    );
  if (model?.elementsNotDrawn)
    return (
      <Hint>
        {tn(
          model.elementsNotDrawn,
          "The shape of {count} element cannot be drawn.",
          "The shapes of {count} elements cannot be drawn.",
        )}
      </Hint>
    );
  return null;
}

function reveal(row: HTMLElement | null): void {
  row?.scrollIntoView({ block: "nearest" });
}

/** Plain elements, because a file may have a thousand scans. */
function Scans({ layer }: { layer: ScanLayer }): ReactElement {
  const { info, hidden } = layer;
  const first = useView((state) => firstScanNumber(state.layers, layer));
  const selected = useView(({ selection }) => (selection?.layerId === layer.id ? selection.part : null));
  const all = info.scans.map((_, scan) => scan);
  return (
    <Box
      sx={{
        mt: -0.75,
        typography: "body2",
        "& label": { display: "flex", alignItems: "center", gap: 0.75, py: 0.25, pl: 1, pr: 0.5, borderRadius: 1 },
        "& label:hover, & [aria-current=true]": { bgcolor: "action.selected" },
        "& span": { flex: 1, overflow: "hidden", textOverflow: "ellipsis", whiteSpace: "nowrap" },
        "& small": { color: "text.secondary" },
      }}
    >
      {all.map((scan) => (
        <label
          key={scan}
          aria-current={scan === selected}
          ref={scan === selected ? reveal : null}
          title={scanName(info, scan)}
        >
          <input
            type="checkbox"
            style={{ accentColor: scanColour(first + scan) }}
            checked={!hidden.has(scan)}
            onChange={({ target }) => setHidden(layer, [scan], !target.checked)}
          />
          <small>{first + scan + 1}</small>
          <span>{scanName(info, scan)}</span>
          <small>{compact(info.scans[scan].points)}</small>
        </label>
      ))}
      <Button size="small" onClick={() => setHidden(layer, all, hidden.size === 0)}>
        {hidden.size === 0 ? t("Hide all scans") : t("Show all scans")}
      </Button>
    </Box>
  );
}
