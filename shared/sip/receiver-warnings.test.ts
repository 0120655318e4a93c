import { expect, test } from "vitest";
import { depositOfNames } from "../../scripts/testing/deposits";
import { english } from "../i18n/translator";
import { receiverWarnings } from "./receiver-warnings";

const named = depositOfNames(["empty.txt"]);
const deposit = { ...named, files: named.files.map((file) => ({ ...file, bytes: 0 })) };

test.each([
  ["eark", "mill", "zip", []],
  ["eark", "mill", "folder", ["RODA expects", "empty file"]],
  ["eark", "mill", "tar", ["RODA expects", "empty file"]],
  ["eark", "Mill (2024)", "zip", ["brackets", "each word"]],
  ["bagit", "Mill (2024)", "folder", []],
] as const)("%s named %s as a %s is warned of %j", (profile, name, container, expected) => {
  const warnings = receiverWarnings(deposit, profile, name, container).map(english);
  expect(warnings).toEqual(expected.map((text) => expect.stringContaining(text)));
});
