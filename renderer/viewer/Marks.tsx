import Box from "@mui/material/Box";
import { useTheme } from "@mui/material/styles";
import { Fragment, type ReactElement } from "react";
import type { Vector3 } from "three";
import { scanName } from "../i18n";
import { useDeposit } from "../stores/deposit";
import { SectionBox } from "./SectionBox";
import { inScene } from "./actions";
import { anchorOf, firstScanNumber, pairingSide } from "./arrangement";
import { shownMeasurements } from "./measurements";
import { boxOf } from "./scene/drawable";
import { scanColour } from "./scene/palettes";
import { theViewer } from "./session";
import { scanDrawables, setView, useLive, useView, type ShownCloud } from "./view-store";
import { metres } from "./words";

/** With more, numbered pins would hide the building. */
const mostNumberedStations = 60;
/** A scanner stands above the cut of a floor plan. */
const aboveCutMetres = 1;

/** What is drawn over the picture, crisp at any size. The panels offer the same to the keyboard and to screen readers. */
export function Marks(): ReactElement {
  useLive((live) => live.frame);
  const pivot = useLive((live) => live.pivot);
  const { drawables, showStations, pairing, section, panel, colours } = useView();
  const { background, text } = useTheme().palette;
  const side = pairing && pairingSide(pairing);
  const pairedDrawable = side === "scan" ? pairing?.scanId : anchorOf(drawables)?.id;
  return (
    <Box
      component="svg"
      aria-hidden
      fontSize={11}
      fontWeight={600}
      textAnchor="middle"
      sx={{
        position: "absolute",
        inset: 0,
        width: "100%",
        height: "100%",
        pointerEvents: "none",
        userSelect: "none",
        "--accent": colours.accent,
        "--paper": background.paper,
        "--text": text.primary,
      }}
    >
      {panel === "section" && section?.floor === null && <SectionBox box={section.box} />}
      {showStations &&
        !pairing &&
        scanDrawables(drawables).map(
          (drawable) => drawable.visible && <Stations key={drawable.id} drawable={drawable} />,
        )}
      <Measurements />
      {pairing &&
        side &&
        pairing[side].map((point, i) => (
          <Pin key={i} at={inScene(pairedDrawable ?? "", point)} colour="var(--accent)" label={`${i + 1}`} />
        ))}
      <Pin at={pivot} colour="var(--accent)" />
    </Box>
  );
}

interface PinProps {
  at: Vector3 | null;
  colour: string;
  label?: string;
  title?: string;
  large?: boolean;
  onClick?(): void;
}

function Pin({ at, colour, label, title, large, onClick }: PinProps): ReactElement | null {
  const pixel = at && theViewer().rig.project(at);
  if (!pixel) return null;
  return (
    <g
      transform={`translate(${pixel}) scale(${large ? 1.35 : 1})`}
      onClick={onClick}
      data-station={title}
      style={onClick && { pointerEvents: "auto", cursor: "pointer" }}
    >
      {title && <title>{title}</title>}
      <circle
        r={label ? 8.5 : 4}
        fill={label ? "var(--paper)" : colour}
        stroke={label ? colour : "var(--paper)"}
        strokeWidth={label ? 2.5 : 1.5}
      />
      <text dy={3.5} fontSize={10} fill="var(--text)">
        {label}
      </text>
    </g>
  );
}

function Stations({ drawable }: { drawable: ShownCloud }): ReactElement {
  const { drawables, section, selection, panel, photo } = useView();
  const { id: drawableId, info, hidden } = drawable;
  const first = firstScanNumber(drawables, drawable);
  const shown = section && !photo ? boxOf(section.box) : null;
  if (shown && section?.floor !== null) shown.max.z += aboveCutMetres;

  function visit(scan: number): void {
    const part = info.images.findIndex((image) => image.scan === scan && image.pose);
    setView(
      part >= 0
        ? { panel: "photos", photo: { drawableId, part } }
        : { panel: "drawables", photo: null, selection: { drawableId, part: scan } },
    );
  }

  const pins = info.scans.map(({ station }, scan) => {
    const at = station && !hidden.has(scan) ? inScene(drawableId, station) : null;
    if (!at || shown?.containsPoint(at) === false) return null;
    const label = info.scans.length <= mostNumberedStations ? `${first + scan + 1}` : undefined;
    const large = selection?.drawableId === drawableId && selection.part === scan;
    return (
      <Pin
        key={scan}
        {...{ at, label, large }}
        colour={scanColour(first + scan)}
        title={scanName(info.scans, scan)}
        onClick={panel === "measure" ? undefined : () => visit(scan)}
      />
    );
  });
  return <>{pins}</>;
}

function Measurements(): ReactElement {
  const state = useView();
  const deposit = useDeposit((whole) => whole);
  const hover = useLive((live) => (state.panel === "measure" ? live.hover : null));
  const underWay = { id: "under way", from: state.measuringFrom, to: hover };
  const marks = [...shownMeasurements(state, deposit), underWay].map(({ id, from, to }) => {
    const [start, end] = [from, to].map((place) => place && inScene(place.drawableId, place.point));
    return (
      <Fragment key={id}>
        {start && end && <Dimension from={start} to={end} />}
        <Pin at={start} colour="var(--accent)" />
        <Pin at={end} colour="var(--accent)" />
      </Fragment>
    );
  });
  return <>{marks}</>;
}

function Dimension({ from, to }: { from: Vector3; to: Vector3 }): ReactElement | null {
  const line = theViewer().rig.projectLine(from, to);
  if (!line) return null;
  const [x1, y1, x2, y2] = line;
  const label = metres(from.distanceTo(to));
  return (
    <>
      <line {...{ x1, y1, x2, y2 }} stroke="var(--accent)" strokeWidth={2} />
      <g transform={`translate(${(x1 + x2) / 2} ${(y1 + y2) / 2 - 14})`}>
        <rect
          x={-3.3 * label.length - 6}
          y={-10}
          width={6.6 * label.length + 12}
          height={20}
          rx={5}
          fill="var(--paper)"
          stroke="var(--accent)"
        />
        <text dy={4} fill="var(--text)">
          {label}
        </text>
      </g>
    </>
  );
}
