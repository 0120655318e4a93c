import { execFileSync } from "node:child_process";
import { closeSync, openSync, writeSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { scratchFolder } from "../../../../scripts/testing/scratch";
import { crc32 } from "../../containers/crc32";
import type { ArchiveEntry, ArchiveFormat } from "./archive-sink";
import { tarFormat } from "./tar-records";
import { zipFormat } from "./zip-records";

const after = Buffer.from("behind the large file");

/** An archive of a large file, which is a hole that costs no disk, and of a small one behind it. */
function archiveWithHole(format: ArchiveFormat, largeBytes: number): string {
  const file = path.join(scratchFolder(), "large");
  const fd = openSync(file, "w");
  let position = 0;
  const append = (bytes: Buffer): void => void (position += writeSync(fd, bytes, 0, bytes.length, position));
  const begin = (name: string, bytes: number, crc: number): ArchiveEntry => {
    const entry = { name, modified: new Date("2024-05-06T10:00:00Z"), bytes, crc, offset: position };
    append(format.header(entry));
    return entry;
  };
  const large = begin("large.bin", largeBytes, 0);
  position += largeBytes;
  append(format.padding(largeBytes));
  const small = begin("after.txt", after.length, crc32(after, 0));
  append(Buffer.concat([after, format.padding(after.length)]));
  for (const records of format.ending([large, small], position)) append(records);
  closeSync(fd);
  return file;
}

// With the first size only the second file's offset passes 32 bits.
test.each([2 ** 32 - 20, 2 ** 32 + 5, 2 ** 34])("unzip finds the file behind one of %d bytes", (bytes) => {
  const file = archiveWithHole(zipFormat, bytes);
  expect(String(execFileSync("unzip", ["-l", file]))).toMatch(new RegExp(`\\b${bytes} .* large.bin`));
  expect(execFileSync("unzip", ["-p", file, "after.txt"])).toEqual(after);
});

test.each([2 ** 33 - 1, 2 ** 33, 2 ** 34 + 5])("tar finds the file behind one of %d bytes", (bytes) => {
  const file = archiveWithHole(tarFormat, bytes);
  expect(String(execFileSync("tar", ["-tvf", file]))).toMatch(new RegExp(`\\b${bytes} .* large.bin`));
  expect(execFileSync("tar", ["-xOf", file, "after.txt"])).toEqual(after);
});
