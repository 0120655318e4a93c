/**
 * A text with its values kept apart, so that it can be stored and later shown in any language. The English text is its
 * own key among the translations, and `{name}` stands for a value.
 */
export interface Message {
  text: string;
  /** What stands in place of `text` where the value `count` calls for a singular. */
  singular?: string;
  values?: MessageValues;
}

/**
 * A string is a name, a path or a user's text, and is never changed. A number gets the locale's decimal mark but no
 * grouping, since it may be a year or a line's number. A message is translated in its turn.
 */
export type MessageValue = string | number | Message | Quantity | Series;
export type MessageValues = Record<string, MessageValue>;

/** A number that is rounded, grouped and given its unit as the locale does it. */
export interface Quantity {
  quantity: "number" | "bytes" | "length" | "percent";
  value: number;
  digits?: number;
}

export interface Series {
  items: MessageValue[];
  separator: string;
}

/** `{subject}` is filled in by the FindingLog that takes the message. */
type Placeholder<Text extends string> = Text extends `${string}{${infer Name}}${infer Rest}`
  ? Exclude<Name, "subject"> | Placeholder<Rest>
  : never;

type ValuesFor<Name extends string> = [Name] extends [never]
  ? [values?: MessageValues]
  : [values: Record<Name, MessageValue>];

/** Marks an English text for translation where it is declared in a table, and shown later through `t`. */
export function msg(text: string): string {
  return text;
}

/** A placeholder without a value does not compile. */
export function phrase<Text extends string>(text: Text, ...[values]: ValuesFor<Placeholder<Text>>): Message {
  return values ? { text, values: storable(values) } : { text };
}

/** A text that depends on `{count}`. */
export function plural<Text extends string>(
  count: number,
  singular: string,
  text: Text,
  ...[values]: ValuesFor<Exclude<Placeholder<Text>, "count">>
): Message {
  return { text, singular, values: storable({ ...values, count }) };
}

/** JSON has no NaN and no Infinity. */
function storable(values: MessageValues): MessageValues {
  for (const name in values) {
    const value = values[name];
    if (typeof value === "number" && !Number.isFinite(value)) values = { ...values, [name]: String(value) };
  }
  return values;
}

/** Words that are not ours to translate: a file's own, a library's, or the system's. */
export function verbatim(text: string): Message {
  return { text: "{text}", values: { text } };
}

export function series(items: MessageValue[], separator: string): Message {
  return { text: "{items}", values: { items: { items, separator } } };
}

/** "a, b and c" */
export function allOf(items: MessageValue[]): Message {
  if (items.length < 2) return series(items, "");
  return phrase("{others} and {last}", { others: series(items.slice(0, -1), ", "), last: items[items.length - 1] });
}

/** "a, b or c" */
export function anyOf(items: MessageValue[]): Message {
  if (items.length < 2) return series(items, "");
  return phrase("{others} or {last}", { others: series(items.slice(0, -1), ", "), last: items[items.length - 1] });
}

export function quantity(kind: Quantity["quantity"], value: number, digits?: number): MessageValue {
  if (!Number.isFinite(value)) return String(value);
  return digits === undefined ? { quantity: kind, value } : { quantity: kind, value, digits };
}

/** What an earlier release stored has only its finished English. */
export function wordingOf({ message, wording }: { message: string; wording?: Message }): Message {
  return wording ?? verbatim(message);
}
