import type { Activity } from "../../deposit";
import type { DateValue } from "./edtf";

export function activityDates({
  start,
  end,
  startEdtf,
  endEdtf,
}: Pick<Activity, "start" | "end" | "startEdtf" | "endEdtf">): {
  start?: DateValue;
  end?: DateValue;
} {
  return {
    start: start ? { text: start, edtf: startEdtf } : undefined,
    end: end ? { text: end, edtf: endEdtf } : undefined,
  };
}
