import { parse } from "edtf";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { english } from "../../i18n/translator";
import { edtfOf, possibleDays, possibleYears } from "../../metadata";
import { readValue } from "./read-value";

const inputs = ["year", "date", "moment"] as const;

const wordings: Record<string, string[]> = {
  "2019-03": ["March 2019", "März 2019", "Mar. 2019", "03/2019", "3.2019", "2019/03", "im März 2019", "2019-03-00"],
  "2019-21": ["spring 2019", "Frühjahr 2019"],
  "1890~": ["ca. 1890", "c.1890", "c1890", "circa 1890", "um 1890", "etwa um 1890", "[ca. 1890]", "1890~", "1890 ca."],
  "1890?": ["1890?", "1890 (?)", "[1890?]", "wohl 1890", "probably 1890"],
  "1890%": ["ca. 1890?", "wohl um 1890", "1890%"],
  "1890-05-03~": ["c. 3 May 1890", "um den 3.5.1890"],
  "1890-05-03?": ["3 May 1890?"],
  "-0446~": ["ca. 447 BC", "um 447 v. Chr."],
  "189X": ["1890s", "the 1890's", "1890er", "1890er-Jahre", "in den 1890er Jahren", "189X", "189?", "[189-]"],
  "200X": ["2000s"],
  "190X": ["1900er"],
  "18XX": [
    "19th century",
    "19th-century",
    "19th c.",
    "19. Jh.",
    "19.Jhdt.",
    "19. Jahrhundert",
    "1800s",
    "nineteenth century",
    "18--",
    "18XX",
  ],
  "-0499/-0400": ["5th century BC", "5. Jh. v. Chr."],
  "1800/1833": ["early 19th century", "Anfang 19. Jh.", "frühes 19. Jahrhundert", "Anfang des 19. Jahrhunderts"],
  "1833/1866": ["mid-19th century", "Mitte 19. Jh."],
  "1866/1899": ["late 19th century", "Ende des 19. Jh."],
  "1850/1899": ["second half of the 19th century", "2. Hälfte 19. Jh.", "2. H. 19. Jh."],
  "1875/1899": ["last quarter of the 19th century", "4. Viertel 19. Jh."],
  "1890/1893": ["early 1890s", "Anfang der 1890er Jahre"],
  "2019-09/2019-12": ["late 2019", "Ende 2019"],
  "1700/1899": ["18th-19th century", "18./19. Jh.", "18th to 19th centuries"],
  "1866/1933": ["late 19th - early 20th century", "Ende 19./Anfang 20. Jh."],
  "1800/1866": ["early to mid 19th century"],
  "1920/1939": ["1920s-1930s", "1920s/30s", "1920er/30er Jahre"],
  "../1899": ["before 1900", "vor 1900", "pre-1900", "../1899", "vor dem 20. Jh."],
  "../1900": ["by 1900", "not after 1900", "spätestens 1900", "1900 or earlier"],
  "../2019-02": ["before March 2019"],
  "1946/..": ["after 1945", "nach 1945", "post-1945", "seit 1946"],
  "1920/1925": ["1920-25", "1920–1925", "1920/25", "between 1920 and 1925", "zwischen 1920 und 1925", "1920 bis 1925"],
  "1946/1949": ["after 1945 and before 1950", "nach 1945, vor 1950"],
  "1999/2000": ["1999/00"],
  "2011/2012": ["2011/12", "2011–12"],
  "1920~/1925~": ["ca. 1920-25", "um 1920/25", "1920~/1925~"],
  "-0446/-0431": ["447-432 BC"],
  "2019-03/2019-05": ["March to May 2019", "März–Mai 2019", "2019-03/2019-05"],
  "2019-05-03/2019-05-07": ["3.-7.5.2019", "3-7 May 2019", "vom 3. bis 7. Mai 2019", "2019-05-03/2019-05-07"],
  "[1920,1921]": ["1920 or 1921", "1920 oder 1921"],
  XXXX: ["unknown", "Unbekannt", "o. J.", "o.J.", "n.d.", "undated", "[s.d.]"],
};

describe("dates as they are known", () => {
  it.each(Object.entries(wordings))("reads %s from its wordings, and keeps them", (edtf, texts) => {
    expect(() => parse(edtf, { level: 2 })).not.toThrow();
    for (const input of inputs)
      for (const text of texts) expect(readValue({ input }, text)).toMatchObject({ text, edtf });
  });

  it.each(inputs)("takes a year alone for a %s", (input) => {
    expect(readValue({ input }, "2019")).toEqual({ text: "2019" });
  });

  it("says how it read what may be a month or two years", () => {
    const [year, date] = [readValue({ input: "year" }, "2011-12"), readValue({ input: "date" }, "2011-12")];
    expect([edtfOf({ text: year.text!, edtf: year.edtf }), date.text]).toEqual(["2011/2012", "2011-12"]);
    expect(english(year.note!)).toContain("read as a span of years");
    expect(english(date.note!)).toContain("read as a month");
    expect(readValue({ input: "year" }, "2019-03")).toEqual({ text: "2019-03", edtf: "2019-03" });
  });

  it.each([
    "1925-1920",
    "1925-20",
    "13/2019",
    "90s",
    "ca.",
    "Baroque",
    "31 June 2019",
    "25th century",
    "0000:00:00 00:00:00",
    "1890, 1920",
    "1890 and 1920",
    "March 19",
  ])("refuses %s, and asks for no day", (text) => {
    for (const input of inputs) expect(english(readValue({ input }, text).problem!)).toContain("as much as is known");
  });

  it.each([
    [{ text: "2020-02" }, "2020-02-01", "2020-02-29"],
    [{ text: "2020-02-03T23:30:00-05:00" }, "2020-02-03", "2020-02-03"],
    [{ text: "800" }, "0800-01-01", "0800-12-31"],
    [{ text: "1890s", edtf: "189X" }, "1890-01-01", "1899-12-31"],
    [{ text: "ca. 1890", edtf: "1890~" }, "1885-01-01", "1895-12-31"],
  ])("gives the days that %j allows", (value, earliest, latest) => {
    expect(possibleDays(value)).toEqual({ earliest: Date.parse(earliest), latest: Date.parse(latest) });
  });

  it("gives open ends, years before the common era, and nothing for what is unknown", () => {
    expect(possibleYears({ text: "before 1900", edtf: "../1899" })).toEqual([-Infinity, 1899]);
    expect(possibleYears({ text: "-447" })).toEqual([-447, -447]);
    expect(possibleYears({ text: "unknown", edtf: "XXXX" })).toBeNull();
    expect(possibleYears({ text: "soon" })).toBeNull();
  });

  it("writes only EDTF that the edtf package parses, and that ends after it begins", () => {
    const words =
      "ca. |um |before |after |early |late |between | and | or |-|/|?|s|. Jh.| BC|March |winter |3.|1|12|19|25|800|1890|1900|2011";
    const written = fc.array(fc.constantFrom(...words.split("|")), { minLength: 1, maxLength: 5 });
    let read = 0;
    fc.assert(
      fc.property(fc.constantFrom(...inputs), written, (input, parts) => {
        const { text, edtf } = readValue({ input }, parts.join(""));
        if (!text || !edtf) return;
        read++;
        parse(edtf, { level: 2 });
        expect(readValue({ input }, text).edtf).toBe(edtf);
        const days = possibleDays({ text, edtf });
        expect(days ? days.earliest <= days.latest : edtf === "XXXX").toBe(true);
      }),
      { numRuns: 20_000, seed: 1890 },
    );
    expect(read).toBeGreaterThan(300);
  });
});
