import FitScreenOutlined from "@mui/icons-material/FitScreenOutlined";
import ZoomIn from "@mui/icons-material/ZoomIn";
import ZoomOut from "@mui/icons-material/ZoomOut";
import Box from "@mui/material/Box";
import {
  useEffect,
  useLayoutEffect,
  useRef,
  useState,
  type PointerEvent,
  type ReactElement,
  type ReactNode,
} from "react";
import { locale, t } from "../../i18n";
import { ToolButton } from "../../ui/ToolButton";
import { Bar } from "./Bar";
import type { Picture, Size } from "./picture";

interface SheetProps {
  name: string;
  picture: Picture;
  /** A drawing may be enlarged to fill the view, where a small image would only blur. */
  isDrawing: boolean;
  /** Another page is on its way. */
  isStale?: boolean;
  onScale?(scale: number): void;
  /** For the bar. */
  children?: ReactNode;
}

const margin = 16;
const step = 1.5;
const largestScale = 8;

/** A picture fitted to the view. It zooms by its buttons, by + and −, and by Ctrl with the wheel, and can be dragged. */
export function Sheet({ name, picture, isDrawing, isStale, onScale, children }: SheetProps): ReactElement {
  const view = useRef<HTMLDivElement>(null);
  const paper = useRef<HTMLDivElement>(null);
  /** The point of the picture that zooming keeps in place: its share of each side, and where it is on the screen. */
  const anchor = useRef<{ across: number; down: number; x: number; y: number }>(null);
  const [room, setRoom] = useState<Size>();
  const [chosen, setChosen] = useState<number | null>(null);
  const fills = room ? Math.min(room.width / picture.width, room.height / picture.height) : 0;
  const fitted = Math.min(fills, isDrawing ? largestScale : 1);
  const scale = chosen ?? fitted;
  const drawn =
    picture.smaller?.find(({ width }) => width >= picture.width * scale * devicePixelRatio) ?? picture.drawn;

  useLayoutEffect(() => {
    const element = view.current;
    if (!element) return;
    const inner = (length: number): number => Math.max(1, length - 2 * margin);
    const measure = (): void => setRoom({ width: inner(element.offsetWidth), height: inner(element.offsetHeight) });
    const observer = new ResizeObserver(measure);
    observer.observe(element, { box: "border-box" });
    measure();
    return () => observer.disconnect();
  }, []);
  useLayoutEffect(() => paper.current?.replaceChildren(drawn), [drawn]);
  useLayoutEffect(() => {
    if (!anchor.current || !paper.current) return;
    const { across, down, x, y } = anchor.current;
    const { left, top, width, height } = paper.current.getBoundingClientRect();
    view.current?.scrollBy(left + across * width - x, top + down * height - y);
    anchor.current = null;
  }, [scale]);
  useEffect(() => void (scale > 0 && onScale?.(scale)), [scale, onScale]);

  function zoom(factor: number, at?: { clientX: number; clientY: number }): void {
    if (!view.current || !paper.current) return;
    const frame = view.current.getBoundingClientRect();
    const [x, y] = [at?.clientX ?? frame.left + frame.width / 2, at?.clientY ?? frame.top + frame.height / 2];
    const { left, top, width, height } = paper.current.getBoundingClientRect();
    anchor.current = { across: (x - left) / width, down: (y - top) / height, x, y };
    setChosen(scale * factor <= fitted * 1.001 ? null : Math.min(largestScale, scale * factor));
  }

  // React's own listener is passive, and so could not keep the view from scrolling.
  useEffect(() => {
    const element = view.current;
    if (!element) return;
    const onWheel = (event: WheelEvent): void => {
      if (!event.ctrlKey && !event.metaKey) return;
      event.preventDefault();
      zoom(step ** -Math.max(-1, Math.min(1, event.deltaY / 100)), event);
    };
    element.addEventListener("wheel", onWheel, { passive: false });
    return () => element.removeEventListener("wheel", onWheel);
  });

  function drag({ currentTarget, pointerId, movementX, movementY }: PointerEvent): void {
    if (currentTarget.hasPointerCapture(pointerId)) view.current?.scrollBy(-movementX, -movementY);
  }

  return (
    <>
      <Box
        ref={view}
        role="group"
        aria-label={name}
        tabIndex={0}
        onKeyDown={({ key, ctrlKey, metaKey }) => {
          if (!ctrlKey && !metaKey && "+=-".includes(key)) zoom(key === "-" ? 1 / step : step);
        }}
        sx={{ flex: 1, minHeight: 0, overflow: "auto", display: "grid", outlineOffset: -2 }}
      >
        <Box
          ref={paper}
          role="img"
          aria-busy={isStale}
          aria-label={name}
          onPointerDown={({ currentTarget, pointerId }) => currentTarget.setPointerCapture(pointerId)}
          onPointerMove={drag}
          style={{ width: picture.width * scale, height: picture.height * scale, cursor: chosen ? "grab" : undefined }}
          sx={{
            m: "auto",
            bgcolor: "white",
            boxShadow: 2,
            opacity: isStale ? 0.3 : 1,
            "& > *": { display: "block", width: "100%", height: "100%", pointerEvents: "none" },
          }}
        />
      </Box>
      <Bar>
        {children}
        <Box sx={{ flex: 1 }} />
        <ToolButton label={t("Zoom out")} icon={<ZoomOut />} onClick={() => zoom(1 / step)} />
        <Box sx={{ minWidth: 44, textAlign: "center" }}>{scale.toLocaleString(locale(), { style: "percent" })}</Box>
        <ToolButton label={t("Zoom in")} icon={<ZoomIn />} onClick={() => zoom(step)} />
        <ToolButton label={t("Fit to the view")} icon={<FitScreenOutlined />} onClick={() => setChosen(null)} />
      </Bar>
    </>
  );
}
