import type { BuildmElement } from "../buildm/element";
import { calendarText, commonYear, periodOf, type DateValue } from "./edtf";

/**
 * A date in the plain form that its element has: the first that it allows, or for "before 1900" the last. Null if it is
 * unknown. `description` holds the other dates of the same record.
 */
export function nearestDate(
  { key, input }: BuildmElement,
  value: DateValue,
  description: Record<string, DateValue[]>,
): string | null {
  if (!value.edtf) return value.text;
  const period = periodOf(value);
  const date = period?.first ?? period?.last;
  if (!period || !date) return null;
  const [year, ...finer] = date;
  if (input !== "year") return calendarText([commonYear(year), ...finer]);
  // Begun in 1850 and completed in the 19th century must not come out as completed in 1800.
  const start =
    key === "asset.completionDate" && description.startDate?.[0] ? periodOf(description.startDate[0]) : null;
  const begun = (start?.first ?? start?.last)?.[0] ?? year;
  return String(commonYear(begun > year && begun <= (period.last?.[0] ?? begun) ? begun : year));
}
