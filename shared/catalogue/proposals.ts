import type { ConceptLink } from "../deposit";
import { fold, msg, wordsOf } from "../i18n";
import { termKey, type LinkTerm } from "../metadata";
import type { Concept } from "./datasets/concepts";
import { uriKey } from "./datasets/impact";
import { addTo, compareText, distinct } from "./groups";

/** A concept with all that a link to it must carry. */
export type FoundConcept = Pick<ConceptLink, "concept" | "dataset" | "statements"> & { definition: string | null };

/** A link that only lacks an id and a time. */
export type Proposal = FoundConcept & Omit<ConceptLink, "id" | "time">;

export const linkMethods = {
  uri: msg("same URI"),
  code: msg("same code"),
  label: msg("same label"),
  otherLabel: msg("same alternative label"),
  stem: msg("same label but for plural or qualifier"),
  words: msg("shared words"),
  person: msg("chosen by a person"),
};

interface Match<Found> {
  concept: Found;
  score: number;
  method: string;
}

const leastScore = 0.5;
const matchesPerTerm = 3;

/** Indexes the concepts once; the function that it returns gives the best few for a term. */
export function conceptMatcher<Found extends Concept>(concepts: Found[]): (term: LinkTerm) => Match<Found>[] {
  const index = new Map<string, Found[]>();
  for (const concept of concepts) {
    const stems = [...concept.preferredLabels, ...concept.otherLabels].flatMap(stemsOf);
    const codes = concept.codes.map((code) => `code ${fold(code)}`);
    for (const key of new Set([...stems, ...codes, `uri ${uriKey(concept.uri)}`])) addTo(index, key, concept);
  }
  return (term) => {
    const keys = [...stemsOf(term.subject.label), `code ${fold(codeOf(term))}`, `uri ${uriKey(term.uri ?? "")}`];
    const matches = distinct(keys.flatMap((key) => index.get(key) ?? []))
      .map((concept) => match(term, concept))
      .filter(({ score }) => score >= leastScore)
      .sort((a, b) => b.score - a.score || compareText(a.concept.uri, b.concept.uri));
    // Beside a good match, one that merely shares a word is noise.
    return matches.filter(({ score }) => score >= matches[0].score - 0.2).slice(0, matchesPerTerm);
  };
}

/** What can be accepted in one go: for each term and data set without a link yet, its best match if that is close and has no equal. */
export function closeMatches(proposals: Proposal[], links: ConceptLink[]): Proposal[] {
  const keyOf = (link: Proposal | ConceptLink): string => `${termKey(link)} ${link.dataset.name}`;
  const rivals = new Map<string, Proposal[]>();
  for (const proposal of proposals) addTo(rivals, keyOf(proposal), proposal);
  for (const link of links) rivals.delete(keyOf(link));
  return [...rivals.values()].flatMap(([best, next]) =>
    best.score >= 0.9 && best.score !== next?.score ? [best] : [],
  );
}

/** bSDD gives the IFC classes their own names as codes. */
function codeOf({ subject, code }: LinkTerm): string {
  return subject.kind === "ifc-class" ? subject.name : (code ?? "");
}

function match<Found extends Concept>(term: LinkTerm, concept: Found): Match<Found> {
  if (term.uri && uriKey(term.uri) === uriKey(concept.uri)) return { concept, score: 1, method: linkMethods.uri };
  const text = fold(term.subject.label).trim();
  const stems = stemsOf(text);
  const code = fold(codeOf(term));
  const overlapOf = (labels: string[]): number => Math.max(0, ...labels.map((label) => overlap(stems, stemsOf(label))));
  const [preferred, other] = [overlapOf(concept.preferredLabels), overlapOf(concept.otherLabels)];
  // A short number is a code in every classification, so it counts only where the labels have something in common too.
  const sameCode =
    concept.codes.some((known) => fold(known) === code) && (!/^[\d.]{0,5}$/.test(code) || preferred + other > 0);

  const grades: [holds: boolean, score: number, method: string][] = [
    [concept.preferredLabels.some((label) => fold(label).trim() === text), 1, linkMethods.label],
    [sameCode, 0.95, linkMethods.code],
    [concept.otherLabels.some((label) => fold(label).trim() === text), 0.9, linkMethods.otherLabel],
    [preferred === 1, 0.9, linkMethods.stem],
    [other === 1, 0.8, linkMethods.stem],
  ];
  const [, score, method] = grades.find(([holds]) => holds) ?? [
    true,
    Math.max(0.8 * preferred, 0.7 * other),
    linkMethods.words,
  ];
  return { concept, score: Math.round(score * 100) / 100, method };
}

/** Dice's coefficient. */
function overlap(a: string[], b: string[]): number {
  return (2 * a.filter((stem) => b.includes(stem)).length) / (a.length + b.length || 1);
}

/** Thesauri name things in the plural and add a qualifier: "walls (vertical structures)". */
function stemsOf(label: string): string[] {
  const singular = (word: string): string =>
    word.length <= 3 ? word : word.replace(/ies$/, "y").replace(/(?<=ch|sh|ss|x)es$|(?<![su])s$/, "");
  return distinct(wordsOf(label.replace(/(?<=\S)\s\([^()]*\)/g, " ")).map(singular));
}
