// Readers word their findings and failures in English with the values in place, and deposits store them so. To show one
// in another language, its wording is found again among the catalogue's patterns, whose values are {0}, {1} and so on.
// A translation writes {n0} for a value that is a number, and {t0} for one that is itself to be translated. Any other
// value, such as a file's name, is left as it is.

interface Pattern {
  /** Its longest run of words, to pass over most patterns quickly. */
  clue: string;
  literalLength: number;
  /** Group 1 is what precedes a pattern that is only the end of a sentence. The values follow. */
  expression: RegExp;
  translation: string;
}

interface Reading {
  text: string;
  /** How many characters of the original were recognised. */
  recognised: number;
}

/** These keep the search short for a text that holds much of the user's own. */
const longestText = 2000;
const mostAttempts = 400;

/** It may hold names in quotation marks, in which no predicate begins. */
const subject = String.raw`(?:[^"]|"[^"]*")+?`;
/** A value to be translated takes a quotation whole, so that words within one never end it. */
const quotation = String.raw`(?<![^ ])'[^']*'`;
const wording = `((?:${quotation}|(?!${quotation})[^])*?)`;
/** What ends inside a value that the text quotes. */
const openQuotation = /(^| )["'][^"']*$/;

function patternOf(english: string, translation: string): Pattern {
  const literals = english.split(/\{\d\}/);
  const value = (i: number): string => {
    if (translation.includes(`{n${i}}`)) return String.raw`(-?(?:[\d.,e+-]*?\d))`;
    return translation.includes(`{t${i}}`) ? wording : "([^]*?)";
  };
  const body = literals
    .map((literal) => literal.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&"))
    .reduce((source, literal, i) => source + value(i - 1) + literal);
  const isPhrase = english.includes(" ") && /^[a-z]/.test(english);
  const before = isPhrase ? `(|${subject} )` : /^[ ,:]/.test(english) ? `(|${subject})` : "()";
  return {
    clue: literals.reduce((longest, literal) => (literal.length > longest.length ? literal : longest)),
    literalLength: literals.join("").length,
    expression: new RegExp(`^${before}${body}$`),
    translation,
  };
}

/** What no pattern fits stays English. */
export function particularsTranslator(table: Record<string, string>): (english: string) => string {
  let patterns: Pattern[] | undefined;
  let attemptsLeft = 0;
  const known = new Map<string, Reading>();

  function apply({ expression, translation, literalLength }: Pattern, english: string): Reading | null {
    const [whole, before, ...values] = expression.exec(english) ?? [];
    const parts = [before, ...values.filter((_, i) => translation.includes(`{t${i}}`))];
    if (whole === undefined || parts.some((part) => openQuotation.test(part))) return null;
    let recognised = literalLength;
    const translated = (part: string): string => {
      const reading = part === english ? { text: part, recognised: 0 } : read(part);
      recognised += reading.recognised;
      return reading.text;
    };
    const lead = before.trimEnd();
    const rest = translation.replace(/\{([nt]?)(\d)\}/g, (_, kind: string, i: string) =>
      kind === "t" ? translated(values[Number(i)]) : values[Number(i)],
    );
    return { text: translated(lead) + before.slice(lead.length) + rest, recognised };
  }

  /** Of all the ways to read a text, the one that leaves the least of it English. */
  function read(english: string): Reading {
    if (Object.hasOwn(table, english)) return { text: table[english], recognised: english.length };
    let best = known.get(english) ?? { text: english, recognised: 0 };
    if (known.has(english) || english === "" || english.length > longestText || attemptsLeft-- <= 0) return best;
    const offer = (reading: Reading | null): void => {
      if (reading && reading.recognised > best.recognised) best = reading;
    };
    // A predicate's pattern lacks the full stop. Lines, and sentences that were put together, are read one by one.
    for (const seam of [/^([^]+)(\.)()$/, /^([^]+?)(\n|(?<=\.) (?=[A-Z]))([^]*)$/]) {
      const [, first, gap, rest] = seam.exec(english) ?? [];
      if (!first || openQuotation.test(first)) continue;
      const [start, end] = [read(first), read(rest)];
      const recognised = start.recognised + end.recognised;
      offer({ text: start.text + gap + end.text, recognised: recognised && recognised + gap.length });
    }
    for (const pattern of patterns ?? []) if (english.includes(pattern.clue)) offer(apply(pattern, english));
    known.set(english, best);
    return best;
  }

  return (english) => {
    patterns ??= Object.entries(table)
      .filter(([key, translation]) => key !== translation && (/\{\d\}/.test(key) || /^[a-z ,:][^{]* [^{]*$/.test(key)))
      .map(([key, translation]) => patternOf(key, translation));
    known.clear();
    attemptsLeft = mostAttempts;
    return read(english).text;
  };
}
