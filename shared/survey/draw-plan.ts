import { roundStep } from "../geometry";
import { phrase, quantity, type Message, type Translator } from "../i18n";
import { answerLabels, questionLabels } from "./labels";
import { cellStates, type PlanCells, type Sheet } from "./plan";
import { cellMetres } from "./plan-grid";
import { questions, type Answer, type SurveyVerdict } from "./survey";

/** What a plan is drawn with. Lengths are pixels, y runs down, and colours are written as #rrggbb. */
export interface Painter {
  box(x: number, y: number, width: number, height: number, colour: string): void;
  disc(x: number, y: number, radius: number, colour: string): void;
  /** `x` is where it begins, and `y` is its middle. */
  text(text: string, x: number, y: number, size: number, colour: string): void;
  widthOf(text: string, size: number): number;
}

export interface PlanColours extends Record<Answer, string> {
  paper: string;
  ink: string;
  seen: string;
}

export const planColours: Record<"light" | "dark", PlanColours> = {
  light: { paper: "#fffefb", ink: "#1f2528", seen: "#dcebe9", yes: "#226b3c", no: "#b3261e", unknown: "#8f5400" },
  dark: { paper: "#1f2427", ink: "#e9e7e1", seen: "#2b4043", yes: "#7fcd9a", no: "#f59a92", unknown: "#e8b85f" },
};

export interface Drawing {
  painter: Painter;
  colours: PlanColours;
  translator: Pick<Translator, "tm">;
  /** The stations and the place to draw a ring round. */
  singledOut?: { stations: number[]; place?: number };
}

export interface Frame {
  top: number;
  width: number;
  height: number;
}

type Project = (x: number, y: number) => [number, number];

const textSize = 12;
const padding = 16;
const lineHeight = 24;
const markRadius = 11;
const picture = { width: 1000, sheetHeight: 700, headHeight: 48, mostSheets: 20 };
/** A sign beside the number, so that colour is not needed to tell the answers apart. */
const signs: Record<Answer, string> = { yes: "", no: "!", unknown: "?" };

export function sheetTitle({ level }: Sheet): Message {
  if (level === null) return phrase("All stations");
  return phrase("Floor at {level} m", { level: quantity("number", Math.round(10 * level) / 10 + 0, 1) });
}

export function pictureSize(sheets: Sheet[]): { width: number; height: number } {
  return { width: picture.width, height: picture.headHeight + sheets.length * sheetHeightFor(sheets) };
}

/** A tower's sheets share the height that a picture can have. */
function sheetHeightFor({ length }: Sheet[]): number {
  return Math.floor(picture.sheetHeight * Math.min(1, picture.mostSheets / length));
}

/** The picture that is saved: the three answers, and under them every sheet. */
export function drawPicture(drawing: Drawing, verdict: SurveyVerdict, sheets: Sheet[]): void {
  const { painter, colours, translator } = drawing;
  const { width, headHeight } = picture;
  painter.box(0, 0, width, headHeight, colours.paper);
  questions.forEach((question, i) => {
    const values = { question: questionLabels[question], answer: answerLabels[verdict[question]] };
    const text = translator.tm(phrase("{question}: {answer}", values));
    painter.text(text, padding + (i * width) / 3.1, headHeight / 2, 13, colours[verdict[question]]);
  });
  const height = sheetHeightFor(sheets);
  sheets.forEach((sheet, i) => {
    const top = headHeight + i * height;
    drawSheet(drawing, sheet, { top, width, height });
    painter.box(0, top, width, 1, colours.ink);
    painter.text(translator.tm(sheetTitle(sheet)), padding, top + padding + 4, 14, colours.ink);
  });
}

export function drawSheet(drawing: Drawing, sheet: Sheet, frame: Frame): void {
  const { painter, colours, singledOut } = drawing;
  painter.box(0, frame.top, frame.width, frame.height, colours.paper);
  const height = frame.height - drawLegend(drawing, sheet, frame) - lineHeight;
  const { min, max } = sheet;
  const scale = Math.min((frame.width - 2 * padding) / (max[0] - min[0]), (height - 2 * padding) / (max[1] - min[1]));
  if (!(scale > 0 && Number.isFinite(scale))) return;
  const project: Project = (x, y) => [
    frame.width / 2 + (x - (min[0] + max[0]) / 2) * scale,
    frame.top + height / 2 - (y - (min[1] + max[1]) / 2) * scale,
  ];
  const dot = (x: number, y: number, size: number, colour: string): void => {
    const [left, top] = project(x, y);
    const isInFrame = left > 0 && left < frame.width && top > frame.top + size && top < frame.top + height;
    if (isInFrame) painter.box(left - size / 2, top - size / 2, size, size, colour);
  };
  if (sheet.cells) forEachCell(sheet.cells, colours, (x, y, colour) => dot(x, y, cellMetres * scale + 1, colour));
  for (const [xy, colour] of [
    [sheet.walls, colours.ink],
    [sheet.wallsAtFault, colours.no],
  ] as const) {
    for (let i = 0; i < xy.length; i += 2) dot(xy[i], xy[i + 1], 1.5, colour);
  }
  drawScaleBar(drawing, scale, frame.top + height + lineHeight / 2);
  for (const { number, position, covered } of [...sheet.places].reverse()) {
    const at = project(position[0], position[1]);
    drawPlace(drawing, at, `P${number}${signs[covered]}`, covered, singledOut?.place === number);
  }
  const taken: [number, number][] = [];
  for (const { number, position, answer } of sheet.stations) {
    const at = beside(project(position[0], position[1]), taken);
    drawStation(drawing, at, `${number}${signs[answer]}`, answer, singledOut?.stations.includes(number));
  }
}

