import type { Deposit, Description } from "../deposit";
import type { Address, Position, PositionCheck } from "../geo";
import { english, phrase, type Message } from "../i18n";
import { descriptionFindings, type Finding } from "../inspection";
import { buildmElement, type BuildmElement } from "../metadata";
import { againstOtherAddress, positionsIn, witnessesAmong } from "./building-candidates";
import { dateDoubts } from "./date-doubts";
import { valueDoubts } from "./value-doubts";

/** A value that is well formed, and still can hardly be true. One stands for all files that share it. */
export interface DescriptionDoubt {
  finding: Finding;
  /** Empty for the building. */
  fileIds: string[];
  /** The buildm element: `asset.ELEMENT` or `object.ELEMENT`, and its label as a text for translation. */
  field: { key: string; label: string };
}

/** What the gazetteer, which only the engine has, is asked about a description. */
export interface PlaceQuestion {
  position: Position;
  address: Address;
}

/** What a description is held against. */
export interface Surroundings {
  /** The day, as in 2024-03-28. */
  today: string;
  /** The answer to `placeQuestion`, or null while there is none. One to an earlier question is passed over. */
  place: { question: PlaceQuestion; check: PositionCheck } | null;
}

export interface Doubt {
  code: keyof typeof descriptionFindings;
  element: BuildmElement;
  wording: Message;
  fileIds: string[];
}

const longestName = 200;
const latitude = buildmElement("asset", "latitude");

/** Null until the building has a position. */
export function placeQuestion(asset: Description): PlaceQuestion | null {
  const [north, east, town, country] = ["latitude", "longitude", "postalLocality", "addressCountry"].map(
    (name) => asset[name]?.[0]?.text.slice(0, longestName) ?? "",
  );
  const position = { latitude: Number(north || NaN), longitude: Number(east || NaN) };
  return Number.isFinite(position.latitude + position.longitude) ? { position, address: { town, country } } : null;
}

/** Holds the description's values against each other, the map and the calendar. The policy's severities apply. */
export function descriptionDoubts(deposit: Deposit, { today, place }: Surroundings): DescriptionDoubt[] {
  const compared = [
    ...positionDoubts(deposit.asset, place),
    ...withheldPosition(deposit),
    ...dateDoubts(deposit, today),
  ];
  const isNew = ({ element }: Doubt): boolean =>
    element.scope === "object" || !compared.some((other) => other.element === element);
  const doubts = [...compared, ...valueDoubts(deposit).filter(isNew)];
  return doubts.map(({ code, element: { key, label }, wording, fileIds }) => {
    const { severity, layer, advice } = descriptionFindings[code];
    const finding: Finding = {
      code,
      severity: deposit.policy?.severities?.[code] ?? severity,
      layer,
      message: english(wording),
      advice,
      count: Math.max(1, fileIds.length),
      where: [],
      wording,
      targets: [{ field: key }],
      group: key,
    };
    return { finding, fileIds, field: { key, label } };
  });
}

function positionDoubts(asset: Description, place: Surroundings["place"]): Doubt[] {
  const gist = (question: PlaceQuestion | null): string =>
    JSON.stringify(question, ["position", "latitude", "longitude", "address", "town", "country"]);
  if (!place?.check.doubt || gist(place.question) !== gist(placeQuestion(asset))) return [];
  return [{ code: "description-position", element: latitude, wording: place.check.doubt.message, fileIds: [] }];
}

/** Why the position stays empty though a file gives one, where no single file's findings can say so. */
function withheldPosition({ asset, files }: Deposit): Doubt[] {
  if (asset.latitude) return [];
  for (const { file, candidates } of witnessesAmong(files)) {
    const said = positionsIn(candidates).find(({ north }) => north.doubt === againstOtherAddress);
    if (!said) continue;
    const values = { file: file.path, north: said.north.value.text, east: said.east.value.text };
    const wording = phrase(
      "{file} puts the building at {north}, {east}, far from the address that another file gives.",
      values,
    );
    return [{ code: "description-position", element: latitude, wording, fileIds: [] }];
  }
  return [];
}
