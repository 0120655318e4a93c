import { expect, test } from "vitest";
import { buildmElement } from "../metadata/buildm/elements";
import { retypedValue } from "./edit";

const uri = "https://example.org/record";

test.each([
  ["postalLocality", "Hannover", "Berlin", undefined],
  ["function", "mill", "school", undefined],
  ["postalLocality", "Hannover", "Hannover", uri],
  ["architect", "Gropuis", "Gropius", uri],
])("the linked %s %j, retyped as %j, has the link %s", (name, before, text, link) => {
  const origin = { kind: "typed" } as const;
  expect(retypedValue(buildmElement("asset", name), { text: before, uri, origin }, text)).toEqual({
    text,
    uri: link,
    origin,
  });
});
