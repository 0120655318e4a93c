import Box from "@mui/material/Box";
import Typography from "@mui/material/Typography";
import type { ReactElement } from "react";
import { format, scanName, t } from "../i18n";
import { currentDeposit } from "../stores/deposit";
import { colourModeOf, distanceScaleOf, heightRangeOf } from "./arrangement";
import { Floating, Hint, Key } from "./parts";
import {
  distanceRamp,
  heightRamp,
  intensityRamp,
  notModelled,
  scanColour,
  withinToleranceColour,
} from "./scene/palettes";
import type { ColourMode } from "./scene/settings";
import { scanDrawables, useView, type ViewState } from "./view-store";
import { colourModeLabels, metres } from "./words";

const scansListed = 8;

/** What the points' colours stand for. */
export function Legend(): ReactElement | null {
  const state = useView();
  const mode = colourModeOf(state);
  if (mode === "rgb" || state.photo || !scanDrawables(state.drawables).some(({ visible }) => visible)) return null;
  return (
    <Floating
      role="group"
      aria-label={t("Legend")}
      sx={{
        right: 8,
        bottom: 8,
        width: 168,
        px: 1.25,
        py: 0.75,
        display: "flex",
        flexDirection: "column",
        gap: 0.25,
        pointerEvents: "none",
      }}
    >
      <Typography variant="caption" sx={{ fontWeight: 600 }}>
        {t(colourModeLabels[mode])}
      </Typography>
      {keysOf(mode, state)}
    </Floating>
  );
}

function keysOf(mode: ColourMode, state: ViewState): ReactElement {
  if (mode === "intensity") return <Ramp stops={intensityRamp} ends={[t("Weak"), t("Strong")]} />;
  if (mode === "height")
    return <Ramp stops={heightRamp} ends={heightRangeOf(state, currentDeposit()).map((z) => metres(z, 2))} />;
  if (mode === "distance") {
    const { toleranceMetres, farthestMetres } = distanceScaleOf(state);
    const [tolerance, farthest] = [toleranceMetres, farthestMetres].map(format().length);
    return (
      <>
        <Key colour={withinToleranceColour} label={t("Within {length}", { length: tolerance })} />
        <Ramp stops={distanceRamp} ends={[tolerance, farthest]} />
        <Key colour={notModelled} label={t("Farther: not modelled")} />
      </>
    );
  }
  const names = scanDrawables(state.drawables).flatMap(({ info }) =>
    info.scans.map((_, scan) => scanName(info.scans, scan)),
  );
  return (
    <>
      {names.slice(0, scansListed).map((name, i) => (
        <Key key={i} colour={scanColour(i)} label={name} />
      ))}
      {names.length > scansListed && <Hint>{t("and {count} more", { count: names.length - scansListed })}</Hint>}
    </>
  );
}

function Ramp({ stops, ends }: { stops: string[]; ends: string[] }): ReactElement {
  return (
    <div>
      <div
        style={{ height: 9, marginTop: 2, borderRadius: 3, background: `linear-gradient(to right, ${stops.join()})` }}
      />
      <Box sx={{ display: "flex", justifyContent: "space-between", typography: "caption" }}>
        <span>{ends[0]}</span> <span>{ends[1]}</span>
      </Box>
    </div>
  );
}
