import { getHeapStatistics, setFlagsFromString } from "node:v8";

const smallHeapBytes = 48 * 2 ** 20;

/**
 * With memory to spare, V8 lets garbage grow to four times what is in use: for a package of 10,000 files, half a
 * gigabyte. It changes the whole process, so only a process of our own may call it, never the library. It waits for a
 * large heap, because once a flag is changed Node compiles its own modules anew for each thread that starts.
 */
export function boundGarbage(): void {
  const watch = setInterval(() => {
    if (getHeapStatistics().used_heap_size < smallHeapBytes) return;
    setFlagsFromString("--heap-growing-percent=40");
    clearInterval(watch);
  }, 200).unref();
}
