import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { checkScratchBytes } from "./binary/bad-pages";
import { KernelMemory } from "./kernel-memory";

const memory = KernelMemory.borrow();
const { kernels } = memory;
const [pages, scratch, source, target] = [2 ** 18, checkScratchBytes, 2 ** 16, 2 ** 16].map((n) => memory.allocate(n));
const columns = Array.from({ length: 6 }, () => memory.allocate(1024)) as [
  number,
  number,
  number,
  number,
  number,
  number,
];

function bitwiseCrc(bytes: Uint8Array) {
  let crc = -1;
  for (const byte of bytes) {
    crc ^= byte;
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0x82f63b78 : 0);
  }
  return ~crc >>> 0;
}

describe("page checksums", () => {
  const storedCrc = () => new DataView(memory.bytes.buffer).getUint32(pages + 1020);

  test("are CRC-32C, stored big-endian", () => {
    expect(bitwiseCrc(new TextEncoder().encode("123456789"))).toBe(0xe3069283);
    memory.bytes.fill(0, pages, pages + 1020);
    kernels.sealPages(pages, 1);
    expect(storedCrc()).toBe(0xb641cde2);
    fc.assert(
      fc.property(fc.uint8Array({ minLength: 1020, maxLength: 1020 }), (payload) => {
        memory.bytes.set(payload, pages);
        kernels.sealPages(pages, 1);
        expect(storedCrc()).toBe(bitwiseCrc(payload));
      }),
      { numRuns: 20 },
    );
  });

  test.each([1, 4, 5, 256])("of %i pages at once notice a flipped bit in any byte", (count) => {
    for (let i = 0; i < count * 1024; i++) memory.bytes[pages + i] = Math.imul(i, 2654435761) >>> 24;
    kernels.sealPages(pages, count);
    expect(kernels.pagesAreSound(pages, count, scratch)).toBe(1);
    let missed = 0;
    for (let at = 0; at < count * 1024; at += count > 5 ? 61 : 1) {
      memory.bytes[pages + at] ^= 1 << (at % 8);
      missed += kernels.pagesAreSound(pages, count, scratch);
      memory.bytes[pages + at] ^= 1 << (at % 8);
    }
    expect(missed).toBe(0);
  });

  test("notice the same fault in every page", () => {
    kernels.sealPages(pages, 256);
    for (let page = 0; page < 256; page++) memory.bytes[pages + page * 1024 + 77] ^= 0x10;
    expect(kernels.pagesAreSound(pages, 256, scratch)).toBe(0);
  });
});

describe("unpacking", () => {
  const valuesOf = (bytes: Uint8Array, width: number, count: number) => {
    const stream = bytes.reduceRight((all, byte) => (all << 8n) | BigInt(byte), 0n);
    return Array.from({ length: count }, (_, i) => BigInt.asUintN(width, stream >> BigInt(i * width)));
  };
  const streams = fc.tuple(fc.uint8Array({ minLength: 400, maxLength: 400 }), fc.integer({ min: 1, max: 50 }));

  test("takes the lowest bit first", () => {
    memory.bytes.set([0xd1, 0x01], source);
    kernels.unpackIntegers(source, 3, 3, target);
    expect([...new Uint32Array(memory.bytes.buffer, target, 3)]).toEqual([1, 2, 7]);
  });

  test("agrees with BigInt arithmetic at every width", () => {
    fc.assert(
      fc.property(streams, ([bytes, count]) => {
        memory.bytes.set(bytes, source);
        for (let width = 1; width <= 64; width++) {
          const stored = valuesOf(bytes, width, count);
          const minimum = -(2n ** BigInt(width - 1));
          const expected = stored.map((value) => Number(value + minimum) * 0.001 + 5);
          const decoded = () => [...memory.doubles.subarray(columns[0] / 8, columns[0] / 8 + count)];
          kernels.unpackWideIntegers(source, width, count, minimum, 0.001, 5, columns[0]);
          expect(decoded()).toEqual(expected);
          if (width > 32) continue;
          kernels.unpackIntegers(source, width, count, target);
          const numbers = stored.map(Number);
          expect([...memory.results.subarray(0, 2)]).toEqual([Math.min(...numbers), Math.max(...numbers)]);
          memory.doubles.fill(0, columns[0] / 8, columns[0] / 8 + count);
          kernels.scaleIntegers(target, count, Number(minimum), 0.001, 5, columns[0]);
          expect(decoded()).toEqual(expected);
        }
      }),
      { numRuns: 25 },
    );
  });
});

test("spherical coordinates convert as Math.sin and Math.cos would have it", () => {
  const angle = fc.integer({ min: -2e7, max: 2e7 }).map((millionths) => millionths / 1e6);
  fc.assert(
    fc.property(angle, angle, (azimuth, elevation) => {
      [10, azimuth, elevation].forEach((value, i) => (memory.doubles[columns[i] / 8] = value));
      kernels.sphericalToCartesian(columns[0], columns[1], columns[2], 1, columns[3], columns[4], columns[5]);
      const flat = 10 * Math.cos(elevation);
      [flat * Math.cos(azimuth), flat * Math.sin(azimuth), 10 * Math.sin(elevation)].forEach((expected, axis) =>
        expect(Math.abs(memory.doubles[columns[3 + axis] / 8] - expected)).toBeLessThan(1e-14),
      );
    }),
    { numRuns: 1000 },
  );
});
