import Papa from "papaparse";
import { phrase } from "../../i18n";
import { Failure } from "../../io";
import { describeLimits } from "../../limits";
import { gridOf, requireWithinLimits, type Grid } from "./grid";
import { findHeader } from "./header";

/** People who type a file put a space after the separator, and so before a quote. */
const separators = [",", ";", "\t", "|", ", ", "; "];

/** What a spreadsheet would run. The apostrophes are counted in, so that adding one can always be undone. */
const formula = /^'*[=+\-@\t\r＝＋－＠]/;
const negativeNumber = /^-\d+(\.\d+)?$/;

function parse(text: string, delimiter: string, rows: number): Papa.ParseResult<string[]> {
  return Papa.parse<string[]>(text, { delimiter, newline: "\n", preview: rows });
}

/** The one that gives the best header and, among equals, the fewest rows of another width. */
function likeliestSeparator(text: string): string {
  const ranked = separators.map((separator) => {
    const { data, errors } = parse(text.slice(0, 1_000_000), separator, 500);
    const header = findHeader(data);
    const width = header ? data[header.row].length : 0;
    const body = data.slice(header?.row).filter((row) => row.join("").trim());
    const faults =
      errors.length + body.filter((row) => row.length !== width || row.some((cell) => /^ +"/.test(cell))).length;
    return { separator, score: Math.floor(header?.score ?? 0), faults };
  });
  return ranked.sort((a, b) => b.score - a.score || a.faults - b.faults)[0].separator;
}

export function readCsv(written: string, fileName: string): Grid {
  // Excel's `sep=` line is blanked, not removed, so that rows keep their numbers.
  const text = written
    .replace(/\r\r\n|\r\n?/g, "\n")
    .replace(/^"?sep=."?(?=\n)/i, "")
    .replace(/\cZ\s*$/, "");
  const { data, errors } = parse(text, likeliestSeparator(text), describeLimits.sheetRows + 1);
  if (errors.length > 0) {
    const message = phrase("{file}, row {row}: a quotation mark is not closed, or text follows the closing one.", {
      file: fileName,
      row: (errors[0].row ?? 0) + 1,
    });
    throw new Failure("invalid", message, 'Put the whole cell in quotation marks, and double those inside it ("").');
  }
  requireWithinLimits(
    data.length,
    data.reduce((widest, row) => Math.max(widest, row.length), 0),
    fileName,
  );
  return gridOf(
    null,
    data.map((row) => row.map(unguarded)),
  );
}

function unguarded(cell: string): string {
  // ="0123" is how exports keep a number's leading zeros.
  const text = /^="([^"]*)"$/.exec(cell)?.[1];
  return text ?? (cell.startsWith("'") && formula.test(cell) ? cell.slice(1) : cell);
}

/** With a byte-order mark, without which Excel takes UTF-8 for a code page. */
export function writeCsv(rows: string[][]): Uint8Array {
  const guarded = (cell: string): string => (formula.test(cell) && !negativeNumber.test(cell) ? `'${cell}` : cell);
  // Every cell is quoted, so that a spreadsheet that splits at another separator starts no formula inside one.
  const text = Papa.unparse(
    rows.map((row) => row.map(guarded)),
    { quotes: (cell: string) => cell !== "" },
  );
  return new TextEncoder().encode(`\ufeff${text}\r\n`);
}
