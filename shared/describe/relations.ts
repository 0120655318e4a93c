import type { Deposit, DepositFile, FileRelation } from "../deposit";
import { msg } from "../i18n";

/** Equal for relations that say the same. Representing one entity holds both ways. */
export function relationKey({ kind, from, to }: FileRelation): string {
  return [kind, ...(kind === "same-entity" ? [from, to].sort() : [from, to])].join(" ");
}

/** Why a relation cannot be added, as a text for translation; null if it can. */
export function relationFault(relations: FileRelation[], added: FileRelation): string | null {
  if (added.from === added.to) return msg("Choose two different files.");
  const key = relationKey(added);
  if (relations.some((relation) => relationKey(relation) === key)) return msg("This relation is already there.");
  return new Chains(relations).add(added) ? null : msg("This would lead in a circle back to the same file.");
}

/** The relations that have a direction, which must never lead from a file back to itself. */
export class Chains {
  /** By kind and file. */
  readonly #targets = new Map<string, string[]>();

  constructor(relations: FileRelation[]) {
    for (const relation of relations) this.#enter(relation);
  }

  /** False, with nothing added, if the relation would close a circle. */
  add(relation: FileRelation): boolean {
    const { kind, from, to } = relation;
    if (kind === "same-entity") return true;
    const reached = new Set([to]);
    for (const id of reached) for (const next of this.#targets.get(`${kind} ${id}`) ?? []) reached.add(next);
    if (reached.has(from)) return false;
    this.#enter(relation);
    return true;
  }

  #enter({ kind, from, to }: FileRelation): void {
    const key = `${kind} ${from}`;
    const targets = this.#targets.get(key);
    if (targets) targets.push(to);
    else this.#targets.set(key, [to]);
  }
}

/** Best first: the others are related to the best one present. */
const representationEndings = [
  "rvt",
  "pln",
  "vwx",
  "skp",
  "3dm",
  "dgn",
  "dwg",
  "ifc",
  "ifczip",
  "ifcxml",
  "e57",
  "dxf",
  "las",
  "laz",
  "ply",
  "obj",
  "glb",
  "gltf",
  "pdf",
];

/** Files that share a name and differ in format, as a model, its IFC export and its PDF do, and are not yet related. */
export function proposedRelations({ files, relations }: Pick<Deposit, "files" | "relations">): FileRelation[] {
  const byStem = new Map<string, { file: DepositFile; rank: number }[]>();
  for (const file of files) {
    const [, stem, ending] = /([^/]+)\.(\w+)$/.exec(file.path.toLowerCase()) ?? [];
    const entry = { file, rank: representationEndings.indexOf(ending) };
    if (entry.rank < 0) continue;
    const group = byStem.get(stem);
    if (group) group.push(entry);
    else byStem.set(stem, [entry]);
  }
  const related = new Set(relations.map((relation) => relationKey({ ...relation, kind: "same-entity" })));
  return [...byStem.values()]
    .filter((group) => new Set(group.map(({ rank }) => rank)).size === group.length)
    .flatMap((group) => {
      const [native, ...others] = group.sort((a, b) => a.rank - b.rank);
      return others.map(({ file }): FileRelation => ({ kind: "same-entity", from: file.id, to: native.file.id }));
    })
    .filter((relation) => !related.has(relationKey(relation)));
}
