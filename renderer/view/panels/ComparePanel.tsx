import Button from "@mui/material/Button";
import LinearProgress from "@mui/material/LinearProgress";
import Typography from "@mui/material/Typography";
import { useState, type ReactElement } from "react";
import type { Placement, PointPair } from "../../../shared/cloud/alignment/results";
import { msg } from "../../../shared/i18n/message";
import { toFailureData, type FailureData } from "../../../shared/io/failure";
import { format, t } from "../../i18n";
import { useDeposit } from "../../stores/deposit";
import { FailureAlert } from "../../ui/FailureAlert";
import { fitView } from "../actions";
import { alignByPairs, measureDeviation, refine, saveLink, type Pair } from "../alignment";
import { Choice, Hint, Row } from "../parts";
import { digestOf, placementOf, savedAlignment } from "../scene";
import { modelLayers, scanLayers, setView, useView } from "../view-store";
import { layerName } from "../words";
import { AddFiles } from "./AddFiles";
import { DeviationFigures, ElementsOff } from "./DeviationFigures";
import { PairPicking } from "./PairPicking";

const methodLabels: Record<Placement["method"], string> = {
  "as-placed": msg("Placed by the files' own coordinates"),
  georeferencing: msg("Aligned by georeferencing"),
  "point-pairs": msg("Aligned by point pairs"),
};
const tolerances = [0.002, 0.005, 0.01, 0.015, 0.02, 0.03, 0.05, 0.1];

export function ComparePanel(): ReactElement {
  const layers = useView((state) => state.layers);
  const [scanId, setScanId] = useState("");
  const [scans, models] = [scanLayers(layers), modelLayers(layers)];
  const [scan, model] = [scans.find(({ id }) => id === scanId) ?? scans.at(0), models.at(0)];
  if (!scan || !model) {
    return (
      <>
        <Hint>
          {t(
            "Lay a scan and a model of this deposit over each other, to see where the building differs from the model.",
          )}
        </Hint>
        {scan ? <AddFiles kind="model" label={t("Add a model")} /> : <AddFiles kind="scan" label={t("Add a scan")} />}
      </>
    );
  }
  const putFirst = (id: string): void =>
    setView({ layers: [...layers].sort((a, b) => Number(b.id === id) - Number(a.id === id)) });
  return (
    <>
      {scans.length > 1 && (
        <Choice
          label={t("Scan")}
          value={scan.id}
          options={scans.map((layer) => [layer.id, layerName(layer)])}
          onChange={(id) => setScanId(id)}
        />
      )}
      {models.length > 1 && (
        <Choice
          label={t("Model")}
          value={model.id}
          options={models.map((layer) => [layer.id, layerName(layer)])}
          onChange={putFirst}
        />
      )}
      <Comparison key={scan.id + model.id} pair={{ scan, model }} />
    </>
  );
}

function Comparison({ pair }: { pair: Pair }): ReactElement {
  const state = useView();
  const deposit = useDeposit((whole) => whole);
  const [work, setWork] = useState<{ running?: boolean; note?: string; failure?: FailureData }>({});
  const placement = placementOf(state, deposit, pair.scan);
  const saved = savedAlignment(deposit, pair.scan, pair.model);
  const { length } = format();
  if (!placement) return <LinearProgress aria-label={t("Placing the scan")} />;
  if (!digestOf(deposit, pair.scan) || !digestOf(deposit, pair.model))
    return <Hint>{t("This is ready as soon as both files have been read.")}</Hint>;

  function run(task: () => Promise<string | undefined>): void {
    if (work.running) return;
    setWork({ running: true });
    task().then(
      (note) => setWork({ note }),
      (error) => setWork({ failure: toFailureData(error) }),
    );
  }
  const onPairs = (pairs: PointPair[]): void =>
    run(async () => {
      const { residualsMetres } = await alignByPairs(pair, pairs).finally(fitView);
      return t("The pairs lie at most {length} apart.", { length: length(Math.max(...residualsMetres)) });
    });
  const onRefine = (): void =>
    run(async () => {
      const { medianBeforeMetres, medianAfterMetres } = await refine(pair, placement);
      return t("The median distance went from {before} to {after}.", {
        before: length(medianBeforeMetres),
        after: length(medianAfterMetres),
      });
    });
  const onMeasure = (): void =>
    run(async () => {
      const report = await measureDeviation(pair, placement, state.toleranceMetres);
      setView({ colourBy: "distance", report });
      return undefined;
    });

  const isApart = placement.sideBySide !== null;
  if (state.pairing) return <PairPicking pairing={state.pairing} onDone={onPairs} />;
  return (
    <>
      <div role="status">
        <Typography variant="body2">{isApart ? t("Not aligned yet") : t(methodLabels[placement.method])}</Typography>
        {saved?.refinedByIcp && <Hint>{t("Refined by best fit (ICP).")}</Hint>}
        {isApart && (
          <Hint>{t("Their coordinates lie far apart, so they are shown side by side. Pick pairs to align them.")}</Hint>
        )}
        {saved && work.note && <Hint>{work.note}</Hint>}
      </div>
      <Row>
        <Button
          size="small"
          variant="outlined"
          sx={{ flex: 1 }}
          onClick={() => setView({ pairing: { scanId: pair.scan.id, scan: [], model: [] }, selection: null })}
        >
          {t("Pick 3 pairs")}
        </Button>
        <Button size="small" variant="outlined" sx={{ flex: 1 }} disabled={isApart} onClick={onRefine}>
          {t("Refine")}
        </Button>
      </Row>
      <Choice
        label={t("Tolerance")}
        value={state.toleranceMetres}
        options={tolerances.map((metres) => [metres, length(metres)])}
        onChange={(toleranceMetres) => setView({ toleranceMetres })}
      />
      <Button size="small" variant="contained" disabled={isApart} onClick={onMeasure}>
        {t("Measure the deviation")}
      </Button>
      {work.running && <LinearProgress aria-label={t("Working")} />}
      {work.failure && work.failure.kind !== "cancelled" && <FailureAlert failure={work.failure} />}
      {saved?.deviation && <DeviationFigures deviation={saved.deviation} />}
      {state.report && state.report.deviation === saved?.deviation && (
        <ElementsOff model={pair.model} elements={state.report.elements} />
      )}
      {saved && (
        <Row>
          <Hint>{t("This link goes into the package.")}</Hint>
          <Button size="small" sx={{ ml: "auto" }} onClick={() => run(async () => void saveLink(pair, null))}>
            {t("Remove")}
          </Button>
        </Row>
      )}
    </>
  );
}
