// Dates and weather: values that writers fill with placeholders when they do not know them.
import { gpsToDate } from "../gps-time";
import type { Report } from "../report";
import { isBlank, isPlaceholder, numberOf } from "./values";
import { child, type Element } from "./xml-tree";

const daySeconds = 86_400;
/** 0 is the usual placeholder. A time of day or of the week, or a converted Unix 0, says as little. */
const earliestGpsSeconds = 7 * daySeconds;
/** The year 9000, beyond which a date has no four digits. */
const latestGpsSeconds = 2.2e11;

export function readDate(parent: Element, name: string, now: Date, report: Report): string | null {
  const seconds = numberOf(child(child(parent, name), "dateTimeValue"));
  if (seconds === null) return null;
  if (seconds < earliestGpsSeconds || isPlaceholder(seconds)) {
    const shown = seconds === 0 ? "0, the start of GPS time," : `${seconds}`;
    report.add("e57-placeholder-date", `gives the placeholder ${shown} as its ${name}`, { at: name });
    return null;
  }
  const date = seconds > latestGpsSeconds ? null : gpsToDate(seconds);
  if (!date || date.getTime() > now.getTime() + daySeconds * 1000) {
    const predicate = `has its ${name} in the future (${date?.toISOString() ?? `${seconds} s`})`;
    report.add("e57-implausible-date", `${predicate}; ten years too late means Unix time for GPS time`, { at: name });
  }
  return date?.toISOString() ?? null;
}

/** Allows a day, for clocks set to different time zones. */
export function isClearlyLater(date: string | null, than: string | null): boolean {
  return date !== null && than !== null && Date.parse(date) > Date.parse(than) + daySeconds * 1000;
}

const weatherRanges = { temperature: [-90, 100], relativeHumidity: [0, 100], atmosphericPressure: [20_000, 200_000] };

export function readWeather(scan: Element, name: keyof typeof weatherRanges, report: Report): number | null {
  const element = child(scan, name);
  const value = numberOf(element);
  if (!element || value === null) return null;
  const [lowest, highest] = weatherRanges[name];
  // A temperature written out as 0 can be true; an empty element is a default.
  if (isPlaceholder(value) || (value === 0 && (name !== "temperature" || isBlank(element.text)))) {
    report.add("e57-placeholder-weather", `gives the placeholder ${value} as its ${name}`, { at: name });
  } else if (value < lowest || value > highest) {
    report.add("e57-implausible-weather", `gives ${value} as its ${name}`, { at: name });
  } else return value;
  return null;
}
