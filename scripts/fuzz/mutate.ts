/** Returns whole numbers below a bound (mulberry32). */
type Random = (below: number) => number;

function seededRandom(seed: number): Random {
  let state = seed;
  return (below) => {
    state = (state + 0x6d2b79f5) | 0;
    let mixed = Math.imul(state ^ (state >>> 15), 1 | state);
    mixed = (mixed + Math.imul(mixed ^ (mixed >>> 7), 61 | mixed)) ^ mixed;
    return Math.floor((((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32) * below);
  };
}

// prettier-ignore
const tokens = [
  "0", "-1", "1e999", "NaN", "4294967296", "9007199254740993", "99999999999999999999999", "1e-320", "__proto__", "constructor",
  "'", '"', "\\", "<", ">", "/>", "&", "&#0;", "]]>", "(", ")", "[", "{", "$", "*", "#", "#1", ",", ";", "/*", "%", "..", "\r", "\n", "\0", "null",
].map((token) => Buffer.from(token));

const extremes = [
  [0, 0, 0, 0],
  [255, 255, 255, 255],
  [255, 255, 255, 127],
  [0, 0, 0, 128],
  [255, 255],
].map((bytes) => Buffer.from(bytes));

const isWord = (byte: number): boolean => /[\w.#-]/.test(String.fromCharCode(byte));

function wordAround(bytes: Buffer, at: number): [start: number, end: number] {
  let [start, end] = [at, at];
  while (start > 0 && isWord(bytes[start - 1])) start--;
  while (end < bytes.length && isWord(bytes[end])) end++;
  return [start, end];
}

const splice = (bytes: Buffer, start: number, end: number, put: Uint8Array): Buffer =>
  Buffer.concat([bytes.subarray(0, start), put, bytes.subarray(end)]);

/** Keeps the length, which a format with offsets needs if the change is to get past its header. */
const overwrite = (bytes: Buffer, at: number, put: Uint8Array): Buffer =>
  splice(bytes, at, at + put.length, put).subarray(0, bytes.length);

const mutations: ((bytes: Buffer, at: number, random: Random) => Buffer)[] = [
  (bytes, at, random) => overwrite(bytes, at, Uint8Array.of(bytes[at] ^ (1 << random(8)))),
  (bytes, at, random) => overwrite(bytes, at, Uint8Array.of(random(256))),
  (bytes, at, random) => overwrite(bytes, at, extremes[random(extremes.length)]),
  (bytes, at, random) => overwrite(bytes, at, tokens[random(tokens.length)]),
  (bytes, at, random) => overwrite(bytes, at, bytes.subarray(random(bytes.length)).subarray(0, 1 + random(64))),
  (bytes, at, random) => {
    const digit = bytes.subarray(at).findIndex((byte) => byte >= 48 && byte <= 57);
    return overwrite(bytes, at + Math.max(0, digit), Uint8Array.of(48 + random(10)));
  },
  (bytes, at, random) => splice(bytes, ...wordAround(bytes, at), tokens[random(tokens.length)]),
  (bytes, at, random) =>
    splice(bytes, ...wordAround(bytes, at), bytes.subarray(...wordAround(bytes, random(bytes.length)))),
  (bytes, at, random) => splice(bytes, at, at + 1 + random(200), new Uint8Array()),
  (bytes, at, random) =>
    splice(bytes, at, at, Buffer.concat(Array(2 ** random(13)).fill(bytes.subarray(at, at + 1 + random(24))))),
  (bytes, at) => bytes.subarray(0, at),
];

/** The input of one round. The same seed and round always give the same bytes. */
export function mutant(seeds: Uint8Array[], seed: number, round: number): Uint8Array {
  const random = seededRandom(Math.imul(seed, 0x9e3779b1) ^ Math.imul(round, 0x85ebca6b));
  let bytes: Buffer = Buffer.from(seeds[random(seeds.length)]);
  for (let left = 1 + random(1 + random(6)); left > 0; left--) {
    bytes = mutations[random(mutations.length)](bytes, random(bytes.length), random);
  }
  return new Uint8Array(bytes);
}
