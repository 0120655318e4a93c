import { webcrypto } from "node:crypto";

// oxigraph draws its labels for blank nodes from the global `crypto`, which Node 18 lacks.
if (!("crypto" in globalThis)) Object.assign(globalThis, { crypto: webcrypto });

export { namedNode, parse, Store } from "oxigraph";
