import { msg, phrase, plainSigns } from "../../i18n";
import type { InputKind } from "../../metadata";
import { readDay, readMoment } from "./dates";
import { readYear } from "./numbers";
import { edtfOfWording } from "./periods";
import { refuse, type Reading, type SheetConventions } from "./reading";

type DateKind = Extract<InputKind, "year" | "date" | "moment">;

/** The forms that need no EDTF beside them. Null where the text is none of them. */
function readPlain(kind: DateKind, written: string, conventions: SheetConventions): Reading | null {
  const text = plainSigns(written);
  if (kind === "year") {
    const year = readYear(written, conventions);
    if (year) return { text: year };
    const day = readDay(written, conventions);
    return day?.text ? { text: day.text, edtf: day.text } : day;
  }
  if (/^(?!0000)[012]\d{3}(-(0[1-9]|1[0-2]))?$/.test(written)) return { text: written };
  if (/^[12]\d{3}$/.test(text)) return { text };
  if (kind === "moment") return readMoment(written, conventions);
  return /^[1-9]\d\d$/.test(text) ? { text: `0${text}` } : readDay(written, conventions);
}

/** 2011-12 may be a month or two years. A year's field takes the years, as do a dash and the slash of 2011/12. */
function meansYears(kind: DateKind, written: string): boolean {
  const [, year, next] = /\d\d(\d\d)\/(\d\d)$/.exec(written) ?? [];
  return kind === "year" || /[–—]/.test(written) || Number(next) === Number(year) + 1;
}

function withOtherReading(reading: Reading, text: string): Reading {
  if (reading.problem || !/\d{4} ?[-/] ?\d\d?\D{0,4}$/.test(text)) return reading;
  const [years, month] = [edtfOfWording(text, true), edtfOfWording(text, false)];
  if (years === month) return reading;
  const note =
    (reading.edtf ?? reading.text) === years
      ? phrase("“{value}” is read as a span of years. If it is a month, write the month's name.", { value: text })
      : phrase("“{value}” is read as a month. If it is a span of years, write both years in full.", { value: text });
  return { ...reading, note };
}

/** A date as far as it is known. An exact one gets its standard form; any other keeps its wording, with EDTF beside it. */
export function readKnownDate(kind: DateKind, written: string, conventions: SheetConventions): Reading {
  const text = plainSigns(written);
  const plain = readPlain(kind, written, conventions);
  if (plain?.text) return withOtherReading(plain, text);
  const edtf = edtfOfWording(text, meansYears(kind, written));
  if (edtf) return withOtherReading({ text: written.replace(/\s+/g, " "), edtf }, text);
  if (plain) return plain;
  if (/^\d{5}([.,]\d+)?$/.test(text)) {
    return refuse(msg("“{value}” looks like a spreadsheet's day number. Format the cell as a date."), written);
  }
  return refuse(
    msg(
      "“{value}” cannot be read as a date. Write as much as is known, such as 2024-03-28, March 2019, 1928, ca. 1890, 1920-25 or unknown.",
    ),
    written,
  );
}
