const gpsEpochUnixSeconds = 315_964_800;

/** The GPS times from which UTC lags one more second. The last is 2017-01-01. */
const leapSeconds = [
  46828801, 78364802, 109900803, 173059204, 252028805, 315187206, 346723207, 393984008, 425520009, 457056010, 504489611,
  551750412, 599184013, 820108814, 914803215, 1025136016, 1119744017, 1167264018,
];

export function gpsToDate(gpsSeconds: number): Date {
  let lag = leapSeconds.length;
  while (lag > 0 && leapSeconds[lag - 1] > gpsSeconds) lag--;
  return new Date(Math.round((gpsSeconds + gpsEpochUnixSeconds - lag) * 1000));
}

export function dateToGps(date: Date): number {
  const elapsed = date.getTime() / 1000 - gpsEpochUnixSeconds;
  return elapsed + leapSeconds.filter((from, earlier) => from <= elapsed + earlier + 1).length;
}
