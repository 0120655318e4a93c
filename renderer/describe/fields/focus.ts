import { flushSync } from "react-dom";

/** The id of a field's first input. */
export const fieldId = (key: string): string => `field-${key}`;

/** Moves the keyboard to a field. */
export function focusField(key: string): void {
  document.getElementById(fieldId(key))?.focus();
}

/** For a button that goes away with its own click. The field may be drawn anew, so that is waited for. */
export function changeAndFocus(key: string, change: () => void): void {
  flushSync(change);
  focusField(key);
}
