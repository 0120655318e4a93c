import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { english } from "../../i18n/translator";
import type { InputKind } from "../../metadata/buildm/element";
import { readAuthority } from "../authorities";
import { readPosition } from "./coordinates";
import { readValue } from "./read-value";

const accepted: Partial<Record<InputKind, Record<string, string[]>>> = {
  moment: {
    "2013-09-08": [
      "2013-9-8",
      "2013/09/08",
      "20130908",
      "8.9.2013",
      "08. 09. 2013",
      "8.9.13",
      "8 September 2013",
      "Sept. 8th, 2013",
      "8.Sept.2013",
      "Sunday, September 8, 2013",
      "08-Sep-13",
      "8 de septiembre de 2013",
      "2013年9月8日",
    ],
    "2021-03-25": ["25/03/2021", "3/25/2021", "25-03-2021", "3/25/21", "25. März 2021", "25 mars 2021"],
    "2021-03-03": ["03/03/2021"],
    "2021-03-25T00:35:00": [
      "2021-03-25 00:35",
      "3/25/2021 12:35 AM",
      "25.03.2021, 0:35 Uhr",
      "20210325T003500",
      "2021:03:25 00:35:00",
    ],
    "2021-03-25T14:05:09.5+01:00": ["2021-03-25 14:05:09,5 +0100", "March 25, 2021 at 2:05:09.5 pm GMT+1"],
    "2021-03-25T14:05:00Z": ["2021-03-25 14:05 UTC"],
  },
  date: { "1944": [" 1944 "], "0800": ["800"], "1944-05-01": ["1.5.1944", "1944-05-01T00:00:00"] },
  count: {
    "1234": ["1,234", "1.234", "1 234", "1'234", "1234.0", "1.234,00", "1.234E+03", "１２３４"],
    "0": ["0", "00"],
  },
  year: { "1880": ["1,880", "1880.0", "AD 1880"], "-447": ["447 BC", "−447"] },
  amount: {
    "100000000.00": ["100.000.000,00", "$100,000,000.00", "100 000 000,00 USD", "10,00,00,000.00"],
    "1500000": ["1.500.000", "1.500.000,-"],
    "12.5": ["12,5"],
    "0.125": ["0,125"],
    "1.5E+07": ["1,5E+07"],
    "1.234E+06": ["1,234E+06"],
  },
  latitude: {
    "52.375": ["52,375", "+52.375°", "52.375 N", "N 52° 22.5'", "52°22′30″N", "52 22 30", "52:22:30", "5.2375E+01"],
    "-0.5": ["0°30'S", "-0° 30'", "−0,5", "-.5"],
  },
  longitude: { "-71.06": ["71.06 W", "W71,06", "071.06°w"], "9.5": ["9° 30' Ost"] },
  licence: {
    "https://creativecommons.org/licenses/by-sa/4.0/": ["cc-by-sa-4.0", "CC BY-SA 4.0"],
    "https://creativecommons.org/publicdomain/zero/1.0/": ["CC0"],
  },
  prose: { "a\nb\nc": [" a\r\nb\vc\n"] },
};

const refused: [InputKind, string, string][] = [
  ["moment", "01/02/2024", "2024-02-01 or 2024-01-02"],
  ["moment", "30.02.2024", "cannot be read as a date"],
  ["moment", "21-03-25", "cannot be read as a date"],
  ["moment", "2024-01-01T25:00:00", "cannot be read as a date"],
  ["moment", "45123", "day number"],
  ["date", "1.5.44", "century"],
  ["count", "2.5", "whole number"],
  ["count", "3.000", "3000 or 3"],
  ["count", "-1", "below zero"],
  ["count", "1 2", "whole number"],
  ["year", "1928-1920", "cannot be read as a date"],
  ["amount", "1.234", "1234 or 1.234"],
  ["amount", "1,2,3", "not a number"],
  ["amount", "500 €", "another currency"],
  ["latitude", "91", "out of range"],
  ["latitude", "9.7 E", "other coordinate"],
  ["latitude", "52° 61'", "not a coordinate"],
  ["latitude", "-52 N", "not a coordinate"],
  ["longitude", "9.7 O", "east or west"],
  ["licence", "ask the owner", "web address"],
  ["line", "a\u0001b", "control character"],
];

