import { useTheme } from "@mui/material/styles";
import type { ReactElement } from "react";

type Point = [x: number, y: number, z: number];

const project = ([x, y, z]: Point): string =>
  `${(110 + (x - y) * 17.3).toFixed(1)} ${(262 - (x + y) * 7 - z * 21).toFixed(1)}`;
const outline = (...corners: Point[]): string => `M${corners.map(project).join("L")}Z`;
const steps = (to: number): number[] => Array.from({ length: Math.round(to / 0.3) + 1 }, (_, i) => i * 0.3);
const dots = (points: Point[]): string => points.map((point) => `M${project(point)}h.01`).join("");

const inWindow = (x: number, z: number): boolean => x % 3 > 0.8 && x % 3 < 2.2 && z % 3 > 0.8 && z % 3 < 2.3;
const wall = dots(steps(9).flatMap((x) => steps(6).flatMap((z): Point[] => (inWindow(x, z) ? [] : [[x, 0, z]]))));
const roof = dots(steps(9).flatMap((x) => steps(3).map((y): Point => [x, y, 6 + y * 0.8])));
const gable = outline([0, 0, 0], [0, 6, 0], [0, 6, 6], [0, 3, 8.4], [0, 0, 6]);
const opening = (y: number, z: number, width: number, height: number): string =>
  outline([0, y, z], [0, y + width, z], [0, y + width, z + height], [0, y, z + height]);
const openings = [
  opening(0.9, 0, 1.3, 2.3),
  opening(3.7, 0.9, 1.3, 1.4),
  opening(0.9, 3.9, 1.3, 1.4),
  opening(3.7, 3.9, 1.3, 1.4),
];

/** A house that is half model and half scan, with its datestone in the gable. */
export function ScanAndModel(): ReactElement {
  const { primary, secondary } = useTheme().palette;
  return (
    <svg
      viewBox="0 -20 272 290"
      aria-hidden
      style={{ width: "100%" }}
      fill="none"
      strokeLinecap="round"
      strokeLinejoin="round"
    >
      <path d={wall} stroke={primary.main} strokeWidth={2.3} />
      <path d={roof} stroke={secondary.main} strokeWidth={2.3} />
      <path
        d={gable + openings.join("")}
        stroke={primary.main}
        strokeWidth={1.5}
        fill={primary.main}
        fillOpacity={0.12}
        fillRule="evenodd"
      />
      <path d={opening(2.4, 6.3, 1.2, 0.7)} fill={secondary.main} />
    </svg>
  );
}
