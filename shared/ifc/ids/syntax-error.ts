import { english, type Message } from "../../i18n";

/** What is wrong with one element of an IDS file. `readIds` adds the file's name and the line. */
export class IdsSyntaxError extends SyntaxError {
  constructor(readonly wording: Message) {
    super(english(wording));
  }
}
