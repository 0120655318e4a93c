import { phrase, type Message } from "../../i18n";
import { excerpt } from "../../io";
import { isDate, type BuildmElement } from "../../metadata";
import { plainDigits, shownText, type DateCell, type NumberCell, type SheetCell } from "../sheet/cell";
import { readValue } from "../spelling/read-value";
import type { SheetConventions } from "../spelling/reading";
import { settleArea, squareMetres } from "./floor-area";

/** What a cell gives an element, and a note if it holds something other than it shows. */
export interface CellText {
  text: string;
  note?: Message;
}

export const uncalculated = phrase(
  "This formula has no result yet, so nothing was imported from it. Open the workbook in a spreadsheet and save it.",
);

/** CSV holds a formula's error as text, in the spreadsheet's language. */
const errorText = /^(#(N\/A|NV|DIV\/0!|NAME\?|NULL!|NUM!|ZAHL!|REF!|BEZUG!|VALUE!|WERT!|SPILL!)|(Err|Fehler):\d{3})$/;

/** Why a cell has no value to give. */
export function faultIn(cell: SheetCell | undefined): Message | null {
  if (typeof cell === "object" && cell.kind === "uncalculated") return uncalculated;
  const isError = typeof cell === "object" ? cell.kind === "error" : errorText.test(cell ?? "");
  if (!isError) return null;
  return phrase("The cell shows the error {error}. Correct it, empty it, or type its value as text.", {
    error: excerpt(shownText(cell)),
  });
}

/** `unit` is that of the column's heading. */
export function cellText(
  cell: SheetCell,
  element: BuildmElement,
  conventions: SheetConventions,
  unit?: string,
): CellText {
  const read = textFor(cell, element);
  if (element.name !== "buildingArea") return read;
  const withUnit = (text: string): string =>
    unit && /(^|[^a-z^])\d$/i.test(text.trim()) ? `${text.trim()} ${unit}` : text;
  const { text, doubt } = settleArea(withUnit(read.text), conventions.decimalMark);
  const shown = withUnit(shownText(cell));
  if (!doubt) return { ...read, text: squareMetres(shown) === squareMetres(text) && !read.note ? shown : text };
  const note = phrase("A search by area counts “{value}” as {taken}. If {other} is meant, write it so.", {
    value: excerpt(text),
    ...doubt,
  });
  return { text, note };
}

function textFor(cell: SheetCell, element: BuildmElement): CellText {
  if (typeof cell === "string") return { text: cell };
  if (cell.kind === "number") return numberText(cell, element);
  return cell.kind === "date" ? dateText(cell, element) : { text: cell.shown };
}

const readAsShown = (shown: string, held: string): Message =>
  phrase("The cell holds {held} but shows “{shown}”. It was read as shown.", { shown: excerpt(shown), held });
const readAsHeld = (shown: string, held: string): Message =>
  phrase("The cell shows “{shown}” but holds {held}. It was read in full.", { shown: excerpt(shown), held });

const takesFractions = ({ input, name }: BuildmElement): boolean =>
  input === "latitude" || input === "longitude" || input === "amount" || name === "buildingArea";

/** One number with whatever its format puts around it, where the 2 of “m2” is none. */
const dressedNumber = /^(\D*?)((?:(?<![a-z])[.,])?\d(?:[\d.,'’\s]*\d)?)(?:e([+-]?\d+))?((?:\D|(?<=[a-z^])2)*)$/i;

/** The number that some digits show, if it is the value rounded. Their separators are those of an unknown language. */
function roundedIn(digits: string, exponent: number, size: number): { number: number; places: number } | undefined {
  const all = digits.replace(/\D/g, "");
  const decimals = /[.,](\d+)$/.exec(digits.slice(-40))?.[1].length ?? 0;
  return [0, decimals]
    .map((places) => ({ number: Number(`${all}e${exponent - places}`), places: places - exponent }))
    .find(({ number, places }) => Math.abs(number - size) <= 0.500001 / 10 ** places);
}

/** A unit, a currency or a compass point counts as shown. Digits that a format rounds away are kept where they matter. */
function numberText({ shown, value }: NumberCell, element: BuildmElement): CellText {
  const [held, size] = [plainDigits(value), plainDigits(Math.abs(value))];
  const [, before, digits, exponent = "0", after] = (shown.length <= 200 && dressedNumber.exec(shown)) || [];
  const rounded = digits ? roundedIn(digits, Number(exponent), Math.abs(value)) : undefined;
  if (rounded === undefined) {
    const showsAll = /\d/.test(shown) && Number(shown.replace(/\D/g, "")) === value;
    return showsAll ? { text: shown } : { text: shown, note: readAsShown(shown, held) };
  }
  const hidesSign = value < 0 && !/[-−(\p{L}]/u.test(before + after);
  const isExact = rounded.number === Number(size) && !hidesSign;
  if (takesFractions(element)) {
    if (!isExact) return { text: `${before}${hidesSign ? held : size}${after}`, note: readAsHeld(shown, held) };
    const keepsZeros = rounded.places > 0 && rounded.places < 10;
    return { text: `${before}${keepsZeros ? rounded.number.toFixed(rounded.places) : size}${after}` };
  }
  const text = element.input === "count" || isDate(element) ? `${before}${rounded.number}${after}` : shown;
  return { text, note: isExact ? undefined : readAsShown(shown, held) };
}

const monthInWords = (iso: string): string =>
  new Date(iso).toLocaleDateString("en", { year: "numeric", month: "long", timeZone: "UTC" });

/** A date is as precise as its format shows it. The order of day and month is known, however it is shown. */
function dateText({ shown, held, parts }: DateCell, element: BuildmElement): CellText {
  const { year, month, day, minutes, seconds } = parts;
  const heldInShort = held.replace("T00:00:00", "").replace("T", " ");
  const length = !month && !day ? 4 : !day ? 7 : !minutes ? 10 : !seconds ? 16 : 19;
  const isComplete = year && (month || !day);
  const hidesMore = held.slice(length) !== "0000-01-01T00:00:00".slice(length);
  const note = hidesMore || !isComplete ? readAsShown(shown, heldInShort) : undefined;
  if (!isDate(element)) return { text: shown, note };
  if (!isComplete) return { text: heldInShort, note: readAsHeld(shown, heldInShort) };
  const iso = held.slice(0, length);
  // The wording is kept, with words such as “ca.” from the format, where it cannot be misread.
  const reading = readValue(element, shown);
  const asShown = shown.includes(held.slice(0, 4)) && (length === 4 || (reading.edtf?.includes(iso) && !reading.note));
  if (asShown) return { text: shown, note };
  // 2011-12 could be taken for two years.
  return { text: length === 7 && readValue(element, iso).note ? monthInWords(iso) : iso, note };
}
