import zlib from "node:zlib";
import { tableCrc32 } from "../../../shared/io";

/** ZIP's checksum, continued from `previous`. Node has a much faster one from 20.15 on. */
export const crc32: (bytes: Uint8Array, previous: number) => number = zlib.crc32 ?? tableCrc32;
