import { useState, type ReactElement } from "react";
import { t } from "../../i18n";
import { Choose } from "../../ui/Choose";
import { pairKey } from "../arrangement";
import { Hint } from "../parts";
import { modelDrawables, scanDrawables, setView, useView, type ShownFile } from "../view-store";
import { drawableName } from "../words";
import { AddFiles } from "./AddFiles";
import { PairAlignment } from "./PairAlignment";

/** Chooses the scan that moves and the file that stays. */
export function AlignmentPanel(): ReactElement {
  const drawables = useView((state) => state.drawables);
  const [chosen, setChosen] = useState({ scanId: "", fixedId: "" });
  const scans = scanDrawables(drawables);
  const models = modelDrawables(drawables);
  // Without a model, the first scan gives the view its frame, so it is the one that stays.
  const scan = scans.find(({ id }) => id === chosen.scanId) ?? scans.at(models.length > 0 ? 0 : -1);
  const otherScans = scans.filter((drawable) => drawable !== scan);
  const fixed = otherScans.find(({ id }) => id === chosen.fixedId) ?? models.at(0) ?? otherScans.at(0);
  if (!scan || !fixed) {
    return (
      <>
        <Hint>{t("Lay a scan over a model, to see where the building differs from it, or over another scan.")}</Hint>
        {scan && <AddFiles kind="model" label={t("Add a model")} />}
        <AddFiles kind="cloud" label={t("Add a scan")} />
      </>
    );
  }

  function chooseFixed(fixedId: string): void {
    setChosen({ scanId: scan?.id ?? "", fixedId });
    const model = models.find(({ id }) => id === fixedId);
    if (model) setView({ drawables: [model, ...drawables.filter((drawable) => drawable !== model)] });
  }

  const offered = [...models, ...otherScans];
  return (
    <>
      {scans.length > 1 && (
        <Choose<string>
          label={t("Scan")}
          value={scan.id}
          options={namesOf(scans)}
          onChange={(scanId) => setChosen({ ...chosen, scanId })}
          dense
        />
      )}
      {(offered.length > 1 || fixed.kind === "cloud") && (
        <Choose<string>
          label={t("Align with")}
          value={fixed.id}
          options={namesOf(offered)}
          onChange={chooseFixed}
          dense
        />
      )}
      <PairAlignment key={pairKey(scan, fixed)} pair={{ scan, fixed }} />
      {models.length === 0 && <AddFiles kind="model" label={t("Add a model")} />}
    </>
  );
}

function namesOf(drawables: ShownFile[]): Record<string, string> {
  return Object.fromEntries(drawables.map((drawable) => [drawable.id, drawableName(drawable)]));
}
