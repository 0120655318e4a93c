// The fixed numbers and words of ASTM E2807. A physical offset counts every byte; a logical one skips the checksums.

export const pageBytes = 1024;
export const payloadBytes = 1020;
export const fileHeaderBytes = 48;
export const vectorHeaderBytes = 32;
export const blobHeaderBytes = 16;
export const largestPacketBytes = 65_536;

export const signature = "ASTM-E57";
export const formatName = "ASTM E57 3D Imaging Data File";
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
