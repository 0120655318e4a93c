import type { ReactElement } from "react";
import { viewerLimits } from "../../../shared/limits";
import { format, t } from "../../i18n";
import { useDeposit } from "../../stores/deposit";
import { Choose } from "../../ui/Choose";
import { brightnessOf, colourModeOf, colourModesOffered, seesThroughModels } from "../arrangement";
import { Range, Toggle } from "../parts";
import type { ColourMode } from "../scene/settings";
import { modelDrawables, scanDrawables, setView, useView } from "../view-store";
import { colourModeLabels } from "../words";

const pointCaps = [150_000, 500_000, 2_000_000];

export function AppearancePanel(): ReactElement {
  const state = useView();
  const deposit = useDeposit((whole) => whole);
  const { drawables, eyeDome, pointSize, mostPoints, showStations, showSpaces } = state;
  return (
    <>
      {scanDrawables(drawables).length > 0 && (
        <>
          <Choose<string>
            label={t("Colour points by")}
            value={colourModeOf(state)}
            options={Object.fromEntries(colourModesOffered(drawables).map((mode) => [mode, t(colourModeLabels[mode])]))}
            onChange={(mode) => setView({ colourBy: mode as ColourMode })}
            dense
          />
          <Choose<string>
            label={t("Points drawn at once")}
            value={String(mostPoints)}
            options={{
              ...Object.fromEntries(
                pointCaps.map((cap) => [cap, t("At most {count}", { count: format().number(cap) })]),
              ),
              [viewerLimits.pointsDrawn]: t("As many as run smoothly"),
            }}
            onChange={(count) => setView({ mostPoints: Number(count) })}
            dense
          />
          <Range<number>
            label={t("Point size")}
            reading={format().percent(pointSize)}
            min={0.5}
            max={2.5}
            step={0.1}
            value={pointSize}
            onChange={(_, pointSize) => setView({ pointSize })}
          />
          {["rgb", "intensity"].includes(colourModeOf(state)) && (
            <Range<number>
              label={t("Brightness")}
              reading={format().percent(brightnessOf(state))}
              min={0.5}
              max={3}
              step={0.05}
              marks={[{ value: 1 }]}
              value={brightnessOf(state)}
              onChange={(_, brightness) => setView({ brightness })}
            />
          )}
          <Toggle
            label={t("Scanner positions")}
            on={showStations}
            onChange={(showStations) => setView({ showStations })}
          />
        </>
      )}
      <Toggle label={t("Eye-dome lighting")} on={eyeDome} onChange={(eyeDome) => setView({ eyeDome })} />
      {modelDrawables(drawables).length > 0 && (
        <>
          <Toggle
            label={t("See-through model")}
            on={seesThroughModels(state, deposit)}
            onChange={(seeThroughModels) => setView({ seeThroughModels })}
          />
          <Toggle label={t("Spaces as volumes")} on={showSpaces} onChange={(showSpaces) => setView({ showSpaces })} />
        </>
      )}
    </>
  );
}
