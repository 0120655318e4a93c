import fc from "fast-check";
import { expect, test } from "vitest";
import { childAt, parseXml, type XmlElement } from "./parse";
import { parseSmallRecord } from "./small-record";
import { element, optional, xmlDocument } from "./write";

test("any text survives as content and as an attribute", () => {
  const hostile = fc.constantFrom("<", "&", '"', "'", "]]>", "\r", "\n", "\t", " ", "&amp;", "ä", "🏠", "a");
  fc.assert(
    fc.property(fc.string({ unit: hostile }), (text) => {
      const read = childAt(parseXml(xmlDocument(element("a", {}, element("b", { c: text }, text))), "a.xml"), "b")!;
      expect([read.text, read.attributes.c]).toEqual([text, text]);
    }),
  );
});

test("the reader of small records reads what saxes reads", () => {
  const text = fc.string({ unit: fc.constantFrom("<", "&", '"', "]]>", "\r", "\n", " ", "&amp;", "ä", "🏠", "007") });
  const withoutLines = ({ line, children, ...rest }: XmlElement): object => ({
    ...rest,
    children: children.map(withoutLines),
  });
  fc.assert(
    fc.property(text, text, (first, second) => {
      const inner = element("b", { xmlns: "urn:b", "p:c": second }, element("d", {}, second));
      const written = xmlDocument(element("p:a", { "xmlns:p": "urn:p" }, element("p:title", {}, first), inner));
      const bytes = new TextEncoder().encode(written.replace("</b>", "<e><![CDATA[&lt;]]>&#228;<!-- c --></e></b>"));
      expect(parseSmallRecord(bytes, "a.xml")).toEqual(withoutLines(parseXml(bytes, "a.xml")));
    }),
  );
});

test.each([
  ['<!DOCTYPE a [<!ENTITY b SYSTEM "b.txt">]><a>&b;</a>', "declares XML entities"],
  ["<a><b></a>", "not well-formed"],
  ["<a>".repeat(5000) + "</a>".repeat(5000), "a.xml"],
])("a small record is refused: %#", (xml, cause) => {
  expect(() => parseSmallRecord(new TextEncoder().encode(xml), "a.xml")).toThrow(cause);
});

test("characters that XML cannot hold are replaced, and unknown values leave no element", () => {
  const root = parseXml(xmlDocument(element("a", {}, optional("b", "\u0001\ud800"), optional("c", null))), "a.xml");
  expect(root.children.map((child) => child.text)).toEqual(["\ufffd\ufffd"]);
});

test("a generator gives the same document as an array", () => {
  const rows = [1, 2].map((n) => element("b", {}, element("c", {}, n)));
  const pulled = (function* () {
    yield* rows;
  })();
  const expected =
    '<?xml version="1.0" encoding="UTF-8"?>\n<a>\n  <h/>\n  <b>\n    <c>1</c>\n  </b>\n  <b>\n    <c>2</c>\n  </b>\n</a>\n';
  expect(xmlDocument(element("a", {}, element("h"), rows))).toBe(expected);
  expect(xmlDocument(element("a", {}, element("h"), pulled))).toBe(expected);
});

test.each([
  ["UTF-16 with a mark", Buffer.from('\ufeff<?xml version="1.0" encoding="UTF-16"?><a>Küche</a>', "utf16le")],
  ["UTF-16 without one", Buffer.from("<a>Küche</a>", "utf16le").swap16()],
  ["a declared code page", Buffer.from('<?xml version="1.0" encoding="ISO-8859-1"?><a>Küche</a>', "latin1")],
  ["UTF-8 with a mark and a blank line", Buffer.from('\ufeff\n<?xml version="1.0"?><a>Küche</a>')],
])("reads %s", (_name, bytes) => {
  expect(parseXml(bytes, "a.xml").text).toBe("Küche");
});

test.each([
  ['<!DOCTYPE a [<!ENTITY x SYSTEM "secret.txt">]><a>&x;</a>', /a\.xml declares XML entities/],
  ['<!DOCTYPE a [<!ENTITY x "y"><!ENTITY z "&x;&x;">]><a>&z;</a>', /a\.xml declares XML entities/],
  ["<a>".repeat(5000), /a\.xml nests elements more than 1000 deep/],
  ["<a>\n<b></a>", /a\.xml is not well-formed XML: line 2/],
  ['\n\n<?xml version="1.0"?>\n<a><b></a>', /a\.xml is not well-formed XML: line 4/],
  ["", /a\.xml is not well-formed XML/],
])("refuses bad input %#", (xml, message) => {
  expect(() => parseXml(xml, "a.xml")).toThrow(message);
});
