import Button from "@mui/material/Button";
import LinearProgress from "@mui/material/LinearProgress";
import Typography from "@mui/material/Typography";
import { useState, type ReactElement } from "react";
import type { Placement, PointPair } from "../../../shared/alignment";
import { msg, phrase, quantity, type Message } from "../../../shared/i18n";
import { toFailureData, type FailureData } from "../../../shared/io";
import { format, t, tm } from "../../i18n";
import { useDeposit } from "../../stores/deposit";
import { Choose } from "../../ui/Choose";
import { FailureAlert } from "../../ui/FailureAlert";
import { fitView } from "../actions";
import { alignAutomatically, alignByPairs, measureDeviation, refine, saveAlignment, type Pair } from "../alignment";
import { digestOf, pairKey, placementOf, savedAlignment } from "../arrangement";
import { Hint, Row } from "../parts";
import { setView, useView } from "../view-store";
import { DeviationFigures } from "./DeviationFigures";
import { ElementLists } from "./ElementLists";
import { PairPicking } from "./PairPicking";
import { RegistrationOutcome } from "./RegistrationOutcome";

const methodLabels: Record<Placement["method"], string> = {
  "as-placed": msg("Placed by the files' own coordinates"),
  georeferencing: msg("Aligned by georeferencing"),
  "point-pairs": msg("Aligned by point pairs"),
  automatic: msg("Aligned automatically"),
};
const tolerances = [0.002, 0.005, 0.01, 0.015, 0.02, 0.03, 0.05, 0.1];

interface Work {
  running?: boolean;
  note?: Message;
  /** The note tells of a change, and goes when that is undone. */
  changed?: boolean;
  failure?: FailureData;
}

/** Aligns one scan with one fixed file. Pairs, refining and deviation need that to be a model. */
export function PairAlignment({ pair }: { pair: Pair }): ReactElement {
  const state = useView();
  const deposit = useDeposit((whole) => whole);
  const [work, setWork] = useState<Work>({});
  const saved = savedAlignment(deposit, pair.scan, pair.fixed);
  const placement = pair.fixed.kind === "model" ? placementOf(state, deposit, pair.scan) : null;
  if (pair.fixed.kind === "model" && !placement) return <LinearProgress aria-label={t("Placing the scan")} />;
  if (!digestOf(deposit, pair.scan) || !digestOf(deposit, pair.fixed)) {
    return <Hint>{t("This is ready as soon as both files have been read.")}</Hint>;
  }

  function run(task: () => Promise<Work>): void {
    if (work.running) return;
    setWork({ running: true });
    task().then(setWork, (error) => setWork({ failure: toFailureData(error) }));
  }
  const onAutomatic = (): void => run(() => findPlace(pair));
  const onPairs = (pairs: PointPair[]): void => run(() => fitPairs(pair, pairs));
  const remove = (): void => {
    saveAlignment(pair, null);
    setWork(({ running }) => ({ running }));
  };
  const startPicking = (): void => setView({ pairing: { scanId: pair.scan.id, scan: [], model: [] }, selection: null });

  if (state.pairing) return <PairPicking pairing={state.pairing} onDone={onPairs} />;
  const isApart = Boolean(placement?.sideBySide);
  const reversed = savedAlignment(deposit, pair.fixed, pair.scan);
  const method = (placement ?? saved ?? reversed)?.method ?? "as-placed";
  const registration = state.registrations[pairKey(pair.scan, pair.fixed)];
  return (
    <>
      <div role="status">
        <Typography variant="body2">{isApart ? t("Not aligned yet") : t(methodLabels[method])}</Typography>
        {saved?.refinedByIcp && <Hint>{t("Refined by best fit (ICP).")}</Hint>}
        {isApart && <Hint>{t("Their coordinates lie far apart, so they are shown side by side.")}</Hint>}
        {work.note && (saved || !work.changed) && <Hint>{tm(work.note)}</Hint>}
      </div>
      <Button size="small" variant={placement && !isApart ? "outlined" : "contained"} onClick={onAutomatic}>
        {t("Align automatically")}
      </Button>
      {registration && !work.running && <RegistrationOutcome pair={pair} registration={registration} saved={saved} />}
      {placement && (
        <>
          <Row>
            <Button size="small" variant="outlined" sx={{ flex: 1 }} onClick={startPicking}>
              {t("Pick 3 pairs")}
            </Button>
            <Button
              size="small"
              variant="outlined"
              sx={{ flex: 1 }}
              disabled={isApart}
              onClick={() => run(() => refineFrom(pair, placement))}
            >
              {t("Refine")}
            </Button>
          </Row>
          <Choose<string>
            label={t("Tolerance")}
            value={String(state.toleranceMetres)}
            options={Object.fromEntries(tolerances.map((metres) => [metres, format().length(metres)]))}
            onChange={(metres) => setView({ toleranceMetres: Number(metres) })}
            dense
          />
          <Button
            size="small"
            variant="contained"
            disabled={isApart}
            onClick={() => run(() => measure(pair, placement, state.toleranceMetres))}
          >
            {t("Measure the deviation")}
          </Button>
        </>
      )}
      {work.running && <LinearProgress aria-label={t("Working")} />}
      {work.failure && work.failure.kind !== "cancelled" && <FailureAlert failure={work.failure} />}
      {saved?.deviation && <DeviationFigures deviation={saved.deviation} />}
      {state.report && state.report.deviation === saved?.deviation && (
        <ElementLists model={pair.fixed} verdicts={state.report} />
      )}
      {saved && (
        <Row>
          <Hint>{t("This alignment goes into the package.")}</Hint>
          <Button size="small" sx={{ ml: "auto" }} onClick={remove}>
            {t("Remove")}
          </Button>
        </Row>
      )}
    </>
  );
}

async function findPlace(pair: Pair): Promise<Work> {
  await alignAutomatically(pair);
  fitView();
  return {};
}

async function fitPairs(pair: Pair, pairs: PointPair[]): Promise<Work> {
  const { residualsMetres } = await alignByPairs(pair, pairs).finally(fitView);
  const length = quantity("length", Math.max(...residualsMetres));
  return { note: phrase("The pairs lie at most {length} apart.", { length }), changed: true };
}

async function refineFrom(pair: Pair, placement: Placement): Promise<Work> {
  const { improved, medianBeforeMetres, medianAfterMetres } = await refine(pair, placement);
  if (!improved) return { note: phrase("Refining found no better fit, so the scan stays where it is.") };
  const before = quantity("length", medianBeforeMetres);
  const after = quantity("length", medianAfterMetres);
  return { note: phrase("The median distance went from {before} to {after}.", { before, after }), changed: true };
}

async function measure(pair: Pair, placement: Placement, toleranceMetres: number): Promise<Work> {
  const report = await measureDeviation(pair, placement, toleranceMetres);
  setView({ colourBy: "distance", report });
  return {};
}
