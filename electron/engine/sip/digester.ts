import { createHash } from "node:crypto";
import type { Algorithm, Digester } from "../../../shared/sip";

export function newDigester(wanted: Algorithm[]): Digester {
  const hashes = wanted.map((algorithm) => ({ algorithm, hash: createHash(algorithm) }));
  return {
    update: (bytes) => hashes.forEach(({ hash }) => hash.update(bytes)),
    finish: () => Object.fromEntries(hashes.map(({ algorithm, hash }) => [algorithm, hash.digest("hex")])),
  };
}
