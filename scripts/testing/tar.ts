import { tarFormat } from "../../electron/engine/sip/write/tar-records";
import type { Tree } from "./packages";

/** A tar of these files, by our own writer. */
export function tarOf(tree: Tree, top = "package/"): Buffer {
  const entries = Object.entries(tree).flatMap(([name, content]) => {
    const data = Buffer.from(content);
    const header = tarFormat.header({ name: top + name, modified: new Date(0), bytes: data.length, crc: 0, offset: 0 });
    return [header, data, tarFormat.padding(data.length)];
  });
  return Buffer.concat([...entries, Buffer.alloc(1024)]);
}

/** Writes `text` into the first header of a tar, and corrects that header's checksum. */
export function withHeaderField(tar: Buffer, offset: number, text: string | Uint8Array): Buffer {
  const changed = Buffer.from(tar);
  changed.set(Buffer.from(text), offset);
  const sum = changed
    .fill(" ", 148, 156)
    .subarray(0, 512)
    .reduce((total, byte) => total + byte, 0);
  changed.write(`${sum.toString(8).padStart(6, "0")}\0`, 148);
  return changed;
}
