import { msg, plainSigns } from "../../i18n";
import { refuse, type SheetConventions, type Reading } from "./reading";

const groupedDigits = /^[1-9]\d{0,2}(?:([.,' ])\d{2,3}(?=\1))*[.,' ]\d{3}$/;
const couldBeEither = /^[+-]?[1-9]\d{0,2}[.,]\d{3}$/;

/** The decimal mark that a number shows beyond doubt. */
export function decimalMarkIn(written: string): SheetConventions["decimalMark"] {
  const text = plainSigns(written);
  if (couldBeEither.test(text)) return undefined;
  const [, whole = "", mark] = /^[+-]?([\d.,' ]+)([.,])\d+$/.exec(text) ?? [];
  if (!mark) return undefined;
  if (!whole.includes(mark)) return mark as "." | ",";
  return mark === "." ? "," : ".";
}

/** With a decimal point and no grouping; the digits stay as written. */
function plainNumber(text: string, decimalMark: SheetConventions["decimalMark"]): string | null {
  const [, sign, digits, exponent = ""] = /^([+-]?) ?([\d.,' ]+)(e[+-]?\d{1,3})?$/i.exec(text) ?? [];
  if (!digits || !/\d/.test(digits)) return null;
  // Before an exponent, as in a spreadsheet's 1.234E+06, nobody groups digits.
  const doubtfulMark = exponent ? /[.,]/.exec(digits)?.[0] : decimalMark;
  const mark = couldBeEither.test(digits) ? doubtfulMark : (decimalMarkIn(digits) ?? /^[.,]|[.,]$/.exec(digits)?.[0]);
  const [whole, fraction = "", ...more] = mark ? digits.split(mark) : [digits];
  if (more.length > 0 || !/^\d*$/.test(fraction) || !(/^\d*$/.test(whole) || groupedDigits.test(whole))) return null;
  return `${sign === "-" ? "-" : ""}${whole.replace(/\D/g, "") || "0"}${fraction && `.${fraction}`}${exponent}`;
}

function ambiguous(written: string, text: string): Reading {
  const values = { thousands: text.replace(/[.,]/, ""), fraction: Number(text.replace(",", ".")) };
  return refuse(
    msg("“{value}” could mean {thousands} or {fraction}. Write it without a thousands separator."),
    written,
    values,
  );
}

function readInteger(written: string, text: string, conventions: SheetConventions): number | Reading {
  // A whole number has no decimals, so 1.234 is over a thousand; only 1.000 could be either.
  if (couldBeEither.test(text) && text.endsWith("000") && !conventions.decimalMark) return ambiguous(written, text);
  const number = Number(plainNumber(text, conventions.decimalMark) ?? NaN);
  return Number.isSafeInteger(number) ? number : refuse(msg("“{value}” is not a whole number."), written);
}

const apostrophes = (text: string): string => plainSigns(text).replace(/[’`]/g, "'");

export function readCount(written: string, conventions: SheetConventions): Reading {
  const count = readInteger(written, apostrophes(written), conventions);
  if (typeof count !== "number") return count;
  return count < 0 ? refuse(msg("“{value}” is below zero."), written) : { text: String(count) };
}

/** Years before the common era are negative. Null if the text is not one plain year. */
export function readYear(written: string, conventions: SheetConventions): string | null {
  const text = apostrophes(written).replace(/^AD ?| ?(AD|CE|n\. ?Chr\.?)$/i, "");
  const early = /^(\d+) ?(BCE?|v\. ?Chr\.?)$/i.exec(text);
  const year = early ? -Number(early[1]) : readInteger(written, text, conventions);
  return typeof year === "number" && year >= -12_000 && year <= 2999 ? String(year) : null;
}

export function readAmount(written: string, conventions: SheetConventions): Reading {
  if (/[€£¥₹]|\b(EUR|GBP|CHF|JPY|DKK|SEK|NOK|DM)\b/i.test(written)) {
    return refuse(msg("“{value}” is in another currency. Convert it to US dollars."), written);
  }
  const text = apostrophes(written)
    .replace(/^(USD|US ?\$|\$) ?| ?(USD|US ?\$|\$)$/gi, "")
    .replace(/[.,]--?$/, "");
  if (couldBeEither.test(text) && !conventions.decimalMark) return ambiguous(written, text);
  const amount = plainNumber(text, conventions.decimalMark);
  if (amount === null || !Number.isFinite(Number(amount))) return refuse(msg("“{value}” is not a number."), written);
  if (Number(amount) < 0) return refuse(msg("“{value}” is below zero."), written);
  // A fourth decimal keeps the stored form from being read as thousands.
  return { text: couldBeEither.test(amount) ? `${amount}0` : amount };
}
