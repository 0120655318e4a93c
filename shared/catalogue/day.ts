/** The last moment of a year, month or day in UTC, or the moment that is given; null for anything else. */
export function endOf(date: string): Date | null {
  const [, year, month = "12", day, time] = /^(\d{4})(?:-(\d\d)(?:-(\d\d)(T.+)?)?)?$/.exec(date.trim()) ?? [];
  const start = new Date(`${year}-${month}-${day ?? "01"}T00:00:00Z`);
  // JavaScript would take 30 February for a day in March.
  if (start.getUTCMonth() + 1 !== Number(month)) return null;
  if (time) {
    const moment = new Date(`${year}-${month}-${day}${time}${/^T[\d:.]+$/.test(time) ? "Z" : ""}`);
    return Number.isNaN(moment.getTime()) ? null : moment;
  }
  if (day) start.setUTCDate(start.getUTCDate() + 1);
  else start.setUTCMonth(start.getUTCMonth() + 1);
  return new Date(start.getTime() - 1);
}
