import type { ByteSource } from "../../io";
import { largestPacketBytes, pageBytes, pageOf, toLogical } from "../format";
import { withKernelMemory } from "../kernel-memory";
import { BadPages } from "./bad-pages";
import { PageWindow, seekingPageSource } from "./page-window";

/** Reads logical bytes, and notes the bad pages among them. It gives fewer at the end of the file. */
export function readPayload(
  source: ByteSource,
  start: number,
  wanted: number,
  badPages: BadPages = new BadPages(),
): Promise<Uint8Array> {
  return withKernelMemory(async (memory) => {
    const length = Math.max(0, Math.min(wanted, toLogical(source.size) - start));
    const pages = pageOf(start + length - 1) - pageOf(start) + 1;
    // Reading no further than needed keeps other parts' bad pages out of the count.
    const size = Math.min(source.size, (pageOf(start) + pages) * pageBytes);
    const readInto: ByteSource["readInto"] = (target, offset) =>
      source.readInto(target.subarray(0, Math.max(0, size - offset)), offset);
    const window = new PageWindow(memory, seekingPageSource({ ...source, readInto }), badPages);
    const bytes = new Uint8Array(length);
    for (let done = 0; done < length; done += largestPacketBytes) {
      const part = Math.min(largestPacketBytes, length - done);
      if (!(await window.reach(start + done, start + done + part))) return bytes.subarray(0, done);
      bytes.set(window.view(start + done, part), done);
    }
    return bytes;
  });
}
