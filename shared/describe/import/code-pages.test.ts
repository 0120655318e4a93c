import { expect, it } from "vitest";
import { readMetadata } from "./read-metadata";

/** The bytes are those that Python's codecs give. */
const sheetOf = (hex: string) =>
  Buffer.concat([Buffer.from('asset.name\n"'), Buffer.from(hex, "hex"), Buffer.from('"')]);

it.each([
  ["Müller’s 5 €", "windows-1252", "4dfc6c6c6572927320352080"],
  ["Große Tür, Gebäude", "windows-1252", "47726fdf652054fc722c20476562e4756465"],
  ["Bibliothèque de Genève", "windows-1252", "4269626c696f7468e87175652064652047656ee87665"],
  ["Łódź", "windows-1250", "a3f3649f"],
  ["Köln Süd", "ibm850", "4b946c6e20538164"],
  ["Große Tür", "macintosh", "47726fa76520549f72"],
])("reads %s unasked, since only %s fits it", async (text, chosen, hex) => {
  expect(await readMetadata(sheetOf(hex), "a.csv")).toMatchObject({
    asset: { name: [{ text }] },
    codePages: { chosen },
  });
});

it.each([
  ["Győr városháza", "windows-1250", "4779f5722076e1726f7368e17a61"],
  ["Vijećnica", "windows-1250", "56696a65e66e696361"],
  ["Bačve i Črnomelj", "windows-1250", "4261e87665206920c8726e6f6d656c6a"],
  ["Dvořák", "windows-1250", "44766ff8e16b"],
  ["Belediye Binası", "windows-1254", "42656c65646979652042696e6173fd"],
  ["Москва", "windows-1251", "cceef1eae2e0"],
  ["בית העירייה", "windows-1255", "e1e9fa20e4f2e9f8e9e9e4"],
  ["مبنى البلدية", "windows-1256", "e3c8e4ec20c7e1c8e1cfedc9"],
  ["東京の建物です", "shift_jis", "938c8b9e82cc8c9a95a882c582b7"],
  ["Köln", "macintosh", "4b9a6c6e"],
])("never garbles %s, offers it, and reads it as %s when told", async (text, encoding, hex) => {
  const { asset, codePages } = await readMetadata(sheetOf(hex), "a.csv");
  expect(asset).toEqual(codePages?.chosen ? { name: [{ text }] } : {});
  expect(codePages?.readings).toContainEqual({ encoding, example: text, fits: true });
  expect((await readMetadata(sheetOf(hex), "a.csv", encoding)).asset).toEqual({ name: [{ text }] });
});

it("takes a code page by its number, keeps to sound UTF-8, and refuses an unknown name", async () => {
  for (const hex of ["4779f572", "4779c59172"])
    expect((await readMetadata(sheetOf(hex), "a.csv", "CP1250")).asset).toEqual({ name: [{ text: "Győr" }] });
  await expect(readMetadata(sheetOf("41"), "a.csv", "hungarian")).rejects.toThrow("“hungarian” is not an encoding");
});