describe("values as people spell them", () => {
  const cases = Object.entries(accepted).flatMap(([input, forms]) =>
    Object.entries(forms).flatMap(([stored, spellings]) =>
      [stored, ...spellings].map((written) => [input as InputKind, written, stored] as const),
    ),
  );
  it.each(cases)("reads the %s %j", (input, written, stored) => {
    expect(readValue({ input }, written)).toEqual({ text: stored });
  });

  it.each(refused)("refuses the %s %j", (input, written, cause) => {
    const { problem } = readValue({ input }, written);
    expect(english(problem!)).toContain(cause);
  });

  it("reads every stored form as itself", () => {
    const inputs = fc.constantFrom<InputKind>("moment", "date", "count", "year", "amount", "latitude", "longitude");
    const written = fc.array(fc.constantFrom(..."0 1 2 9 00 12 000 2020 . . , - / : ° ' e T S".split(" "), " "), {
      maxLength: 8,
    });
    fc.assert(
      fc.property(inputs, written, (input, parts) => {
        const { text, edtf } = readValue({ input }, parts.join(""));
        if (text === undefined) return;
        const again = readValue({ input }, text);
        expect([again.text, again.edtf]).toEqual([text, edtf]);
      }),
      { numRuns: 20_000 },
    );
  });
});

describe("a pasted position", () => {
  it.each([
    "52.375, -9.75",
    "52.375,-9.75",
    "52,375 -9,75",
    "52,375; -9,75",
    "52,375, -9,75",
    "(52.375 -9.75)",
    `52°22'30"N 9°45'W`,
    "9.75W 52.375N",
    "N 52° 22.5 W 9° 45",
    "lon: -9.75, lat: 52.375",
    "POINT(-9.75 52.375)",
    "geo:52.375,-9.75;u=10",
    "https://www.google.com/maps/place/X/@52.1,-9.1,17z/data=!3m1!8m2!3d52.375!4d-9.75",
    "https://maps.google.com/?q=52.375%2C-9.75",
    "https://www.openstreetmap.org/#map=17/52.375/-9.75",
    "https://www.openstreetmap.org/?mlat=52.375&mlon=-9.75#map=5/50/8",
    "https://www.bing.com/maps?cp=52.375~-9.75",
  ])("reads %s", (written) => {
    expect(readPosition(written)).toEqual({ latitude: "52.375", longitude: "-9.75" });
  });

  it.each(["52,375", "52 22 30", "52° 22.5'", "Hannover", "95.1, 200.1", "52.1N 9.7N", "https://maps.app.goo.gl/abc"])(
    "finds no pair in %s",
    (written) => {
      expect(readPosition(written)).toBeNull();
    },
  );
});

describe("authority records", () => {
  it.each([
    ["0000-0002-1825-0097", "https://orcid.org/0000-0002-1825-0097"],
    ["https://www.wikidata.org/wiki/Q4176", "http://www.wikidata.org/entity/Q4176"],
    ["gnd:11852948x", "https://d-nb.info/gnd/11852948X"],
    ["https://viaf.org/en/viaf/24604287", "http://viaf.org/viaf/24604287"],
    ["https://vocab.getty.edu/page/aat/300007466", "http://vocab.getty.edu/aat/300007466"],
    ["https://example.org/people/7", "https://example.org/people/7"],
  ])("reads %s", (written, uri) => {
    expect(readAuthority(written)).toEqual({ text: uri });
  });

  it.each(["0000-0002-1825-0098", "somebody", "https://example.org/a b"])("refuses %s", (written) => {
    expect(readAuthority(written).problem).toBeDefined();
  });
});
