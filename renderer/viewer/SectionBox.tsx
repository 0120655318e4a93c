import type { PointerEvent, ReactElement } from "react";
import { Vector3 } from "three";
import type { Bounds } from "../../shared/geometry";
import { moveFace } from "./actions";
import { cornersOf } from "./scene/camera-rig";
import { boxOf } from "./scene/drawable";
import { theViewer } from "./session";

const axes = [0, 1, 2];

/** The box's edges, and a handle on each face. */
export function SectionBox({ box }: { box: Bounds }): ReactElement {
  const corners = cornersOf(boxOf(box));
  const edges = corners.flatMap((corner, i) =>
    axes
      .filter((axis) => !(i & (1 << axis)))
      .map((axis) => theViewer().rig.projectLine(corner, corners[i | (1 << axis)])),
  );
  const path = edges.map((edge) => (edge ? `M${edge.slice(0, 2)}L${edge.slice(2)}` : "")).join("");
  return (
    <>
      <path d={path} stroke="var(--accent)" opacity={0.8} />
      {axes.flatMap((axis) =>
        (["min", "max"] as const).map((side) => <Handle key={side + axis} {...{ box, side, axis }} />),
      )}
    </>
  );
}

function Handle({ box, side, axis }: { box: Bounds; side: keyof Bounds; axis: number }): ReactElement | null {
  const { rig } = theViewer();
  const middle = boxOf(box).getCenter(new Vector3()).setComponent(axis, box[side][axis]);
  const step = rig.pixelAt(rig.toView(middle).z);
  const [at, beyond] = [0, step].map((metres) =>
    rig.project(middle.clone().setComponent(axis, box[side][axis] + metres)),
  );
  if (!at || !beyond) return null;
  const [x, y] = [beyond[0] - at[0], beyond[1] - at[1]];
  // Seen end on, a face cannot be dragged.
  if (Math.hypot(x, y) < 0.15) return null;

  const drag = ({ currentTarget, pointerId, nativeEvent }: PointerEvent<SVGElement>): void => {
    if (!currentTarget.hasPointerCapture(pointerId)) return;
    const view = theViewer().canvas.getBoundingClientRect();
    const along = (nativeEvent.clientX - view.left - at[0]) * x + (nativeEvent.clientY - view.top - at[1]) * y;
    moveFace(side, axis, box[side][axis] + (along / (x * x + y * y)) * step);
  };
  return (
    <circle
      cx={at[0]}
      cy={at[1]}
      r={6.5}
      fill="var(--accent)"
      stroke="var(--paper)"
      strokeWidth={2}
      data-face={`${side}-${"xyz"[axis]}`}
      style={{ pointerEvents: "auto", cursor: "move" }}
      onPointerDown={({ currentTarget, pointerId }) => currentTarget.setPointerCapture(pointerId)}
      onPointerMove={drag}
    />
  );
}
