import LinearProgress from "@mui/material/LinearProgress";
import { useEffect, type ReactElement } from "react";
import { callEngine } from "../../engine/client";
import { useLoad } from "../../engine/use-load";
import { format, t } from "../../i18n";
import { currentDeposit } from "../../stores/deposit";
import { FailureAlert } from "../../ui/FailureAlert";
import { showFloorPlan } from "../actions";
import { poseOf } from "../arrangement";
import { Hint, Key } from "../parts";
import { coverageOverlay } from "../scene/overlays";
import { coverageColours } from "../scene/palettes";
import { theViewer } from "../session";
import { scanDrawables, useView } from "../view-store";
import { StoreyControls } from "./SectionPanel";

/** Shows a field team where it has not scanned: the storey in plan, for all the scans that are shown. */
export function CoveragePanel(): ReactElement {
  const state = useView();
  const { section, drawables } = state;
  const hasSection = section !== null;
  useEffect(showFloorPlan, [hasSection]);

  const shown = scanDrawables(drawables).filter(({ visible, failure }) => visible && !failure);
  const clouds = shown.flatMap((drawable) => {
    const pose = poseOf(state, currentDeposit(), drawable);
    return pose ? [{ cloudId: drawable.id, pose, hiddenScans: [...drawable.hidden] }] : [];
  });
  const request = section && shown.every(({ totals }) => totals) ? { ...section.box, clouds } : null;
  const load = useLoad(
    async (signal) => request && callEngine("cloud", "cloudCoverage", request, { signal }),
    [JSON.stringify(request)],
  );
  const [coverage, height] = [load.value, section?.box.max[2] ?? 0];
  useEffect(() => (coverage ? theViewer().lay(coverageOverlay(coverage, height)) : undefined), [coverage, height]);

  const area = (squareMetres: number): string => `${format().number(squareMetres, 1)}\u00a0m²`;
  return (
    <>
      {section && <StoreyControls section={section} />}
      {load.failure && <FailureAlert failure={load.failure} />}
      {!coverage && !load.failure && <LinearProgress aria-label={t("Mapping the coverage")} />}
      {coverage && (
        <div role="group" aria-label={t("Areas")}>
          <Key colour={coverageColours.gap} label={t("Not scanned")} value={area(coverage.squareMetres.gap)} />
          <Key colour={coverageColours.thin} label={t("Barely scanned")} value={area(coverage.squareMetres.thin)} />
          <Key colour={coverageColours.scanned} label={t("Scanned")} value={area(coverage.squareMetres.scanned)} />
        </div>
      )}
      <Hint>
        {t(
          "Red has no points between the floor and the cut, although there are some on every side. Set the scanner up there, unless it is solid wall or a stairwell.",
        )}
      </Hint>
    </>
  );
}
