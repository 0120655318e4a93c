import { msg, type Message } from "../i18n/message";
import type { Origin } from "./deposit";

/** Where a value came from, in words. `pathOf` names a file by its id. */
export function originText(origin: Origin, pathOf: (fileId: string) => string | undefined): Message {
  switch (origin.kind) {
    case "extracted":
      return { text: msg("From {file}, {where}"), values: { file: pathOf(origin.fileId) ?? "?", where: origin.where } };
    case "derived":
      return { text: origin.how };
    case "imported":
      return { text: msg("Imported from {file}"), values: { file: origin.from } };
    case "typed":
      return { text: msg("Typed") };
  }
}
