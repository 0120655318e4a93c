import { describe, expect, test } from "vitest";
import { languageCodes, languages } from "../shared/i18n/languages";
import { textsToTranslate } from "./messages";

const placeholders = (text: string) => [...new Set(text.match(/\{\w+\}/g))].sort().join();
const texts = new Set(textsToTranslate());

describe.each(languageCodes.filter((code) => code !== "en"))("the translation into %s", (code) => {
  test("holds every text of the code, and no other", async () => {
    const { default: translations } = await languages[code].load();
    expect([...texts].filter((text) => !(text in translations))).toEqual([]);
    expect(Object.keys(translations).filter((text) => !texts.has(text))).toEqual([]);
  });

  test("keeps the placeholders of each text, in each of its plural forms", async () => {
    const entries = Object.entries((await languages[code].load()).default);
    const differs = ([english, entry]: [string, string | object]) =>
      (typeof entry === "string" ? [entry] : Object.values(entry)).some(
        (form) => placeholders(form) !== placeholders(english),
      );
    expect(entries.filter(differs)).toEqual([]);
  });
});
