import Box from "@mui/material/Box";
import type { ReactElement } from "react";
import { Vector3 } from "three";
import { format, t } from "../i18n";
import { inScene } from "./actions";
import { theViewer } from "./session";
import { scanDrawables, useLive, useView } from "./view-store";
import { compact, fixed } from "./words";

const longestBarPixels = 100;

export function StatusBar(): ReactElement {
  return (
    <Box
      sx={{
        height: 28,
        px: 1.5,
        flexShrink: 0,
        display: "flex",
        alignItems: "center",
        gap: 2,
        typography: "caption",
        color: "text.secondary",
        bgcolor: "background.paper",
        borderTop: 1,
        borderColor: "divider",
        whiteSpace: "nowrap",
        overflow: "hidden",
        fontVariantNumeric: "tabular-nums",
      }}
    >
      <ScaleBar />
      <Readout />
      <Amounts />
    </Box>
  );
}

/** With perspective it is true at the depth of the last point that was turned about or zoomed to. */
function ScaleBar(): ReactElement {
  useLive((live) => live.frame);
  const drawables = useView((state) => state.drawables);
  const { rig } = theViewer();
  const longest = longestBarPixels * rig.pixelAt();
  const power = 10 ** Math.floor(Math.log10(longest));
  const length = ([5, 2].find((step) => step * power <= longest) ?? 1) * power;
  const text = `${rig.isFlat ? "" : "≈ "}${format().length(length)}`;
  // The file's y axis, which is north on a map. The view is turned to follow the walls.
  const [from, to] = [0, 1].map((y) => drawables[0] && inScene(drawables[0].id, [0, y, 0]));
  const north = from && to ? to.sub(from).applyAxisAngle(new Vector3(0, 0, 1), -rig.state.yaw) : null;
  return (
    <Box sx={{ display: "flex", alignItems: "center", gap: 1, width: 180, flexShrink: 0 }}>
      {north && (
        <svg
          width={16}
          height={16}
          viewBox="-8 -8 16 16"
          role="img"
          style={{ flexShrink: 0, rotate: `${Math.atan2(north.x, north.y)}rad` }}
        >
          <title>{t("The direction of the file's y axis, which is north on a map")}</title>
          <path d="M0 -7 L4.5 6 L0 3 L-4.5 6 Z" fill="currentColor" />
        </svg>
      )}
      <Box
        role="img"
        aria-label={t("Scale bar: {length}", { length: text })}
        sx={{ height: 6, border: 1.5, borderTop: 0, flexShrink: 0 }}
        style={{ width: length / rig.pixelAt() }}
      />
      {text}
    </Box>
  );
}

/** In the frame of the file that the point belongs to. */
function Readout(): ReactElement {
  const point = useLive((live) => live.hover?.point);
  return (
    <Box
      role="group"
      aria-label={t("Coordinates")}
      sx={{ flex: 1, minWidth: 0, display: "flex", gap: 1.5, "& b": { fontWeight: 500, color: "text.primary" } }}
    >
      {point?.map((value, axis) => (
        <span key={axis}>
          {"xyz"[axis]} <b>{fixed(value)}</b>{" "}
        </span>
      ))}
    </Box>
  );
}

function Amounts(): ReactElement {
  const drawn = useLive((live) => live.points);
  const frame = useLive((live) => live.frame);
  const drawables = useView((state) => state.drawables).filter(({ visible }) => visible);
  const points = scanDrawables(drawables).reduce(
    (sum, { totals, info }) => sum + (totals?.points ?? info.scans.reduce((all, scan) => all + scan.points, 0)),
    0,
  );
  const triangles = drawables.reduce((sum, { model }) => sum + (model?.triangles ?? 0), 0);
  return (
    <span data-frame={frame} data-points={drawn}>
      {points > 0
        ? t("{drawn} of {all} points", { drawn: compact(Math.min(drawn, points)), all: compact(points) })
        : triangles > 0 && t("{count} triangles", { count: compact(triangles) })}
    </span>
  );
}
