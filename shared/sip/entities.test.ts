import fc from "fast-check";
import { expect, test } from "vitest";
import type { FileRelation } from "../deposit/deposit";
import { allRepresentations, arrangeEntities, type Entity, type SipFile } from "./entities";

const names = ["a.e57", "b.e57", "c.ifc", "d.ifc", "e.pdf", "f.ply"];
const files = names.map((path) => {
  const family = /e57|ifc/.exec(path)?.[0] ?? "other";
  return { id: path, path, description: {}, inspection: { format: { family } } } as SipFile;
});
const arranged = (...relations: [string, FileRelation["kind"], string][]) =>
  arrangeEntities(
    { iri: "urn:x:house", label: "House" },
    files,
    relations.map(([from, kind, to]) => ({ from, kind, to })),
  );
const outline = ({ label, representations, parts }: Entity): unknown[] => [
  label,
  ...representations.map(({ role, files }) => `${role}: ${files.map(({ path }) => path)}`),
  ...parts.map(outline),
];

test("each scan or model is an entity of the building, and other files are the building's documents", () => {
  expect(outline(arranged())).toEqual([
    "House",
    "documents: e.pdf,f.ply",
    ...names.slice(0, 4).map((name) => [name, `master: ${name}`]),
  ]);
});

test("relations nest entities and join representations", () => {
  const building = arranged(
    ["b.e57", "part-of", "f.ply"],
    ["f.ply", "same-entity", "a.e57"],
    ["f.ply", "derived-from", "a.e57"],
    ["c.ifc", "same-entity", "d.ifc"],
    ["d.ifc", "derived-from", "a.e57"],
    ["e.pdf", "part-of", "gone"],
  );
  expect(outline(building)).toEqual([
    "House",
    "documents: e.pdf",
    ["a.e57", "master: a.e57", "derivative: f.ply", ["b.e57", "master: b.e57"]],
    ["d.ifc", "master: d.ifc", "alternative: c.ifc"],
  ]);
});

test("whatever the relations, circles included, every file is in exactly one representation", () => {
  const name = fc.constantFrom(...names);
  const kind = fc.constantFrom<FileRelation["kind"]>("part-of", "same-entity", "derived-from");
  fc.assert(
    fc.property(fc.array(fc.tuple(name, kind, name)), (relations) => {
      const held = allRepresentations(arranged(...relations)).flatMap((each) => each.files.map(({ path }) => path));
      expect(held.sort()).toEqual(names);
    }),
  );
});
