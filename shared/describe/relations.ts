import type { FileRelation } from "../deposit/deposit";

/** Equal for relations that say the same. Representing one entity holds both ways. */
export function relationKey({ kind, from, to }: FileRelation): string {
  return [kind, ...(kind === "same-entity" ? [from, to].sort() : [from, to])].join(" ");
}
