import type { Painter } from "../../shared/survey";

/** Sizes the canvas, which clears it. `zoom` is its pixels for each pixel of the drawing. */
export function painterOn(canvas: HTMLCanvasElement, size: { width: number; height: number }, zoom: number): Painter {
  canvas.width = Math.round(size.width * zoom);
  canvas.height = Math.round(size.height * zoom);
  const context = canvas.getContext("2d");
  if (!context) throw new Error("The plan has no canvas to draw on.");
  context.scale(zoom, zoom);
  context.textBaseline = "middle";
  const setFont = (pixels: number): void => {
    context.font = `550 ${pixels}px "Inter Variable", system-ui, sans-serif`;
  };
  let lastColour = "";
  const setColour = (colour: string): void => {
    // Parsing a colour costs more than drawing one of a wall's many dots.
    if (colour !== lastColour) context.fillStyle = lastColour = colour;
  };
  return {
    box(x, y, width, height, colour) {
      setColour(colour);
      context.fillRect(x, y, width, height);
    },
    disc(x, y, radius, colour) {
      setColour(colour);
      context.beginPath();
      context.arc(x, y, radius, 0, 2 * Math.PI);
      context.fill();
    },
    text(text, x, y, pixels, colour) {
      setColour(colour);
      setFont(pixels);
      context.fillText(text, x, y + 0.5);
    },
    widthOf(text, pixels) {
      setFont(pixels);
      return context.measureText(text).width;
    },
  };
}
