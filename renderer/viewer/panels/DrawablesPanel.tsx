import Close from "@mui/icons-material/Close";
import Box from "@mui/material/Box";
import Button from "@mui/material/Button";
import Checkbox from "@mui/material/Checkbox";
import { Fragment, type ReactElement } from "react";
import type { DepositFile } from "../../../shared/deposit";
import { scanName, t, tn } from "../../i18n";
import { useDeposit } from "../../stores/deposit";
import { ToolButton } from "../../ui/ToolButton";
import { firstScanNumber, isBesideModel } from "../arrangement";
import { Hint, Name, Row } from "../parts";
import { scanColour } from "../scene/palettes";
import { removeDrawable, theViewer } from "../session";
import { changeDrawable, scanDrawables, setHidden, useView, type ShownCloud, type ShownFile } from "../view-store";
import { compact, drawableName } from "../words";
import { AddFiles } from "./AddFiles";

export function DrawablesPanel({ file }: { file: DepositFile }): ReactElement {
  const state = useView();
  const deposit = useDeposit((whole) => whole);
  const { bulk } = theViewer();
  const liesOutside = ({ id }: ShownFile): boolean => {
    const drawn = theViewer().drawable(id);
    return drawn?.object.visible === true && !drawn.bulk.isEmpty() && !drawn.bulk.intersectsBox(bulk);
  };
  return (
    <>
      <AddFiles label={t("Add to the view")} />
      {state.drawables.map((drawable) => (
        <Fragment key={drawable.id}>
          <Row>
            <Checkbox
              sx={{ p: 0.25, ml: -0.5 }}
              checked={drawable.visible}
              onChange={(_, visible) => changeDrawable(drawable.id, { visible })}
              slotProps={{ input: { "aria-label": drawableName(drawable) } }}
            />
            <Name strong text={drawableName(drawable)} />
            {drawable.file.id !== file.id && (
              <ToolButton
                label={t("Take {name} out of the view", { name: drawableName(drawable) })}
                icon={<Close sx={{ fontSize: 15 }} />}
                onClick={() => removeDrawable(drawable.id)}
              />
            )}
          </Row>
          {scanDrawables([drawable]).map(
            (scans) => scans.info.scans.length > 1 && <Scans key={scans.id} drawable={scans} />,
          )}
          {isBesideModel(state, deposit, drawable) && (
            <Hint>{t("It lies far from the model, so it is shown beside it until the two are aligned.")}</Hint>
          )}
          {liesOutside(drawable) && <Hint>{t("It lies far from the others, so Fit leaves it out.")}</Hint>}
          <Omissions drawable={drawable} />
        </Fragment>
      ))}
    </>
  );
}

function Omissions({ drawable: { totals, model } }: { drawable: ShownFile }): ReactElement | null {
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
function Scans({ drawable }: { drawable: ShownCloud }): ReactElement {
  const { info, hidden } = drawable;
  const first = useView((state) => firstScanNumber(state.drawables, drawable));
  const selected = useView(({ selection }) => (selection?.drawableId === drawable.id ? selection.part : null));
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
          title={scanName(info.scans, scan)}
        >
          <input
            type="checkbox"
            style={{ accentColor: scanColour(first + scan) }}
            checked={!hidden.has(scan)}
            onChange={({ target }) => setHidden(drawable, [scan], !target.checked)}
          />
          <small>{first + scan + 1}</small>
          <span>{scanName(info.scans, scan)}</span>
          <small>{compact(info.scans[scan].points)}</small>
        </label>
      ))}
      <Button size="small" onClick={() => setHidden(drawable, all, hidden.size === 0)}>
        {hidden.size === 0 ? t("Hide all scans") : t("Show all scans")}
      </Button>
    </Box>
  );
}
