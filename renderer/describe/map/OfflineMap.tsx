import Add from "@mui/icons-material/Add";
import Place from "@mui/icons-material/Place";
import Remove from "@mui/icons-material/Remove";
import Box from "@mui/material/Box";
import Paper from "@mui/material/Paper";
import { useTheme } from "@mui/material/styles";
import Typography from "@mui/material/Typography";
import { useEffect, useId, useRef, type ReactElement } from "react";
import type { Position } from "../../../shared/geo";
import { t } from "../../i18n";
import { ToolButton } from "../../ui/ToolButton";
import { drawMap } from "./draw-map";
import { toMapPoint, toScreen, type Size, type View } from "./projection";
import { useMapContent } from "./use-map-content";
import { useMapView } from "./use-map-view";

export interface Marker extends Position {
  id: string;
  label: string;
}

interface OfflineMapProps {
  label: string;
  /** The map moves to show them whenever they change. */
  markers: Marker[];
  /** The others are drawn paler. */
  selectedId?: string | null;
  onMarkerClick?(id: string): void;
  /** A click on the map, or Enter for its middle. */
  onPick?(position: Position): void;
  height: number | string;
}

const colours = {
  light: { sea: "#d6e6e8", land: "#f6f2e6", border: "#a9a595" },
  dark: { sea: "#14262b", land: "#2b3133", border: "#636d70" },
};

interface Pin {
  marker: Marker;
  left: number;
  top: number;
}

const pinPixels = 28;

/** One pin stands for all that are too close to tell apart, and the selected one is always among those drawn. */
function pinsInView(markers: Marker[], selectedId: OfflineMapProps["selectedId"], view: View, size: Size): Pin[] {
  const cells = new Map<string, Pin>();
  for (const marker of markers) {
    const point = toMapPoint(marker);
    const [left, top] = toScreen(point, view, size);
    if (left < 0 || top < 0 || left > size.width || top > size.height) continue;
    // The cells are fixed to the world, so that panning does not shuffle the pins.
    const cell = point.map((part) => Math.floor((part * view.scale) / pinPixels)).join();
    if (!cells.has(cell) || marker.id === selectedId) cells.set(cell, { marker, left, top });
  }
  return [...cells.values()];
}

/** Coasts, borders and towns, from data that ships with the app. */
export function OfflineMap({
  label,
  markers,
  selectedId,
  onMarkerClick,
  onPick,
  height,
}: OfflineMapProps): ReactElement {
  const { palette, typography } = useTheme();
  const canvas = useRef<HTMLCanvasElement>(null);
  const hintId = useId();
  const { view, size, zoom, handlers } = useMapView(canvas, markers, onPick);
  const { outlines, places } = useMapContent(view, size);
  useEffect(() => {
    const style = { ...colours[palette.mode], label: palette.text.secondary, font: `11px ${typography.fontFamily}` };
    if (canvas.current) drawMap(canvas.current, view, size, outlines, places, style);
  }, [view, size, outlines, places, palette, typography]);

  const pins = pinsInView(markers, selectedId, view, size).map(({ marker, left, top }) => {
    const pale = Boolean(selectedId) && selectedId !== marker.id;
    return (
      <span
        key={marker.id}
        className="pin"
        title={marker.label}
        style={{ left, top, opacity: pale ? 0.5 : 1, pointerEvents: onMarkerClick ? "auto" : "none" }}
        onClick={() => onMarkerClick?.(marker.id)}
      >
        <Place color="secondary" sx={{ fontSize: 30, display: "block" }} />
      </span>
    );
  });
  return (
    <Box sx={{ height, display: "flex", flexDirection: "column", minWidth: 0 }}>
      <Box
        sx={{
          flex: 1,
          minHeight: 0,
          position: "relative",
          overflow: "hidden",
          border: 1,
          borderColor: "divider",
          borderRadius: 1,
          "& canvas": {
            position: "absolute",
            width: "100%",
            height: "100%",
            cursor: onPick ? "crosshair" : "grab",
            touchAction: "none",
          },
          "& .pin": { position: "absolute", transform: "translate(-50%, -92%)", cursor: "pointer" },
          "& .middle": { display: "none", position: "absolute", inset: 0, m: "auto", pointerEvents: "none" },
          "& canvas:focus-visible ~ .middle": { display: "block" },
        }}
      >
        <canvas
          ref={canvas}
          role="application"
          tabIndex={0}
          aria-label={label}
          aria-describedby={hintId}
          {...handlers}
        />
        {pins}
        {onPick && <Add className="middle" />}
        <Paper variant="outlined" sx={{ position: "absolute", top: 8, right: 8, display: "grid" }}>
          <ToolButton label={t("Zoom in")} icon={<Add fontSize="small" />} onClick={() => zoom(2)} />
          <ToolButton label={t("Zoom out")} icon={<Remove fontSize="small" />} onClick={() => zoom(0.5)} />
        </Paper>
      </Box>
      <span id={hintId} hidden>
        {t("Arrow keys move the map, and plus and minus zoom it.")} {onPick && t("Enter picks its middle.")}
      </span>
      <Typography variant="caption" color="textSecondary" sx={{ mt: 0.5, fontSize: 11 }}>
        {t("Places: GeoNames (CC BY 4.0). Outlines: Natural Earth.")}
      </Typography>
    </Box>
  );
}
