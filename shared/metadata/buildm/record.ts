import type { Deposit, DepositFile, DescribedValue, Description } from "../../deposit";
import { msg } from "../../i18n";
import type { BuildmElement } from "./element";

/** A value without its origin, as records and sheets carry it. */
export type PlainValue = Pick<DescribedValue, "text" | "edtf" | "uri">;

/** Gives each file's description as it is published: its own values, and isPartOf and hasPart from the relations. */
export function objectDescription({
  files,
  relations,
}: Pick<Deposit, "files" | "relations">): (file: DepositFile) => Description {
  const identifiers = new Map(files.map((file) => [file.id, file.description.Identifier?.[0]?.text]));
  const related = new Map<string, Description>();
  const add = (fileId: string, name: string, otherId: string): void => {
    const text = identifiers.get(otherId);
    if (!text) return;
    const description = related.get(fileId) ?? {};
    (description[name] ??= []).push({ text, origin: { kind: "derived", how: msg("A relation between two files") } });
    related.set(fileId, description);
  };
  for (const { from, to } of relations.filter(({ kind }) => kind === "part-of")) {
    add(from, "isPartOf", to);
    add(to, "hasPart", from);
  }
  return ({ id, description }) => {
    const extra = Object.entries(related.get(id) ?? {});
    const merged = extra.map(([name, values]) => [name, distinctValues([...(description[name] ?? []), ...values])]);
    return extra.length > 0 ? { ...description, ...Object.fromEntries(merged) } : description;
  };
}

/** The first value of each text. */
export function distinctValues<Value extends PlainValue>(values: Value[]): Value[] {
  if (values.length < 2) return values;
  const seen = new Set<string>();
  return values.filter(({ text }) => !seen.has(text) && seen.add(text));
}

/** The XSD has no type for a day without a time or a year without a day, so they stand for their first moment. */
export function xsdText({ type }: BuildmElement, text: string): string {
  if ((type !== "date" && type !== "dateTime") || !/^-?\d{4}(-\d\d){0,2}$/.test(text)) return text;
  const day = text + "-01-01".slice(text.replace(/^-/, "").length - 4);
  return type === "date" ? day : `${day}T00:00:00`;
}
