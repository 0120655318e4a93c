import type { Message, MessageValues } from "../../i18n";
import { excerpt } from "../../io";

/** A value in its stored form, or why it has none. */
export type Reading = { text: string; problem?: undefined } | { text?: undefined; problem: Message };

/** What the other values of a sheet show of how its writer spells. It settles values that could be read two ways. */
export interface SheetConventions {
  decimalMark?: "." | ",";
  dateOrder?: "day-first" | "month-first";
}

export function refuse(text: string, value: string, values: MessageValues = {}): Reading {
  return { problem: { text, values: { value: excerpt(value), ...values } } };
}
