import { msg, phrase, series, type Message } from "../../i18n";
import type { ComparedPart, PropertyComparison, PropertyDifference } from "../comparison";
import { differenceOfCases, examplesKept } from "../metrics";
import type { ModelContent, RemainingItem } from "../properties";
import { grouped } from "./appearance";
import { nameWording } from "./names";
import { areHeld, unbundled, type Statement } from "./statements";

const entitiesListed = 10;

const byEntity = (items: RemainingItem[]): Map<string, RemainingItem[]> =>
  grouped(items.map((item): [string, RemainingItem] => [item.entity, item]));

/** The first one's items that the second does not hold in full. How often an item occurs does not matter. */
function missing(first: ModelContent, second: ModelContent): RemainingItem[] {
  const others = grouped(second.remainder.map(({ key, statements }): [string, Statement[]] => [key, statements]));
  const held = new Map([...others].map(([key, all]) => [key, unbundled(all.flat(), second.bundles)]));
  return first.remainder.filter(({ key, statements }) => {
    const kept = held.get(key);
    return !kept || !areHeld(statements, first.bundles, kept);
  });
}

function itemWording({ entity, name, aspect }: RemainingItem): Message {
  return series([[entity, name].filter(Boolean).join(" "), ...(aspect ? [nameWording(aspect)] : [])], ": ");
}

function lossOf(entity: string, items: RemainingItem[]): PropertyDifference {
  const named = items.filter(({ name, aspect }) => name || aspect);
  const examples = named.slice(0, examplesKept).map(itemWording);
  return { lost: true, ...phrase("{entity}: {count} lost or changed.", { entity, count: items.length }), examples };
}

function entityList(items: RemainingItem[]): string {
  const entities = [...byEntity(items).keys()].sort();
  return [...entities.slice(0, entitiesListed), ...(entities.length > entitiesListed ? ["…"] : [])].join(", ");
}

/** What two models hold beside their products. Between releases of IFC, a thing may have changed its form alone. */
export function compareRemainder(a: ModelContent, b: ModelContent, isSameRelease: boolean): ComparedPart {
  const [gone, come] = [missing(a, b), missing(b, a).filter(({ isUnused }) => !isUnused)];
  const unused = gone.filter(({ isUnused }) => isUnused);
  const successors = byEntity(come);
  const [lost, recast]: RemainingItem[][] = [[], []];
  for (const [entity, items] of byEntity(gone.filter(({ isUnused }) => !isUnused))) {
    const mayBeRecast = !isSameRelease && (successors.get(entity)?.length ?? 0) >= items.length;
    for (const item of items) (mayBeRecast ? recast : lost).push(item);
  }
  const property = (name: string, label: string, belongs: (item: RemainingItem) => boolean): PropertyComparison[] => {
    const [first, second] = [a, b].map(
      ({ remainder }) => remainder.filter((item) => !item.isUnused && belongs(item)).length,
    );
    if (first === 0 && second === 0) return [];
    const own = lost.filter(belongs);
    const losses = [...byEntity(own)].map(([entity, items]) => lossOf(entity, items));
    const isOnlyAdded = own.length === 0 && !recast.some(belongs);
    const additions = differenceOfCases(
      false,
      msg("{count} added."),
      isOnlyAdded ? come.filter(belongs).map(itemWording) : [],
    );
    const similarity = 1 - own.length / Math.max(1, first);
    return [{ name, label, similarity, a: null, b: null, differences: [...losses, ...additions] }];
  };
  const isOfProject = ({ entity }: RemainingItem): boolean => entity === "IfcProject";
  const notCompared: Message[] = [];
  if (unused.length > 0) {
    const entities = entityList(unused);
    notCompared.push(phrase("The second file lacks definitions that no element depends on: {entities}.", { entities }));
  }
  if (recast.length > 0) {
    const entities = entityList(recast);
    notCompared.push(phrase("These differ, perhaps only because the releases of IFC do: {entities}.", { entities }));
  }
  return {
    properties: [
      ...property("projectInformation", msg("The project's descriptions and documents"), isOfProject),
      ...property("otherContent", msg("All other content"), (item) => !isOfProject(item)),
    ],
    notCompared,
  };
}
