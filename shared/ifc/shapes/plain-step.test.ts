import { expect, it } from "vitest";
import { normaliseStep } from "./plain-step";

it.each([
  ["#1=IfcWall(.t.,1.e\n3);", "#1=IFCWALL(.T.,1.E3);"],
  ["a/* it's */b/*/ c", "AB"],
  ["a('b''s /* c */',d)", "A('b''s /* c */',D)"],
  ["a('\\S\\' b',c)", "A('\\S\\' b',C)"],
  ["a('\\\\S\\\\',b)", "A('\\\\S\\\\',B)"],
])("spells %j as %j", (text, plain) => {
  const bytes = Buffer.from(text);
  normaliseStep(bytes);
  expect(bytes.toString()).toBe(plain.padEnd(text.length));
});
