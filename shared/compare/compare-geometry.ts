import { allOf, msg, phrase, quantity, series, type Message } from "../i18n";
import { Failure, type Job } from "../io";
import type { ComparedPart, PropertyComparison, PropertyDifference } from "./comparison";
import { matchPoints, type PointMatch } from "./match-points";
import { PointValues } from "./point-values";
import { valuesWithPrefix, type PointSample, type SignificantProperties } from "./properties";

/** Fields that people know as one thing. */
interface AttributeGroup {
  name: string;
  label: string;
  fields: RegExp;
}

/** The last takes all others. */
const attributeGroups: AttributeGroup[] = [
  { name: "colour", label: msg("Colour"), fields: /^(color(Red|Green|Blue)|isColorInvalid)$/ },
  { name: "intensity", label: msg("Intensity"), fields: /^(intensity|isIntensityInvalid)$/ },
  { name: "grid", label: msg("Rows, columns and returns"), fields: /^((row|column|return)Index|returnCount)$/ },
  { name: "timeStamps", label: msg("Times of the points"), fields: /^(timeStamp|isTimeStampInvalid)$/ },
  { name: "normals", label: msg("Normals"), fields: /normal/i },
  { name: "otherAttributes", label: msg("Other point attributes"), fields: /^/ },
];

interface SamplePair {
  first: PointSample;
  second: PointSample;
  reachMetres: number;
}

/** The samples that both have, those that suit the tolerance first. A cell shows distances up to a quarter of itself. */
function samplePairs(a: PointSample[], b: PointSample[], toleranceMetres: number): SamplePair[] {
  const pairs: SamplePair[] = [];
  for (const first of a) {
    for (const second of b.filter(({ cellMetres }) => cellMetres === first.cellMetres)) {
      const longestReach = second.threshold < 1 ? first.cellMetres / 4 : Infinity;
      pairs.push({ first, second, reachMetres: Math.min(toleranceMetres, longestReach) });
    }
  }
  return pairs.sort((p, q) => q.reachMetres - p.reachMetres);
}

const fieldsOf = ({ file }: SignificantProperties): string[] => [...valuesWithPrefix(file, "attribute").keys()];

/** The share of the first file's points that the second still has, then the same for each attribute. */
export async function compareGeometry(
  a: SignificantProperties,
  b: SignificantProperties,
  toleranceMetres: number,
  job: Job,
): Promise<ComparedPart> {
  if (!a.file.validPointCount) return { properties: [], notCompared: [] };
  for (const { first, second, reachMetres } of samplePairs(a.samples, b.samples, toleranceMetres)) {
    const [valuesA, valuesB] = [new PointValues(a, first), new PointValues(b, second)];
    const fields = fieldsOf(a).filter((field) => valuesA.canJudge(field) && valuesB.canJudge(field));
    const match = await matchPoints(valuesA, valuesB, reachMetres, fields, job);
    if (match.tested === 0) continue;
    const unjudged = unjudgedFields(a, b, match);
    const attributes = attributeGroups.flatMap((group) => compareGroup(group, a, b, match, unjudged));
    return { properties: [geometry(match, reachMetres), ...attributes], notCompared: omissions(a, match, unjudged) };
  }
  const values = { first: a.fileName, second: b.fileName, metres: toleranceMetres };
  const message = phrase("{first} and {second} are too dense to be sampled at a tolerance of {metres} m.", values);
  throw new Failure("limit", message, "Use a smaller tolerance, and compare the E57 files rather than their XCDL.");
}

function geometry({ tested, found }: PointMatch, reachMetres: number): PropertyComparison {
  const moved: PropertyDifference = {
    lost: true,
    text: msg("{count} of {total} points checked have no counterpart within {millimetres} mm."),
    values: { count: tested - found, total: tested, millimetres: Number((1000 * reachMetres).toPrecision(6)) },
  };
  const differences = found < tested ? [moved] : [];
  return { name: "geometry", label: msg("Geometry"), similarity: found / tested, a: null, b: null, differences };
}

