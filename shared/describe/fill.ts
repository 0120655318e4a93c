import { signedValues, type Deposit, type DepositFile, type DescribedValue, type Description } from "../deposit";
import { distanceMetres, type Position } from "../geo";
import {
  buildingUuid,
  buildmElement,
  buildmElements,
  distinctValues,
  generatedByDatestone,
  idIri,
  isGiven,
  uuidIdentifier,
  type BuildmElement,
  type Scope,
} from "../metadata";
import { witnessesAmong } from "./building-candidates";
import { candidatesOf, gistOf, isShouted, trustedValues, type ValueCandidate } from "./candidates";
import { standInDate } from "./stand-in-date";

/** A site's origin and the middle of its scans lie apart, and still mean one building. */
const samePlaceMetres = 250;

const [latitude, longitude] = [buildmElement("asset", "latitude"), buildmElement("asset", "longitude")];
const created = buildmElement("object", "dateCreated");

/** What the files have to say on the building, or on one of them. */
interface Evidence {
  agreed(element: BuildmElement): DescribedValue[];
  /** The file that a value came from. */
  sourceOf(value: DescribedValue): DepositFile | undefined;
  newId(): string;
}

/**
 * Brings the descriptions in line with the files. It fills what they say beyond doubt and agree on, takes away what
 * they no longer say, and leaves alone what a person decided. Whatever does not change keeps its identity.
 */
export function fillFromFiles(stored: Deposit, newId: () => string): Deposit {
  const deposit = withBuildingUuid(stored);
  const files = deposit.files.map(fillFile);
  const sameFiles = files.every((file, at) => file === deposit.files[at]);

  const witnesses = witnessesAmong(files).map(({ candidates }) => candidates);
  const sourceOf = (value: DescribedValue): DepositFile | undefined =>
    files.find(({ id }) => id === sourceFileOf(value));
  const { description: asset, settled } = refill(
    "asset",
    { description: deposit.asset, settled: deposit.settled },
    {
      agreed: (element) => agreedValues(element, witnesses),
      sourceOf,
      newId,
    },
  );

  if (sameFiles && asset === deposit.asset && settled === deposit.settled) return deposit;
  return { ...deposit, asset, settled, files: sameFiles ? deposit.files : files };
}

/**
 * Writes into a description of format 1 the UUID that its IRI comes from, before any number from a model. A sign-off
 * outlasts that, since nothing changes that a person vouched for.
 */
export function withBuildingUuid(deposit: Deposit): Deposit {
  const identifiers = deposit.asset.Identifier ?? [];
  if (identifiers.length === 0 || uuidIdentifier(identifiers)) return deposit;
  const Identifier = [
    ...identifiers.filter(isGiven),
    generatedIdentifier(buildingUuid(deposit)),
    ...identifiers.filter((value) => !isGiven(value)),
  ];
  const identified = { ...deposit, asset: { ...deposit.asset, Identifier } };
  const signed = signedValues(deposit);
  const decisions = deposit.decisions.map((decision) =>
    decision.kind === "sign-off" && decision.values === signed
      ? { ...decision, values: signedValues(identified) }
      : decision,
  );
  return { ...identified, decisions };
}

/** This runs after every edit, and most edits touch few files. */
const filled = new WeakMap<Description, Omit<DepositFile, "description">>();

function fillFile(file: DepositFile): DepositFile {
  const last = filled.get(file.description);
  const inputs = ["id", "path", "bytes", "inspection", "settled"] as const;
  if (last && inputs.every((input) => last[input] === file[input])) return file;

  const candidates = candidatesOf(file);
  const { description, settled } = refill("object", file, {
    agreed: (element) => {
      const stated = trustedValues(element, candidates);
      return element === created && stated.length === 0 ? standInDate(file) : stated;
    },
    sourceOf: () => file,
    newId: () => file.id,
  });
  filled.set(description, { ...file, settled });
  return description === file.description && settled === file.settled ? file : { ...file, description, settled };
}

/** What a person chose from a file waits until that file has been read again. */
function stillSays(file: DepositFile | undefined, element: BuildmElement, { text }: DescribedValue): boolean {
  if (!file) return false;
  return !file.inspection || candidatesOf(file).some((said) => said.element === element && said.value.text === text);
}

