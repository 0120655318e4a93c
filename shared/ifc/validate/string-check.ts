import { phrase, type Message } from "../../i18n";
import { excerpt } from "../../io";
import type { IfcLog } from "../findings";
import { zeroedRun } from "../step/recovery";
import type { StatementReader } from "../step/statement-reader";
import { decodeString, type StringFaultCode } from "../step/strings";
import { TokenKind } from "../step/tape";

const messages: Record<StringFaultCode, (detail: string) => Message> = {
  "step-bad-escape": (text) =>
    phrase("The backslash in '{text}' begins no valid escape; the text is kept as written.", { text }),
  "step-raw-bytes": (encoding) =>
    phrase("A string holds bytes above 127. The encoding was guessed: it is shown as {encoding}.", { encoding }),
  "step-control-character": (text) =>
    phrase("The string '{text}' holds a control character that is not escaped.", { text }),
  "step-break-in-escape": (text) =>
    phrase("A line ends inside an escape in '{text}', which some programs refuse.", { text }),
  "step-code-page-in-escapes": (text) =>
    phrase(
      "The escapes in '{text}' give control characters, as text in Shift-JIS or UTF-8 does when each byte is escaped.",
      { text },
    ),
  "step-lone-surrogate": (text) =>
    phrase("The string '{text}' holds half a surrogate pair, which is shown as U+FFFD.", { text }),
};
const zeros = "\0".repeat(zeroedRun);

/**
 * Reports the faults in the current statement's strings, and returns those of its texts that are not plain. The letters of
 * texts whose code page had to be guessed are added to `guessedLetters`.
 */
export function checkStrings(reader: StatementReader, log: IfcLog, guessedLetters: Set<string>): string[] {
  const { notableStrings, tape } = reader.tokenizer;
  const reported: StringFaultCode[] = [];
  let isGuessed = false;
  const onFault = (code: StringFaultCode, detail: string): void => {
    if (code === "step-raw-bytes" && detail !== "UTF-8") isGuessed = true;
    if (reported.includes(code)) return;
    reported.push(code);
    if (code === "step-control-character" && detail.includes(zeros)) reader.reportZeros();
    log.add(code, () => messages[code](excerpt(detail)), reader.place());
  };
  return notableStrings
    .filter((token) => tape.kinds[token] !== TokenKind.Malformed)
    .map((token) => {
      isGuessed = false;
      const text = decodeString(tape.bytes, tape.values[token], tape.ends[token], onFault);
      if (isGuessed) for (const letter of text) guessedLetters.add(letter);
      return text;
    });
}