/** Scans that were never registered all have their station in one spot, where one mark would hide the others. */
function beside([x, y]: [number, number], taken: [number, number][]): [number, number] {
  let spot: [number, number] = [x, y];
  const isHidden = (): boolean =>
    taken.some((other) => Math.hypot(other[0] - spot[0], other[1] - spot[1]) < markRadius);
  for (let step = 1; step < 200 && isHidden(); step++) {
    const radius = 2 * markRadius * Math.ceil(step / 8);
    spot = [x + radius * Math.cos((step * Math.PI) / 4), y + radius * Math.sin((step * Math.PI) / 4)];
  }
  taken.push(spot);
  return spot;
}

function forEachCell(
  cells: PlanCells,
  colours: PlanColours,
  draw: (x: number, y: number, colour: string) => void,
): void {
  const { corner, columns, states } = cells;
  for (const [state, colour] of [
    [cellStates.seen, colours.seen],
    [cellStates.doubtful, colours.unknown],
    [cellStates.missing, colours.no],
  ] as const) {
    for (let cell = states.indexOf(state); cell >= 0; cell = states.indexOf(state, cell + 1)) {
      const [column, row] = [cell % columns, Math.floor(cell / columns)];
      draw(corner[0] + (column + 0.5) * cellMetres, corner[1] + (row + 0.5) * cellMetres, colour);
    }
  }
}

function drawStation(drawing: Drawing, [x, y]: [number, number], text: string, answer: Answer, ring = false): void {
  const { painter, colours } = drawing;
  const width = painter.widthOf(text, textSize);
  const radius = Math.max(markRadius, width / 2 + 3);
  if (ring) painter.disc(x, y, radius + 6, colours.ink);
  painter.disc(x, y, radius + 2, colours.paper);
  painter.disc(x, y, radius, colours[answer]);
  painter.text(text, x - width / 2, y, textSize, colours.paper);
}

function drawPlace(drawing: Drawing, [x, y]: [number, number], text: string, answer: Answer, ring = false): void {
  const { painter, colours } = drawing;
  const width = painter.widthOf(text, textSize);
  const plate = (rim: number, colour: string): void =>
    painter.box(x - width / 2 - rim, y - 5 - rim, width + 2 * rim, 10 + 2 * rim, colour);
  if (ring) plate(10, colours.ink);
  plate(6, colours.paper);
  plate(4, colours[answer]);
  painter.text(text, x - width / 2, y, textSize, colours.paper);
}

function drawScaleBar({ painter, colours, translator }: Drawing, scale: number, y: number): void {
  const metres = roundStep(60 / scale);
  painter.box(padding, y - 1.5, metres * scale, 3, colours.ink);
  const text = translator.tm(phrase("{length} m", { length: quantity("number", metres, 2) }));
  painter.text(text, padding + metres * scale + 8, y, textSize, colours.ink);
}

/** Explains what is on this sheet, at the foot of the frame. Returns its height. */
function drawLegend(drawing: Drawing, { stations, places, cells }: Sheet, frame: Frame): number {
  const { painter, colours, translator } = drawing;
  const entries: { label: Message; draw(at: [number, number]): void }[] = [];
  const addStation = (answer: Answer, label: Message): void => {
    if (!stations.some((station) => station.answer === answer)) return;
    entries.push({ label, draw: (at) => drawStation(drawing, at, signs[answer], answer) });
  };
  const addPlace = (answer: Answer, label: Message): void => {
    if (!places.some(({ covered }) => covered === answer)) return;
    entries.push({ label, draw: (at) => drawPlace(drawing, at, `P${signs[answer]}`, answer) });
  };
  addStation("yes", phrase("Station in order"));
  addStation("no", phrase("Station at fault, and its walls"));
  addStation("unknown", phrase("Station not checked"));
  addPlace("no", phrase("Scan here"));
  addPlace("unknown", phrase("Look here"));
  if (cells) {
    entries.push({ label: phrase("Space seen"), draw: ([x, y]) => painter.box(x - 9, y - 9, 18, 18, colours.seen) });
  }
  let [x, line] = [padding, 0];
  const laidOut = entries.map(({ label, draw }) => {
    const text = translator.tm(label);
    const width = 3 * markRadius + painter.widthOf(text, textSize) + padding;
    if (x > padding && x + width > frame.width) [x, line] = [padding, line + 1];
    x += width;
    return { text, draw, left: x - width, line };
  });
  const height = (line + 1) * (lineHeight + 4) + 4;
  for (const { text, draw, left, line: own } of laidOut) {
    const y = frame.top + frame.height - height + (own + 0.5) * (lineHeight + 4);
    draw([left + markRadius, y]);
    painter.text(text, left + 2.7 * markRadius, y, textSize, colours.ink);
  }
  return height;
}
