import { latin1 } from "../io/text";

export function pngDataUrl(png: Uint8Array): string {
  return `data:image/png;base64,${btoa(latin1(png))}`;
}
