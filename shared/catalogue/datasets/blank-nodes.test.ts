import { createHash } from "node:crypto";
import fc from "fast-check";
import { expect, test } from "vitest";
import { canonicalGraph } from "./blank-nodes";
import { applyDifference, graphDifference } from "./triples";

const canonical = (triples: string[]) =>
  canonicalGraph(triples, (text) => createHash("sha256").update(text).digest("hex"));
const blanksOf = (triples: string[]) => [...new Set(triples.join(" ").match(/_:\w+/g))];
const renamed = (triples: string[], name: (label: string) => string) => triples.map((t) => t.replace(/_:\w+/g, name));

function* permutations<T>(items: T[]): Generator<T[]> {
  if (items.length === 0) yield [];
  for (const item of items)
    for (const rest of permutations(items.filter((other) => other !== item))) yield [item, ...rest];
}

/** By trying every mapping. */
function isomorphic(a: string[], b: string[]) {
  const [from, wanted] = [blanksOf(a), [...new Set(b)].sort().join("\n")];
  if (from.length !== blanksOf(b).length) return false;
  return [...permutations(blanksOf(b))].some(
    (to) => [...new Set(renamed(a, (label) => to[from.indexOf(label)]))].sort().join("\n") === wanted,
  );
}

const blank = fc.nat(4).map((n) => `_:n${n}`);
const node = fc.oneof({ weight: 4, arbitrary: blank }, fc.constantFrom("<x:a>", "<x:b>"));
const graph = fc.array(
  fc
    .tuple(node, fc.constantFrom("<x:p>", "<x:q>"), fc.oneof({ weight: 5, arbitrary: node }, fc.constant('"v"')))
    .map((t) => `${t.join(" ")} .`),
  { maxLength: 9 },
);

test("labelling never alters a graph", () => {
  fc.assert(
    fc.property(graph, (triples) => isomorphic(triples, canonical(triples))),
    { numRuns: 300 },
  );
});

test("the labels and the order of a file make no difference", () => {
  const shuffled = graph.chain((triples) =>
    fc.tuple(fc.constant(triples), fc.shuffledSubarray(triples, { minLength: triples.length }), fc.nat(4)),
  );
  fc.assert(
    fc.property(shuffled, ([triples, mixed, shift]) => {
      expect(canonical(renamed(mixed, (label) => `_:m${(Number(label[3]) + shift) % 5}`))).toEqual(canonical(triples));
    }),
    { numRuns: 1000 },
  );
});

test("a difference turns one version into the other", () => {
  fc.assert(
    fc.property(graph, graph, (a, b) => {
      expect(applyDifference(canonical(a), graphDifference(canonical(a), canonical(b)))).toEqual(canonical(b));
    }),
  );
});

const ring = (name: string, size: number) =>
  Array.from({ length: size }, (_, i) => `_:${name}${i} <x:p> _:${name}${(i + 1) % size} .`);

test("tells apart nodes that look alike from close by", () => {
  const spokes = (triples: string[]) => [...triples, ...blanksOf(triples).map((label) => `_:hub <x:q> ${label} .`)];
  const mixed = spokes([...ring("a", 3), ...ring("b", 3), ...ring("c", 6)]);
  expect(canonical([...mixed].reverse())).toEqual(canonical(mixed));
  expect(canonical(spokes([...ring("a", 3), ...ring("b", 3)]))).not.toEqual(canonical(spokes(ring("c", 6))));
});

test("equal clusters stay separate, and one more of them is one more in the difference", () => {
  const notes = (count: number) =>
    Array.from({ length: count }, (_, i) => [`<x:a> <x:p> _:n${i} .`, `_:n${i} <x:q> "v" .`]).flat();
  const { inserted, deleted } = graphDifference(canonical(notes(2)), canonical(notes(3)));
  expect([inserted.length, deleted.length]).toEqual([2, 0]);
});

test("a cluster too regular to be settled keeps all its nodes and statements", () => {
  const pairs = Array.from({ length: 14 * 14 }, (_, i) => `_:n${i % 14} <x:p> _:n${Math.floor(i / 14)} .`);
  const result = canonical(pairs);
  expect([new Set(result).size, blanksOf(result).length]).toEqual([196, 14]);
});

test("a long list and a wide fan of equal nodes are settled", () => {
  const list = Array.from({ length: 3000 }, (_, i) => [
    `_:l${i} <x:first> "${i}" .`,
    `_:l${i} <x:rest> _:l${i + 1} .`,
  ]).flat();
  const fan = Array.from({ length: 3000 }, (_, i) => `_:hub <x:p> _:f${i} .`);
  expect(canonical([...list, ...fan].reverse())).toEqual(canonical([...list, ...fan]));
});

test("a long list of equal members uses up the shared steps, and small clusters are still settled", () => {
  const chain = (name: string, length: number) =>
    Array.from({ length }, (_, i) => `_:${name}${i} <x:${name}> _:${name}${i + 1} .`);
  const result = canonical([...chain("long", 3000), ...chain("short", 8).reverse()]);
  expect(blanksOf(result)).toHaveLength(3001 + 9);
  expect(result.filter((triple) => triple.includes("<x:short>"))).toEqual(canonical(chain("short", 8)));
});
