export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

/** A user's text must not pose as a line of its own. */
export function oneLine(text: string): string {
  return text.replace(/[\r\n]+/g, " ");
}

export function minuteOf(time: string): string {
  return `${time.slice(0, 16).replace("T", " ")} UTC`;
}
