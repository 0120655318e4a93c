import type { Message, MessageValues } from "./message";
import { excerpt } from "../io/text";

/** A value in its stored form, or why it has none. */
export type Reading = { text: string; problem?: undefined } | { text?: undefined; problem: Message };

/** What the other values of a sheet show of how its writer spells. It settles values that could be read two ways. */
export interface Habits {
  decimalMark?: "." | ",";
  dateOrder?: "day-first" | "month-first";
}

export function refuse(text: string, value: string, values: MessageValues = {}): Reading {
  return { problem: { text, values: { value: excerpt(value), ...values } } };
}

/** Evens out what keyboards and word processors vary: wide digits, dashes, fixed spaces, direction marks. */
export function plainSigns(text: string): string {
  return text
    .replace(/[\uff01-\uff5e]/g, (wide) => String.fromCharCode(wide.charCodeAt(0) - 0xfee0))
    .replace(/[\u2010-\u2015\u2212]/g, "-")
    .replace(/\p{Cf}/gu, "")
    .replace(/\s+/g, " ")
    .trim();
}

/** For comparing names: without case, accents, spaces or punctuation. */
export function fold(text: string): string {
  return text
    .normalize("NFKD")
    .toLowerCase()
    .replace(/ß/g, "ss")
    .replace(/ı/g, "i")
    .replace(/[^\p{L}\p{N}]/gu, "");
}
