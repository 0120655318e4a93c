import path from "node:path";
import { pdfOf, tiffOf, withOrientation } from "../scripts/testing/shown-files";
import { writeTree } from "../scripts/testing/tree";
import { expect, test } from "./support/test";

test("images, PDFs and text are shown and have thumbnails, and other files say why not", async ({
  launch,
  scratch,
}) => {
  const app = await launch();
  const { page } = app;
  // Red on the left, and black on the right.
  const jpeg = await page.evaluate(() => {
    const context = Object.assign(document.createElement("canvas"), { width: 80, height: 40 }).getContext("2d")!;
    context.fillStyle = "red";
    context.fillRect(0, 0, 40, 40);
    return context.canvas.toDataURL("image/jpeg").split(",")[1];
  });
  const fill = (colour: string) => `${colour} rg 0 0 200 100 re f 0 g BT /F 12 Tf 9 9 Td (Plan) Tj ET`;
  const secret = `<${"ab".repeat(32)}>`;
  const folder = writeTree(path.join(scratch, "files"), {
    "photo.jpg": withOrientation(Buffer.from(jpeg, "base64"), 6),
    "plans.pdf": pdfOf([fill("1 0 0"), fill("0 0 1")], "/Info<</CreationDate(D:20150302101500)>>"),
    "locked.pdf": pdfOf([""], `/ID[<00><00>]/Encrypt<</Filter/Standard/V 1/R 2/P -4/O${secret}/U${secret}>>`),
    "scan.tif": tiffOf([{ width: 2, height: 1, pixels: [255, 0], tags: { 274: 6 } }]),
    "logo.svg":
      '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 2 1"><script>alert()</script><path d="M0 0h2v1H0" fill="lime"/></svg>',
    "rooms.csv": Buffer.from("Raum;Fl\xe4che\n<b>K\xfcche</b>;12", "latin1"),
    "site.7z": Buffer.from("7z\xbc\xaf\x27\x1c\0\x04\0\0", "latin1"),
  });
  await app.drop(folder);
  await app.inspected();
  await app.goTo("Inspect");

  const row = (name: string) => page.getByRole("option", { name });
  /** Of the top right of what is shown, with each channel as 0 or 1. */
  const colour = (name: string) =>
    page.getByRole("img", { name }).evaluate((paper) => {
      const context = new OffscreenCanvas(4, 4).getContext("2d")!;
      context.drawImage(paper.firstChild as HTMLCanvasElement, 0, 0, 4, 4);
      return [...context.getImageData(3, 0, 1, 1).data.slice(0, 3)].map((value) => Math.round(value / 255)).join("");
    });

  for (const [name, expected] of [
    ["photo.jpg", "100"],
    ["scan.tif", "111"],
    ["logo.svg", "010"],
    ["plans.pdf", "100"],
  ]) {
    await row(name).click();
    await expect.poll(() => colour(name)).toBe(expected);
    await expect(row(name).locator("img")).toBeVisible();
  }
  await page.getByRole("button", { name: "Next page" }).click();
  await expect.poll(() => colour("plans.pdf")).toBe("001");
  const width = async () => (await page.getByRole("img", { name: "plans.pdf" }).boundingBox())!.width;
  const fitted = await width();
  await page.getByRole("button", { name: "Zoom in" }).click();
  await expect.poll(width).toBeCloseTo(fitted * 1.5, 0);
  await expect(page.getByRole("tabpanel", { name: "Facts" })).toContainText("2015-03-02 10:15");
  await app.expectAccessible();

  await row("rooms.csv").click();
  await expect(page.getByRole("document", { name: "rooms.csv" })).toHaveText("Raum;Fläche <b>Küche</b>;12");
  await row("locked.pdf").click();
  await expect(page.getByText("The PDF is locked with a password.")).toBeVisible();
  await row("site.7z").click();
  await expect(page.getByText(/format is 7Zip format, which Datestone cannot show/)).toBeVisible();
});
