import { useState, type ReactElement } from "react";
import { t } from "../../i18n";
import { Choose } from "../../ui/Choose";
import { Hint } from "../parts";
import { pairKey } from "../scene";
import { modelLayers, scanLayers, setView, useView, type ViewLayer } from "../view-store";
import { layerName } from "../words";
import { AddFiles } from "./AddFiles";
import { PairAlignment } from "./PairAlignment";

/** Chooses the scan that moves and the file that stays. */
export function AlignmentPanel(): ReactElement {
  const layers = useView((state) => state.layers);
  const [chosen, setChosen] = useState({ scanId: "", fixedId: "" });
  const scans = scanLayers(layers);
  const models = modelLayers(layers);
  // Without a model, the first scan gives the view its frame, so it is the one that stays.
  const scan = scans.find(({ id }) => id === chosen.scanId) ?? scans.at(models.length > 0 ? 0 : -1);
  const otherScans = scans.filter((layer) => layer !== scan);
  const fixed = otherScans.find(({ id }) => id === chosen.fixedId) ?? models.at(0) ?? otherScans.at(0);
  if (!scan || !fixed) {
    return (
      <>
        <Hint>{t("Lay a scan over a model, to see where the building differs from it, or over another scan.")}</Hint>
        {scan && <AddFiles kind="model" label={t("Add a model")} />}
        <AddFiles kind="scan" label={t("Add a scan")} />
      </>
    );
  }

  function chooseFixed(fixedId: string): void {
    setChosen({ scanId: scan?.id ?? "", fixedId });
    const model = models.find(({ id }) => id === fixedId);
    if (model) setView({ layers: [model, ...layers.filter((layer) => layer !== model)] });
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
      {(offered.length > 1 || fixed.kind === "scan") && (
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

function namesOf(layers: ViewLayer[]): Record<string, string> {
  return Object.fromEntries(layers.map((layer) => [layer.id, layerName(layer)]));
}
