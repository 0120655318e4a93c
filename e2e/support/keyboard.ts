import { expect, type Locator } from "@playwright/test";

/** Presses Tab until the focus is on a control, as someone without a mouse must. It fails if Tab never gets there. */
export async function tabTo(control: Locator) {
  await expect(control).toBeVisible();
  for (let presses = 0; presses < 200; presses++) {
    const key = await control.evaluate((target) => {
      const focused = document.activeElement!;
      if (focused === target) return null;
      const ahead =
        focused === document.body || focused.compareDocumentPosition(target) & Node.DOCUMENT_POSITION_FOLLOWING;
      // Tab stops once in a row of tabs, and the arrows move within it.
      const sameRow = focused.role === "tab" && focused.parentElement === target.parentElement;
      if (sameRow) return ahead ? "ArrowRight" : "ArrowLeft";
      return ahead ? "Tab" : "Shift+Tab";
    });
    if (!key) return;
    await control.page().keyboard.press(key);
  }
  throw new Error(`The keyboard does not reach ${control}`);
}

export async function press(control: Locator) {
  await tabTo(control);
  await control.page().keyboard.press("Enter");
}

export async function typeInto(control: Locator, text: string) {
  await tabTo(control);
  await control.page().keyboard.press("ControlOrMeta+A");
  await control.page().keyboard.type(text);
}
