import type { Locator } from "@playwright/test";
import type { Vec3 } from "../../shared/geometry/frames";
import type { App } from "./app";

export type Pixel = [x: number, y: number];
export type Area = { x: number; y: number; width: number; height: number };
export type ColourTest = (red: number, green: number, blue: number) => boolean;

/** The 3D view of the Inspect step. Pixels count from the window's top left. */
export class View {
  readonly root: Locator;
  readonly canvas: Locator;

  constructor(private readonly app: App) {
    // Under load, WebGL in software holds up everything in the window.
    app.page.setDefaultTimeout(90_000);
    this.root = app.page.getByRole("region", { name: "Viewer" });
    this.canvas = this.root.getByRole("application", { name: "3D view" });
  }

  button(name: string) {
    return this.root.getByRole("button", { name, exact: true });
  }

  async press(...names: string[]) {
    for (const name of names) await this.button(name).click();
  }

  /** Opens a tool's panel, unless it is open. */
  async open(name: string) {
    const panel = this.root.getByRole("region", { name, exact: true });
    if (!(await panel.isVisible())) await this.press(name);
    return panel;
  }

  async colourBy(label: string) {
    await this.open("Appearance");
    await this.choose("Colour points by", label);
  }

  async choose(field: string, option: string) {
    const list = await this.openList(field);
    await list.getByRole("option", { name: option, exact: true }).click();
    await list.waitFor({ state: "detached" });
  }

  async optionsOf(field: string) {
    const list = await this.openList(field);
    const options = await list.getByRole("option").allTextContents();
    await list.getByRole("option", { selected: true }).click();
    await list.waitFor({ state: "detached" });
    return options;
  }

  private async openList(field: string) {
    await this.root.getByRole("combobox", { name: field }).click();
    const list = this.app.page.locator(".MuiMenu-root").getByRole("listbox", { includeHidden: true });
    await list.waitFor();
    return list;
  }

  /** Waits until the picture is complete. */
  async settled() {
    await this.app.page.waitForFunction(() => {
      const drawn = document.querySelector("[data-frame]:not([data-frame='0'])");
      return drawn && document.querySelector("canvas[role=application][aria-busy=false]");
    });
  }

  async count(name: "frame" | "points") {
    return Number(await this.root.locator("[data-frame]").getAttribute(`data-${name}`));
  }

  /** The part of the canvas that no panel, toolbar or legend covers. */
  async clearArea() {
    const { x, y, width, height } = (await this.canvas.boundingBox())!;
    return { x: x + 315, y: y + 55, width: width - 320, height: height - 165 };
  }

  /** The complete picture: blue, green, red and alpha of each pixel. */
  async pixels(area?: Area) {
    await this.settled();
    const png = await this.app.page.screenshot({ clip: area ?? (await this.clearArea()) });
    const bitmap = await this.app.main(
      ({ nativeImage }, url) => nativeImage.createFromDataURL(url).toBitmap().toString("base64"),
      `data:image/png;base64,${png.toString("base64")}`,
    );
    return Buffer.from(bitmap, "base64");
  }

  /** The complete picture, as a function that tells which share of its pixels pass a test. */
  async picture(area?: Area) {
    const bgra = await this.pixels(area);
    return (passes: ColourTest) => {
      let passed = 0;
      for (let at = 0; at < bgra.length; at += 4) if (passes(bgra[at + 2], bgra[at + 1], bgra[at])) passed++;
      return passed / (bgra.length / 4);
    };
  }

  async station(name: string): Promise<Pixel> {
    await this.settled();
    const { x, y, width, height } = (await this.root.locator(`[data-station="${name}"] circle`).boundingBox())!;
    return [x + width / 2, y + height / 2];
  }

  /** The coordinate readout with the pointer on a pixel. The display's own pointer may cut in, so it is read twice. */
  async readAt(pixel: Pixel): Promise<Vec3> {
    await this.settled();
    for (let last = ""; ;) {
      await this.app.page.mouse.move(...pixel);
      // This timer is set after the view's own and is longer, so it ends after the readout has been renewed.
      await this.app.page.evaluate(() => new Promise((done) => setTimeout(() => requestAnimationFrame(done), 80)));
      const texts = await this.root.getByRole("group", { name: "Coordinates" }).locator("b").allTextContents();
      if (`at ${texts}` === last) return texts.map(numberIn) as Vec3;
      last = `at ${texts}`;
    }
  }

  async drag(from: Pixel, [right, down]: Pixel, button: "left" | "right" = "left") {
    const { mouse } = this.app.page;
    await mouse.move(...from);
    await mouse.down({ button });
    await mouse.move(from[0] + right, from[1] + down, { steps: 2 });
    await mouse.up({ button });
  }
}

/** The first number in a text. */
export function numberIn(text: string | null): number {
  return Number(/-?\d[\d,]*(\.\d+)?/.exec(text ?? "")?.[0].replaceAll(",", ""));
}
