import { expect, test } from "vitest";
import { namespaces } from "../../metadata/namespaces";
import { resourceChanges } from "./changes";

const { rdf } = namespaces;
const members = Array.from({ length: 2000 }, (_, i) => `"m${i}"`);
const last = members.length - 1;

const shapes = {
  "a long list": members.flatMap((member, i) => [
    `_:n${i} <${rdf}first> ${member} .`,
    `_:n${i} <${rdf}rest> ${i === last ? `<${rdf}nil>` : `_:n${i + 1}`} .`,
  ]),
  "a long ring": members.flatMap((member, i) => [
    `_:n${i} <x:name> ${member} .`,
    `_:n${i} <x:next> _:n${i === last ? 0 : i + 1} .`,
  ]),
  "a large node that many share": members.flatMap((member, i) => [
    `_:n0 <x:has> ${member} .`,
    `<x:user${i}> <x:uses> _:n0 .`,
  ]),
};

test.each(Object.entries(shapes))("all members of %s are told, and not over and over", (_, triples) => {
  const changes = resourceChanges([], ["<x:root> <x:holds> _:n0 .", ...triples].sort());
  const told = changes.flatMap(({ statements }) =>
    statements.flatMap(({ after }) => after.join().match(/"m\d+"/g) ?? []),
  );
  expect(new Set(told)).toEqual(new Set(members));
  expect(told.length).toBeLessThan(1.5 * members.length);
});
