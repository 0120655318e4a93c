/**
 * Marks an English text for the message catalogue where it is declared in a table and shown later through `t`.
 * The English text is its own key; `{name}` stands for a value.
 */
export function msg(english: string): string {
  return english;
}

export type MessageValues = Record<string, string | number>;

/** A sentence that code outside the window composes and the window translates. */
export interface Message {
  text: string;
  values?: MessageValues;
}

export function fill(text: string, values: MessageValues = {}): string {
  return text.replace(/\{(\w+)\}/g, (whole, name: string) => (Object.hasOwn(values, name) ? `${values[name]}` : whole));
}