/** What an earlier reader filled in stays in a stored deposit, with a finding, for as long as it may well be right. */
function isNewlyDoubted(file: DepositFile | undefined, element: BuildmElement, value: DescribedValue): boolean {
  if (!file || value.origin.kind !== "extracted") return false;
  const same = candidatesOf(file).filter((said) => said.element === element && said.value.text === value.text);
  return same.every(({ doubt }) => doubt) && same.some(({ isWorthless }) => !isWorthless);
}

type Described = Pick<DepositFile, "description" | "settled">;

function refill(scope: Scope, before: Described, evidence: Evidence): Described {
  let { description, settled } = before;
  for (const element of buildmElements[scope]) {
    const { name } = element;
    const had = description[name] ?? [];
    const decided = !element.measured && (settled?.includes(name) || had.some((value) => !sourceFileOf(value)));
    const stands = (value: DescribedValue): boolean => stillSays(evidence.sourceOf(value), element, value);
    let values = decided ? had.filter((value) => !sourceFileOf(value) || stands(value)) : [];
    const lapsed = decided && values.length === 0 && had.length > 0;
    if (lapsed) settled = settled?.filter((other) => other !== name);
    if (lapsed || !decided) values = distinctValues(evidence.agreed(element));
    if (values.length === 0) values = had.filter((value) => isNewlyDoubted(evidence.sourceOf(value), element, value));
    const lacksId = scope === "asset" ? !uuidIdentifier(values) : values.length === 0;
    if (name === "Identifier" && lacksId) values = [generatedIdentifier(evidence.newId()), ...values];
    if (!sameValues(values, had)) description = withValues(description, name, values);
  }
  return { description, settled };
}

function sourceFileOf({ origin }: DescribedValue): string | undefined {
  return origin.kind === "extracted" || origin.kind === "derived" ? origin.fileId : undefined;
}

export function generatedIdentifier(id: string): DescribedValue {
  return { text: idIri(id), origin: { kind: "derived", how: generatedByDatestone } };
}

export function withValues(description: Description, name: string, values: DescribedValue[]): Description {
  const { [name]: _replaced, ...others } = description;
  return values.length > 0 ? { ...description, [name]: values } : others;
}

function sameValues(a: DescribedValue[], b: DescribedValue[]): boolean {
  const place = ({ origin }: DescribedValue): string =>
    "where" in origin ? origin.where : (origin.kind === "derived" && origin.standsIn?.sha256) || origin.kind;
  const same = (x: DescribedValue, y: DescribedValue): boolean =>
    x.text === y.text && sourceFileOf(x) === sourceFileOf(y) && place(x) === place(y);
  return a.length === b.length && a.every((value, at) => same(value, b[at]));
}

function agreedValues(element: BuildmElement, witnesses: ValueCandidate[][]): DescribedValue[] {
  if (element === latitude) return agreedPosition(witnesses).slice(0, 1);
  if (element === longitude) return agreedPosition(witnesses).slice(1);
  const statements = witnesses
    .map((candidates) => trustedValues(element, candidates))
    .filter((values) => values.length > 0);
  const gist = (values: DescribedValue[]): string =>
    values
      .map(({ text }) => gistOf(text))
      .sort()
      .join("\n");
  if (new Set(statements.map(gist)).size !== 1) return [];
  return statements.find(([{ text }]) => !isShouted(text)) ?? statements[0];
}

/** Latitude and longitude from one file, so that no place is made up of two. A model's own figures come first. */
function agreedPosition(witnesses: ValueCandidate[][]): DescribedValue[] {
  const pairs = witnesses
    .map((candidates) => [...trustedValues(latitude, candidates), ...trustedValues(longitude, candidates)])
    .filter((pair) => pair.length === 2);
  const best = pairs.find(([{ origin }]) => origin.kind === "extracted") ?? pairs[0];
  const position = ([north, east]: DescribedValue[]): Position => ({
    latitude: Number(north.text),
    longitude: Number(east.text),
  });
  return best && pairs.every((pair) => distanceMetres(position(pair), position(best)) <= samePlaceMetres) ? best : [];
}
