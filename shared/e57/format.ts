// The fixed numbers and words of ASTM E2807. A physical offset counts every byte; a logical one skips the checksums.

export const pageBytes = 1024;
export const payloadBytes = 1020;
export const fileHeaderBytes = 48;
export const vectorHeaderBytes = 32;
export const blobHeaderBytes = 16;
export const largestPacketBytes = 65_536;

export const signature = "ASTM-E57";
export const standardFormatName = "ASTM E57 3D Imaging Data File";
export const standardNamespace = "http://www.astm.org/COMMIT/E57/2010-e57-v1.0";

export const sectionIds = { blob: 0, compressedVector: 1 } as const;
export const packetTypes = { index: 0, data: 1, empty: 2 } as const;

export const cartesianNames = ["cartesianX", "cartesianY", "cartesianZ"] as const;
export const sphericalNames = ["sphericalRange", "sphericalAzimuth", "sphericalElevation"] as const;
export const colourNames = ["colorRed", "colorGreen", "colorBlue"] as const;

export function toLogical(physicalOffset: number): number {
  return Math.floor(physicalOffset / pageBytes) * payloadBytes + Math.min(physicalOffset % pageBytes, payloadBytes);
}

export function toPhysical(logicalOffset: number): number {
  return logicalOffset + 4 * pageOf(logicalOffset);
}

export function pageOf(logicalOffset: number): number {
  return Math.floor(logicalOffset / payloadBytes);
}

export function pointsIntoChecksum(physicalOffset: number): boolean {
  return physicalOffset % pageBytes >= payloadBytes;
}

export function readU16(bytes: Uint8Array, at: number): number {
  return bytes[at] | (bytes[at + 1] << 8);
}

export function readU32(bytes: Uint8Array, at: number): number {
  return readU16(bytes, at) + readU16(bytes, at + 2) * 2 ** 16;
}

/** Rounded above 2^53, which is past the end of any file. */
export function readU64(bytes: Uint8Array, at: number): number {
  return readU32(bytes, at) + readU32(bytes, at + 4) * 2 ** 32;
}

/** The bits that an integer field takes, given its maximum less its minimum. */
export function bitWidth(span: bigint): number {
  return span === 0n ? 0 : span.toString(2).length;
}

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
