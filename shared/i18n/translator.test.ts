import { expect, test } from "vitest";
import { FindingLog, placesOf } from "../inspection/finding";
import { allOf, phrase, plural, quantity, series, verbatim, wordingOf, type Message } from "./message";
import { messageSchema } from "./stored-message";
import { english, translator } from "./translator";

const german = translator(
  "de",
  {
    "{path} is missing.": "{path} fehlt.",
    "{others} and {last}": "{others} und {last}",
    and: "und",
    "{count} scans": "{count} Scans",
  },
  "de",
);

test.each<[Message, string, string]>([
  [
    phrase("{path} is missing.", { path: "walls and doors.txt" }),
    "walls and doors.txt is missing.",
    "walls and doors.txt fehlt.",
  ],
  [phrase("{path} is missing.", { path: "{path} $& and" }), "{path} $& and is missing.", "{path} $& and fehlt."],
  [phrase("{path} is missing.", { path: allOf(["a", "and", "c"]) }), "a, and and c is missing.", "a, and und c fehlt."],
  [verbatim("and"), "and", "and"],
  [series([1.125, 25832, NaN], " "), "1.125 25832 NaN", "1,125 25832 NaN"],
  [
    series([quantity("number", 1234.56, 1), quantity("length", 0.0125)], " "),
    "1,234.6 12.5\u00a0mm",
    "1.234,6 12,5\u00a0mm",
  ],
  [plural(12000, "{count} scan", "{count} scans"), "12000 scans", "12.000 Scans"],
  [plural(1, "{count} scan", "{count} scans"), "1 scan", "1 scan"],
])("%o keeps its names and spells its numbers by the locale", (message, inEnglish, inGerman) => {
  expect([english(message), german.tm(message)]).toEqual([inEnglish, inGerman]);
});

test("a language with more plural forms than English gets each of them", () => {
  const forms = { "{count} scan": "{count} skan", "{count} scans": { few: "{count} skany", other: "{count} skanów" } };
  const { tm } = translator("en", forms, "pl");
  const counted = [1, 2, 5, 22].map((count) => tm(plural(count, "{count} scan", "{count} scans")));
  expect(counted).toEqual(["1 skan", "2 skany", "5 skanów", "22 skany"]);
});

test("a stored message is taken only if it can be shown within bounds", () => {
  let bomb: Message = verbatim("x");
  for (let i = 0; i < 12; i++) bomb = { text: "{a}".repeat(10), values: { a: bomb } };
  const refused = [
    bomb,
    "text",
    { text: 1 },
    { text: "", values: { a: null } },
    { text: "", values: { a: { quantity: "toString", value: 1 } } },
  ];
  expect(refused.filter((value) => messageSchema.safeParse(value).success)).toEqual([]);
  const sound = plural(2, "", "{a}", { a: allOf([Infinity.toString(), quantity("bytes", 5)]) });
  expect(messageSchema.parse(JSON.parse(JSON.stringify(sound)))).toEqual(sound);
});

test("a log words only the faults that it keeps, names its subject, and counts the rest", () => {
  const kinds = { odd: { severity: "error", layer: "data", title: "", advice: "" } } as const;
  const log = new FindingLog(kinds, { groupsPerCode: 2 });
  const scan = log.about(phrase("Scan {number}", { number: 1 }), { scan: 0 });
  let worded = 0;
  for (let i = 0; i < 400; i++)
    scan.add("odd", () => phrase("{subject} is odd."), { group: `g${i % 4}`, where: () => `#${worded++}` });
  expect(worded).toBe(15);
  expect(
    log.findings.map((finding) => [
      finding.group,
      finding.count,
      english(wordingOf(finding)),
      english(placesOf(finding)[0]),
    ]),
  ).toEqual([
    ["g0", 100, "Scan 1 is odd.", "Scan 1, #0"],
    ["g1", 100, "Scan 1 is odd.", "Scan 1, #1"],
    ["others", 200, "Further faults of this kind, such as: Scan 1 is odd.", "Scan 1, #2"],
  ]);
});
