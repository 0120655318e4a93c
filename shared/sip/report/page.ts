import type { Translator } from "../../i18n";
import { product } from "../../product";
import { Html, markup, type Piece } from "./html";
import { reportStyle } from "./style";

/** One page that needs no script, no other file and no Datestone. */
export function page(title: string, body: Piece, { language }: Translator): string {
  return markup`<!doctype html>
    <html lang="${language}"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width">
    <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:">
    <title>${title}</title><style>${new Html(reportStyle)}</style></head><body>
    ${body}<footer>${product.name} ${product.version}</footer></body></html>\n`.text;
}
