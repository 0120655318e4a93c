import { setFlagsFromString } from "node:v8";

/**
 * With memory to spare, V8 lets garbage grow to four times what is in use: for a package of 10,000 files, half a
 * gigabyte. It changes the whole process, so only a process of our own may call it, never the library.
 */
export function boundGarbage(): void {
  setFlagsFromString("--heap-growing-percent=40");
}
