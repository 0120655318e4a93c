import { phrase, type Message } from "../../i18n";
import { packetTypes, readU16, readU64, toLogical } from "../format";

/** Enough of a packet's start for `readPacketHead`. */
export function packetHeadBytes(streamCount: number): number {
  return 6 + 2 * streamCount;
}

export interface PacketHead {
  type: number;
  length: number;
  /** The bytes of each stream; empty unless it is a data packet. */
  counts: number[];
  /** Why nothing from here on can be read. */
  broken: Message | null;
  /** A violation of the standard that does not hinder reading. */
  irregular: Message | null;
}

/** `room` is what is left of the section. */
export function readPacketHead(bytes: Uint8Array, streamCount: number, room: number): PacketHead {
  const type = bytes[0];
  const flags = bytes[1];
  const length = readU16(bytes, 2) + 1;
  const head: PacketHead = { type, length, counts: [], broken: null, irregular: null };
  if (room < 4 || length > room) head.broken = phrase("{subject} has a packet that runs past the end of its section.");
  else if (type > packetTypes.empty)
    head.broken = phrase("{subject} has a packet that has the unknown type {type}.", { type });
  else if (length < (type === packetTypes.data ? 6 : 4))
    head.broken = phrase("{subject} has a packet that is only {length} bytes long.", { length });
  else if (type === packetTypes.data) readCounts(bytes, streamCount, head);
  if (length % 4 !== 0)
    head.irregular = phrase("{subject} has a packet that has a length of {length}, which is no multiple of 4.", {
      length,
    });
  else if (flags > (type === packetTypes.data ? 1 : 0))
    head.irregular = phrase("{subject} has a packet that has the undefined flags {flags}.", { flags });
  return head;
}

function readCounts(bytes: Uint8Array, streamCount: number, head: PacketHead): void {
  const streams = readU16(bytes, 4);
  // The reference library writes a packet without streams for a scan without points.
  if (streams === 0 && head.length <= 8) return;
  if (streams !== streamCount) {
    head.broken = phrase("{subject} has a packet that has {streams} streams for {fields} fields.", {
      streams,
      fields: streamCount,
    });
    return;
  }
  let used = packetHeadBytes(streams);
  for (let i = 0; i < streams; i++) {
    head.counts[i] = readU16(bytes, 6 + 2 * i);
    used += head.counts[i];
  }
  if (used > head.length)
    head.broken = phrase("{subject} has a packet that lists {used} bytes but has {length}.", {
      used,
      length: head.length,
    });
  else if (used + 3 < head.length)
    head.irregular = phrase("{subject} has a packet that uses only {used} of its {length} bytes.", {
      used,
      length: head.length,
    });
}

/** What is wrong with an index packet of the section that spans those logical offsets. */
export function indexFault(packet: Uint8Array, recordCount: number, start: number, end: number): Message | null {
  const [entries, level] = [readU16(packet, 4), packet[6]];
  if (entries < 1 || entries > 2048 || 16 + 16 * entries > packet.length)
    return phrase("{subject} has an index packet that lists {entries} entries.", { entries });
  if (level > 5 || (level > 0 && entries < 2))
    return phrase("{subject} has an index packet that has the level {level} with {entries} entries.", {
      level,
      entries,
    });
  if (packet.subarray(7, 16).some(Boolean))
    return phrase("{subject} has an index packet that has reserved bytes that are not zero.");
  for (let at = 16, lastRecord = -1, lastOffset = start; at < 16 + 16 * entries; at += 16) {
    const [record, offset] = [readU64(packet, at), toLogical(readU64(packet, at + 8))];
    if (record <= lastRecord || offset <= lastOffset)
      return phrase("{subject} has an index packet that has entries that do not rise.");
    if (record > Math.max(0, recordCount - 1) || offset >= end)
      return phrase("{subject} has an index packet that has an entry beyond the scan.");
    [lastRecord, lastOffset] = [record, offset];
  }
  return null;
}
