import { webcrypto } from "node:crypto";
import * as oxigraph from "oxigraph";

// oxigraph draws its labels for blank nodes from the global `crypto`, which Node 18 lacks.
if (!("crypto" in globalThis)) Object.assign(globalThis, { crypto: webcrypto });

// Not a re-export, which the bundler would follow past the line above.
export const { namedNode, parse, Store } = oxigraph;
export type Store = oxigraph.Store;
