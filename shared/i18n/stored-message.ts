import { z } from "zod";
import type { Message } from "./message";

const deepest = 24;
const longestText = 1_000_000;
const quantityKinds = ["number", "bytes", "length", "percent"];

const isRecord = (value: unknown): value is Record<string, unknown> => typeof value === "object" && value !== null;

/** About how long a value comes out; Infinity if it is none. A few nested repeats could otherwise fill the memory. */
function lengthOf(value: unknown, depth: number): number {
  if (typeof value === "string") return value.length;
  if (typeof value === "number") return 1;
  if (!isRecord(value) || depth > deepest) return Infinity;
  if ("items" in value) {
    const { items, separator } = value;
    if (!Array.isArray(items) || typeof separator !== "string") return Infinity;
    return items.reduce((sum: number, item) => sum + separator.length + lengthOf(item, depth + 1), 0);
  }
  if ("quantity" in value) {
    const { quantity, digits = 0 } = value;
    const hasDigits = typeof digits === "number" && Number.isInteger(digits) && digits >= 0 && digits <= 20;
    return hasDigits && quantityKinds.includes(quantity as string) && typeof value.value === "number" ? 1 : Infinity;
  }
  return messageLength(value, depth);
}

function messageLength({ text, singular = "", values = {} }: Record<string, unknown>, depth: number): number {
  if (typeof text !== "string" || typeof singular !== "string" || !isRecord(values)) return Infinity;
  const lengths = new Map(Object.entries(values).map(([name, value]) => [name, lengthOf(value, depth + 1)]));
  const used = (form: string): number =>
    [...form.matchAll(/\{(\w+)\}/g)].reduce((sum, [, name]) => sum + (lengths.get(name) ?? 0), form.length);
  const all = [...lengths.values()].reduce((sum, length) => sum + length, 0);
  return Math.max(used(text), used(singular), all);
}

/** A message that was read from a file. */
export const messageSchema: z.ZodType<Message> = z.custom<Message>(
  (value) => isRecord(value) && messageLength(value, 0) <= longestText,
  "must be a text with its values",
);
