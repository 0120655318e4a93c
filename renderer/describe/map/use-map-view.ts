import { useEffect, useLayoutEffect, useMemo, useRef, useState, type DOMAttributes, type RefObject } from "react";
import { distanceMetres, type Position } from "../../../shared/geo";
import {
  fromScreen,
  panned,
  toMapPoint,
  toScreen,
  unproject,
  mapViewOf,
  zoomed,
  type Point,
  type Size,
  type View,
} from "./projection";

interface MapView {
  view: View;
  size: Size;
  zoom(factor: number): void;
  handlers: DOMAttributes<HTMLElement>;
}

const arrowSteps: Record<string, Point> = {
  ArrowLeft: [1, 0],
  ArrowRight: [-1, 0],
  ArrowUp: [0, 1],
  ArrowDown: [0, -1],
};
const zoomKeys: Record<string, number> = { "+": 2, "=": 2, "-": 0.5 };

/** A hand that clicks moves a little. */
const clickPixels = 4;

function useSize(element: RefObject<HTMLElement | null>): Size {
  const [size, setSize] = useState<Size>({ width: 1, height: 1 });
  useLayoutEffect(() => {
    const observer = new ResizeObserver(([{ contentRect }]) =>
      setSize({ width: contentRect.width || 1, height: contentRect.height || 1 }),
    );
    if (element.current) observer.observe(element.current);
    return () => observer.disconnect();
  }, [element]);
  return size;
}

/** Panning, zooming and picking, by pointer and by keyboard. */
export function useMapView(
  element: RefObject<HTMLElement | null>,
  markers: Position[],
  onPick?: (position: Position) => void,
): MapView {
  const size = useSize(element);
  const [view, setView] = useState<View>(() => mapViewOf([], size));
  const drag = useRef<{ from: Point; view: View; moved: boolean } | null>(null);
  const picked = useRef<Position | null>(null);

  const markerKey = useMemo(
    () => markers.map(({ latitude, longitude }) => `${latitude} ${longitude}`).join(),
    [markers],
  );
  useEffect(() => {
    // The map stays under the hand that has just picked a place on it.
    const { current: last } = picked;
    if (!last || !markers.some((marker) => distanceMetres(marker, last) < 5))
      setView(mapViewOf(markers.map(toMapPoint), size));
    // eslint-disable-next-line react-hooks/exhaustive-deps
  }, [markerKey, size]);

  useEffect(() => {
    const target = element.current;
    const onWheel = (event: WheelEvent): void => {
      event.preventDefault();
      setView((now) => zoomed(now, 2 ** (-event.deltaY / 200), size, [event.offsetX, event.offsetY]));
    };
    // React listens to the wheel passively, and so could not keep the page from scrolling.
    target?.addEventListener("wheel", onWheel, { passive: false });
    return () => target?.removeEventListener("wheel", onWheel);
  }, [element, size]);

  function pick(at: Point): void {
    onPick?.((picked.current = unproject(fromScreen(at, view, size))));
  }

  const zoom = (factor: number): void => setView((now) => zoomed(now, factor, size));
  const handlers: MapView["handlers"] = {
    onPointerDown({ currentTarget, pointerId, clientX, clientY, button }) {
      if (button !== 0) return;
      currentTarget.setPointerCapture(pointerId);
      drag.current = { from: [clientX, clientY], view, moved: false };
    },
    onPointerMove({ clientX, clientY }) {
      if (!drag.current) return;
      const by: Point = [clientX - drag.current.from[0], clientY - drag.current.from[1]];
      drag.current.moved ||= Math.hypot(...by) > clickPixels;
      if (drag.current.moved) setView(panned(drag.current.view, by));
    },
    onPointerUp({ nativeEvent }) {
      if (drag.current?.moved === false) pick([nativeEvent.offsetX, nativeEvent.offsetY]);
      drag.current = null;
    },
    onKeyDown(event) {
      const [step, pixels] = [arrowSteps[event.key], event.shiftKey ? 4 : 40];
      if (event.ctrlKey || event.metaKey) return;
      if (step) setView((now) => panned(now, [step[0] * pixels, step[1] * pixels]));
      else if (event.key in zoomKeys) zoom(zoomKeys[event.key]);
      else if (event.key === "Enter") pick(toScreen(view.centre, view, size));
      else return;
      event.preventDefault();
    },
  };
  return { view, size, zoom, handlers };
}
