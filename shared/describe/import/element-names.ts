import { languageCodes, languages, nameKey, phrase, type Message, type Translations } from "../../i18n";
import { excerpt } from "../../io";
import { allElements, xmlSections, type BuildmElement } from "../../metadata";
import { usualHeadings } from "./usual-headings";

function index(namesOf: (element: BuildmElement) => string[]): Map<string, BuildmElement[]> {
  const found = new Map<string, BuildmElement[]>();
  for (const element of allElements) {
    for (const name of new Set(namesOf(element).map(nameKey))) found.set(name, [...(found.get(name) ?? []), element]);
  }
  return found;
}

const inFull = index(({ scope, name, rdf, label }) =>
  [scope, xmlSections[scope]].flatMap((prefix) => [name, rdf, label].map((part) => prefix + part)),
);
const inShort = index(({ name, rdf, label }) => [name, rdf, label]);
const inOffices = index(({ key }) => usualHeadings[key] ?? []);

let inTranslation: Map<string, BuildmElement[]> | undefined;

/** Makes the labels of every language known. Languages load on demand, so whatever reads headings awaits this first. */
export async function loadLabels(): Promise<void> {
  if (inTranslation) return;
  const loaded = await Promise.all(languageCodes.map((code) => languages[code].load()));
  const translations: Translations[] = loaded.map((module) => module.default);
  inTranslation = index(({ label }) =>
    translations.map((texts) => texts[label]).filter((text) => typeof text === "string"),
  );
}

/** The elements that a heading could mean: by `asset.NAME`, by label, or by a bare name, however it is cased and spaced. */
export function elementsCalled(heading: string): BuildmElement[] {
  const name = nameKey(heading);
  return inFull.get(name) ?? inShort.get(name) ?? inTranslation?.get(name) ?? inOffices.get(name) ?? [];
}

/** Why a heading or an option does not name one element, with the likeliest name. */
export function unknownElement(heading: string): Message {
  const name = excerpt(heading.trim());
  const [first, second] = elementsCalled(heading);
  if (second) {
    return phrase("“{name}” could mean {first} or {second}. Write one of these.", {
      name,
      first: first.key,
      second: second.key,
    });
  }
  const likely = likeliest(nameKey(name));
  return likely
    ? phrase("“{name}” is not a buildm element. Did you mean {likely}?", { name, likely: likely.key })
    : phrase("“{name}” is not a buildm element. Correct it or remove it; the template lists them all.", { name });
}

/** Whether a heading that names no element was meant to, as opposed to heading a column of the person's own. */
export function aimsAtElement(heading: string): boolean {
  return (
    /^(physical|digital)?(asset|object)\s*[.:_]/i.test(heading) || likeliest(nameKey(excerpt(heading))) !== undefined
  );
}

function likeliest(name: string): BuildmElement | undefined {
  const allowed = Math.min(2, name.length / 4);
  const [best] = [...inFull, ...inShort]
    .filter(([known]) => Math.abs(known.length - name.length) <= allowed)
    .map(([known, [element]]) => ({ element, edits: editDistance(name, known) }))
    .sort((a, b) => a.edits - b.edits);
  return best?.edits <= allowed ? best.element : inShort.get(name.replace(/^(asset|object)/, ""))?.[0];
}

function editDistance(a: string, b: string): number {
  let above = Array.from({ length: b.length + 1 }, (_, at) => at);
  for (let i = 0; i < a.length; i++) {
    const row = [i + 1];
    for (let j = 0; j < b.length; j++)
      row.push(Math.min(row[j] + 1, above[j + 1] + 1, above[j] + Number(a[i] !== b[j])));
    above = row;
  }
  return above[b.length];
}
