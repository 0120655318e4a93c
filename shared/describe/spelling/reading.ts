import type { DescribedValue, Origin } from "../../deposit";
import type { Message, MessageValues } from "../../i18n";
import { excerpt } from "../../io";
import type { PlainValue } from "../../metadata";

/** A value in its stored form, or why it has none. `note` tells the user which of two readings was taken. */
export type Reading =
  | { text: string; edtf?: string; note?: Message; problem?: undefined }
  | { text?: undefined; edtf?: undefined; note?: undefined; problem: Message };

/** What was read, as a deposit keeps it. */
export function describedValue({ text, edtf, uri }: PlainValue, origin: Origin): DescribedValue {
  return { text, ...(edtf ? { edtf } : {}), ...(uri ? { uri } : {}), origin };
}

/** What the other values of a sheet show of how its writer spells. It settles values that could be read two ways. */
export interface SheetConventions {
  decimalMark?: "." | ",";
  dateOrder?: "day-first" | "month-first";
}

export function refuse(text: string, value: string, values: MessageValues = {}): Reading {
  return { problem: { text, values: { value: excerpt(value), ...values } } };
}
