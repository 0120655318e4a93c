// Dates and weather: values that writers fill with placeholders when they do not know them.
import { phrase } from "../../i18n";
import { gpsToDate } from "../format";
import type { E57Log } from "../log";
import { isBlankText, isPlaceholder, numericValue } from "./values";
import { child, type E57Element } from "./xml-tree";

const daySeconds = 86_400;
/** 0 is the usual placeholder. A time of day or of the week, or a converted Unix 0, says as little. */
const earliestGpsSeconds = 7 * daySeconds;
/** The year 9000, beyond which a date has no four digits. */
const latestGpsSeconds = 2.2e11;

export function readDateTime(parent: E57Element, name: string, now: Date, log: E57Log): string | null {
  const seconds = numericValue(child(child(parent, name), "dateTimeValue"));
  if (seconds === null) return null;
  if (seconds < earliestGpsSeconds || isPlaceholder(seconds)) {
    const wording =
      seconds === 0
        ? phrase("{subject} gives the placeholder 0, the start of GPS time, as its {name}.", { name })
        : phrase("{subject} gives the placeholder {value} as its {name}.", { value: seconds, name });
    log.add("e57-placeholder-date", wording, { where: name });
    return null;
  }
  const date = seconds > latestGpsSeconds ? null : gpsToDate(seconds);
  if (!date || date.getTime() > now.getTime() + daySeconds * 1000) {
    const time = date?.toISOString() ?? phrase("{seconds} s", { seconds });
    const wording = phrase(
      "{subject} has its {name} in the future ({time}); ten years too late means Unix time for GPS time.",
      { name, time },
    );
    log.add("e57-implausible-date", wording, { where: name });
  }
  return date?.toISOString() ?? null;
}

/** Allows a day, for clocks set to different time zones. */
export function isClearlyLater(date: string, than: string): boolean {
  return Date.parse(date) > Date.parse(than) + daySeconds * 1000;
}

const weatherRanges = { temperature: [-90, 100], relativeHumidity: [0, 100], atmosphericPressure: [20_000, 200_000] };

export function readWeather(scan: E57Element, name: keyof typeof weatherRanges, log: E57Log): number | null {
  const element = child(scan, name);
  const value = numericValue(element);
  if (!element || value === null) return null;
  const [lowest, highest] = weatherRanges[name];
  // A temperature written out as 0 can be true; an empty element is a default.
  if (isPlaceholder(value) || (value === 0 && (name !== "temperature" || isBlankText(element.text)))) {
    log.add(
      "e57-placeholder-weather",
      phrase("{subject} gives the placeholder {value} as its {name}.", { value, name }),
      { where: name },
    );
  } else if (value < lowest || value > highest) {
    log.add("e57-implausible-weather", phrase("{subject} gives {value} as its {name}.", { value, name }), {
      where: name,
    });
  } else return value;
  return null;
}
