import { expect, test } from "vitest";
import german from "../assets/i18n/de.json";
import { catalogueTexts } from "./messages";

const placeholders = (text: string) => [...new Set(text.match(/\{\w+\}/g))].sort().join();

test("the German catalogue holds every text of the code, and no other", () => {
  const texts = new Set(catalogueTexts());
  expect([...texts].filter((text) => !(text in german))).toEqual([]);
  expect(Object.keys(german).filter((text) => !texts.has(text))).toEqual([]);
});

test("each translation has the placeholders of its original", () => {
  expect(Object.entries(german).filter(([english, text]) => placeholders(english) !== placeholders(text))).toEqual([]);
});
