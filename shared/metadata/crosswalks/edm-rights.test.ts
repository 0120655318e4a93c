import fc from "fast-check";
import { expect, test } from "vitest";
import { depositOfNames } from "../../../scripts/testing/deposits";
import type { Deposit } from "../../deposit/deposit";
import { licences } from "../../describe/vocabularies";
import { english } from "../../i18n/translator";
import { childrenNamed, parseXml } from "../../xml/parse";
import { xmlDocument } from "../../xml/write";
import { edm } from "./edm";
import { edmRightsOf, rightsWarnings } from "./edm-rights";
import { questions } from "./questions";

const commons = (code: string) => `http://creativecommons.org/licenses/${code}/4.0/`;
const statement = (code: string) => `http://rightsstatements.org/vocab/${code}/1.0/`;
const zero = "http://creativecommons.org/publicdomain/zero/1.0/";

function depositUnder(record: string, ...ofFiles: string[]): Deposit {
  const deposit = depositOfNames(ofFiles.map((_, at) => `${at}.txt`));
  const files = deposit.files.map((file, at) => {
    return { ...file, description: { license: [{ text: ofFiles[at], origin: { kind: "typed" as const } }] } };
  });
  return { ...deposit, files, exportAnswers: { "edm.rights": record, "publication.filesUrl": "https://example.org" } };
}

test.each([
  ["https://creativecommons.org/licenses/by-nc-nd/4.0/", commons("by-nc-nd")],
  ["https://www.creativecommons.org/licenses/BY/4.0", commons("by")],
  ["https://creativecommons.org/licenses/by-sa/4.0/deed.de", commons("by-sa")],
  ["https://creativecommons.org/licenses/by/4.0/?ref=chooser-v1", commons("by")],
  ["https://creativecommons.org/licenses/by/3.0/de/legalcode", "http://creativecommons.org/licenses/by/3.0/de/"],
  ["https://rightsstatements.org/page/InC-EDU/1.0/?language=en", statement("InC-EDU")],
  ["https://rightsstatements.org/vocab/NoC-US/1.0/", undefined],
  ["https://creativecommons.org/licenses/by/", undefined],
  ["https://creativecommons.org.example.org/licenses/by/4.0/", undefined],
])("%s is %s to Europeana", (licence, uri) => {
  expect(edmRightsOf(licence)?.uri).toBe(uri);
});

test("every licence and statement on offer can be expressed, in a spelling that then stays", () => {
  const offered = [...licences.map(({ uri }) => uri), ...questions["edm.rights"].choices!.map(({ value }) => value)];
  for (const uri of offered) expect(edmRightsOf(uri)?.uri).toBe(uri.replace("https:", "http:"));
  fc.assert(
    fc.property(fc.constantFrom(...offered), fc.string(), (start, rest) => {
      const rights = edmRightsOf(start + rest);
      if (rights) expect(edmRightsOf(rights.uri)).toEqual(rights);
    }),
  );
});

test("each file has its own rights, and one that EDM cannot express grants nothing", () => {
  const deposit = depositUnder(
    zero,
    "https://creativecommons.org/licenses/by-nd/4.0/",
    "https://example.org/terms",
    "",
  );
  const resources = childrenNamed(parseXml(xmlDocument(edm(deposit)), "edm.xml"), "WebResource");
  const own = resources.map((each) =>
    childrenNamed(each, "rights").flatMap(({ attributes }) => attributes.resource ?? []),
  );
  expect(own).toEqual([[commons("by-nd")], [statement("InC")], []]);
  expect(rightsWarnings(deposit).map(english)).toEqual([
    expect.stringContaining("0.txt has the stricter licence"),
    expect.stringContaining("cannot express the licence https://example.org/terms of 1.txt"),
  ]);
});

test.each([
  [zero, commons("by"), 1],
  [commons("by-nc"), commons("by-sa"), 1],
  [commons("by-sa"), commons("by-nd"), 1],
  [commons("by-nc-nd"), statement("InC-EDU"), 1],
  [statement("InC-EDU"), statement("InC"), 1],
  [commons("by"), commons("by"), 0],
  [commons("by"), zero, 0],
  [commons("by-nc-nd"), commons("by-sa"), 0],
  [statement("InC"), commons("by-nc-nd"), 0],
])("a record under %s with a file under %s has %i warnings", (record, file, count) => {
  expect(rightsWarnings(depositUnder(record, file))).toHaveLength(count);
});
