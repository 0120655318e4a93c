/** The parts that are there, with a separator between them. */
export function joined(separator: string, ...parts: (string | number | null | undefined | false)[]): string {
  return parts.filter(Boolean).join(separator);
}
