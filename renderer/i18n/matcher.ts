/** Whether a text holds every word of a search. */
export function matcher(search: string): (text: string) => boolean {
  const words = search.normalize().toLowerCase().split(/\s+/).filter(Boolean);
  return (text) => words.every((word) => text.normalize().toLowerCase().includes(word));
}