/** The fields that both files have, and of which no value was judged although the original may hold some. */
function unjudgedFields(a: SignificantProperties, b: SignificantProperties, match: PointMatch): string[] {
  const sawEveryPoint = match.found - match.piled === a.file.validPointCount;
  const inB = new Set(fieldsOf(b));
  return fieldsOf(a).filter((field) => {
    const counts = match.attributes.get(field);
    return inB.has(field) && (!counts || (counts.tested === 0 && !sawEveryPoint));
  });
}

function omissions(a: SignificantProperties, { tested, piled }: PointMatch, unjudged: string[]): Message[] {
  const sentences: Message[] = [];
  const total = Number(a.file.validPointCount);
  if (tested < total) {
    const values = { tested: quantity("number", tested), total: quantity("number", total) };
    sentences.push(phrase("Only a sample of {tested} of the {total} points was compared point by point.", values));
  }
  if (unjudged.length > 0)
    sentences.push(phrase("The values of these fields were not compared: {fields}.", { fields: unjudged.join(", ") }));
  if (piled > 0) sentences.push(phrase("The values of points that lie piled on one spot were not compared."));
  if (Number(a.file.pointCount) > total && fieldsOf(a).length > 0)
    sentences.push(phrase("Shots without a position were counted, but their values were not compared."));
  return sentences;
}

function compareGroup(
  group: AttributeGroup,
  a: SignificantProperties,
  b: SignificantProperties,
  match: PointMatch,
  unjudged: string[],
): PropertyComparison[] {
  const isOwn = (field: string): boolean => attributeGroups.find(({ fields }) => fields.test(field)) === group;
  const [inA, inB] = [fieldsOf(a).filter(isOwn), fieldsOf(b).filter(isOwn)];
  const all = [...new Set([...inA, ...inB])];
  if (all.length === 0) return [];
  const { name, label } = group;
  const named = { name, label, a: inA.join(", ") || null, b: inB.join(", ") || null };
  const judged = all.filter((field) => !unjudged.includes(field));
  if (judged.length === 0) return [{ ...named, similarity: 0, compared: false, differences: [] }];

  const removed = inA.filter((field) => !inB.includes(field));
  const added = inB.filter((field) => !inA.includes(field));
  const counts = judged.flatMap((field) => match.attributes.get(field) ?? []).filter(({ tested }) => tested > 0);
  const [worst = { kept: 1, tested: 1 }] = counts.sort((p, q) => p.kept / p.tested - q.kept / q.tested);
  const differences: PropertyDifference[] = [];
  if (removed.length > 0)
    differences.push({ lost: true, text: msg("Lost from all points."), examples: [removed.join(", ")] });
  if (worst.kept < worst.tested) {
    const text = msg("Lost or changed in {count} of {total} points checked.");
    const values = { count: worst.tested - worst.kept, total: worst.tested };
    differences.push({ lost: true, text, values, examples: changedLimits(judged, a, b) });
  }
  if (added.length > 0) differences.push({ lost: false, text: msg("Added."), examples: [added.join(", ")] });
  const similarity = (1 - (removed.length + added.length) / judged.length) * (worst.kept / worst.tested);
  return [{ ...named, similarity, differences }];
}

/** Other limits are the likeliest cause of a loss in which no number seems to have changed. */
function changedLimits(fields: string[], a: SignificantProperties, b: SignificantProperties): Message[] {
  for (const field of fields) {
    const [before, after] = [a, b].map(({ scans }) => {
      const limits = scans.map((scan) => scan[`limits:${field}`]).filter((ends) => Array.isArray(ends));
      const distinct = new Map(limits.map((ends) => [ends.join(), series(ends, "…")]));
      return [...distinct.keys()].sort().flatMap((key) => distinct.get(key) ?? []);
    });
    if (before.length === 0 || after.length === 0 || JSON.stringify(before) === JSON.stringify(after)) continue;
    const values = { field, before: allOf(before), after: allOf(after) };
    return [phrase("the limits of {field} were {before} and are now {after}", values)];
  }
  return [];
}
