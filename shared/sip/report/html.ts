import { escapeAttribute } from "../../xml";

/** Markup that is safe to put into a page as it is. */
export class Html {
  constructor(readonly text: string) {}
}

export type Piece = Html | string | number | null | undefined | false | Piece[];

function render(piece: Piece): string {
  if (piece instanceof Html) return piece.text;
  if (Array.isArray(piece)) return piece.map(render).join("");
  return piece === null || piece === undefined || piece === false ? "" : escapeAttribute(String(piece));
}

/** A template in which every value is escaped unless it is itself `markup`. The source's indentation is dropped. */
export function markup(literals: TemplateStringsArray, ...pieces: Piece[]): Html {
  return new Html(literals.map((literal, i) => literal.replace(/\n\s+/g, "\n") + render(pieces[i])).join(""));
}

export function table(headings: string[], rows: Piece[][], className = ""): Html {
  return markup`<table class="${className}"><thead><tr>${headings.map((heading) => markup`<th>${heading}</th>`)}</tr></thead><tbody>
    ${rows.map((row) => markup`<tr>${row.map((cell) => markup`<td>${cell}</td>`)}</tr>\n`)}</tbody></table>`;
}

/** A label without a value leaves no row. */
export function facts(rows: [label: string, value: Piece][]): Html {
  return markup`<dl>${rows.map(([label, value]) => render(value) !== "" && markup`<dt>${label}</dt><dd>${value}</dd>`)}</dl>`;
}

/** A report is read years later and elsewhere, so its times are UTC. */
export function utc(iso: string): string {
  return `${iso.slice(0, 10)} ${iso.slice(11, 16)} UTC`;
}
