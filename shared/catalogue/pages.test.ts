import { expect, test } from "vitest";
import { queryAnswer } from "./pages";

test.each([
  ['{"head":{"vars":["a"]},"results":{"bindings":[]}}', false, { kind: "table", columns: ["a"], rows: [], total: 0 }],
  ['{"head":{},"boolean":false}', false, { kind: "boolean", value: false }],
  ["<a> <b> <c> .", true, { kind: "graph", turtle: "<a> <b> <c> .", shortened: false }],
])("the answer %s names the records that it has not seen", (text, isGraph, answer) => {
  expect(queryAnswer({ text, isGraph, damaged: ["mill.json"] })).toEqual({ ...answer, damaged: ["mill.json"] });
});
