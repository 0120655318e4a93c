import { fold } from "../../shared/i18n";

/** Whether a text holds every word of a search, whatever their case and accents. */
export function matcher(search: string): (text: string) => boolean {
  const words = fold(search).split(/\s+/).filter(Boolean);
  if (words.length === 0) return () => true;
  return (text) => {
    const folded = fold(text);
    return words.every((word) => folded.includes(word));
  };
}

/** The parts that are there, with a separator between them. */
export function joined(separator: string, ...parts: (string | number | null | undefined | false)[]): string {
  return parts.filter(Boolean).join(separator);
}

/** Orders texts as a file manager does: "scan 2" before "scan 10". */
export const byText: (a: string, b: string) => number = new Intl.Collator(undefined, { numeric: true }).compare;
