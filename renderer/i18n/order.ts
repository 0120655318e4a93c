/** Orders texts as a file manager does: "scan 2" before "scan 10". */
export const byText: (a: string, b: string) => number = new Intl.Collator(undefined, { numeric: true }).compare;
