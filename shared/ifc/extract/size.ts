// The building's floors, rooms and floor area. Models hold levels that are no floors, and spaces that are no rooms.
import { fold, phrase, type Message } from "../../i18n";
import type { Instance } from "../instances/instance";
import { asNumber, asText, members } from "../step/values";
import type { IfcStorey } from "../summary";
import { propertyOrigin, type Candidates, type QualifiedElement } from "./candidates";
import { doubts } from "./doubts";
import { ownPropertySets, propertiesByName, propertyValue } from "./properties";
import { groupByStorey, statedFloorArea, total, type Space } from "./spaces";
import { siFactor, type Units } from "./units";

export interface SizeFacts {
  buildings: Instance[];
  units: Units;
  spaces: Space[];
  storeys: IfcStorey[];
}

/** On folded text. "Dachgeschoss" and "zolder" are floors, while "Dach" and "dakvloer" are not. */
const roof =
  /\b(roof(ing|top)?|dach(flache|terrasse|aufsicht|ebene)?|dak(vloer|rand|terras)?|toit(ure)?|cubierta|azotea|copertura|tetto|cobertura|telhado|tak|vesikatto|strecha|rfl?)\b|кровля|крыша|屋根|屋上|屋顶|屋面|지붕/;
const otherLevel =
  /\b(f(ou)?ndn?|fdn|foundations?|footings?|parapet|ridge|eaves?|ceiling|datum|sea level|top of|t\.o\.|tos|fundament\w*|grundung|attika|firsthohe|traufe|fundering|putvloer|nok|maaiveld|fondations?|acrotere|cimentacion|fondazion[ei]|fundacao)(?!\w)|^t\/|фундамент|парапет|基礎|基础/;
const outdoorsOrZone =
  /\b(external|exterior|outdoors?|outside|garden|(court)?yard|terrace|balcon[ye]?|patio|site|plot|gfa|gross|bgf|bvo|void|open to below|luftraum|aussen\w*|garten|terrasse|balkon|grundstuck|brutto\w*|buiten\w*|tuin|terras|vide|exterieur|jardin|terraza|esterno|giardino|terrazz[ao]|balcone)\b|балкон|терраса|バルコニー|屋外|室外|阳台/;
/** A garden room is a room. */
const room = /\b(room|hall|lobby|office|store|storage|stairs?|access|lounge|suite|vestibule)\b/;

const named = (...names: (string | null)[]): string => fold(names.join(" ")).replaceAll("_", " ");

/** Levels closer together than this cannot both be whole floors. */
const lowestFloorMetres = 1.8;
/** How much larger than its rooms a gross area is at most, with all walls and shafts. */
const mostGrossToNet = 1.6;
const squareFoot = 0.3048 ** 2;

/** `doubt` holds for all figures, as when the file is cut off. */
export function offerSize(facts: SizeFacts, doubt: string | null, candidates: Candidates): void {
  const { buildings, units, spaces, storeys } = facts;
  const offer = (element: QualifiedElement, text: string | number | null, where: Message, own: string | null): void => {
    if (text) candidates.offer(element, `${text}`, { instance: null, where }, own ?? doubt);
  };
  const inside = spaces.filter(({ isRoom, isComposite }) => isRoom && !isComposite);
  const rooms = likelyRooms(inside);
  const occupied = new Set(rooms.map(({ room }) => room.storey));
  const floors = storeys.filter((storey) => occupied.has(storey.instance) || !isOtherLevel(storey));
  const hasGaps = floors.some(({ instance }) => !occupied.has(instance));
  const floorsDoubt = hasGaps || floors.some(isOtherLevel) || areCrowded(floors) ? doubts.unclearFloors : null;
  const roomsDoubt = rooms.length < inside.length ? doubts.sifted : hasGaps ? doubts.roomless : null;
  const areaOf = (some: Space[]): number | null => total(some, ({ room }) => room.areaSquareMetres);
  const area = areaOf(rooms);

  let countedDoubt: string | null = floorsDoubt;
  for (const building of buildings) {
    const stated = statedStoreys(building);
    if (stated) {
      // Revit writes the number of its levels here.
      const countsLevels = stated.count > floors.length && stated.count <= storeys.length;
      const differs = storeys.length > 0 && stated.count !== floors.length;
      if (differs && !countsLevels) countedDoubt ??= doubts.unclearFloors;
      const own = countsLevels ? doubts.levels : storeys.length > 0 ? countedDoubt : null;
      candidates.offer("asset.floorCount", `${stated.count}`, propertyOrigin(stated.property), own ?? doubt);
    }
    const measure = statedFloorArea(building, units);
    if (measure) {
      const fits = !area || (measure.si >= area * 0.95 && (hasGaps || measure.si <= area * mostGrossToNet));
      const isPlanned = /planned/i.test(measure.property.text("Name") ?? "") && spaces.length > 0;
      const own = isPlanned ? doubts.planned : fits ? null : doubts.againstRooms;
      const text = formatArea(measure.si, measure.unit);
      candidates.offer("asset.buildingArea", text, propertyOrigin(measure.property), own ?? doubt);
    }
  }

  const inAreaUnit = (amount: number | null): string | null =>
    amount ? formatArea(amount, units.assigned("AREAUNIT")) : null;
  offer("asset.floorCount", floors.length, phrase("the storeys that are floors"), countedDoubt);
  offer("asset.numberOfRooms", rooms.length, phrase("the spaces that are rooms"), roomsDoubt);
  offer("asset.buildingArea", inAreaUnit(area), phrase("the sum of the rooms' areas"), roomsDoubt);

  // The plain counts stay on offer, for a name can mislead.
  offer("asset.floorCount", storeys.length, phrase("the number of IfcBuildingStorey"), doubts.levels);
  offer("asset.numberOfRooms", inside.length, phrase("the number of IfcSpace"), doubts.notAllRooms);
  const everything = inAreaUnit(areaOf(inside));
  offer("asset.buildingArea", everything, phrase("the sum of the areas of all IfcSpace"), doubts.notAllRooms);
}

function statedStoreys(building: Instance): { property: Instance; count: number } | null {
  const property = propertiesByName(ownPropertySets(building)).get("numberofstoreys");
  const [value = null] = property ? members(propertyValue(property)) : [];
  const written = asText(value) ?? `${asNumber(value)}`;
  return property && /^[1-9]\d{0,3}$/.test(written) ? { property, count: Number(written) } : null;
}

function isOtherLevel({ name }: IfcStorey): boolean {
  return roof.test(named(name)) || otherLevel.test(named(name));
}

/** The storeys stand in order of elevation. */
function areCrowded(floors: IfcStorey[]): boolean {
  const heights = floors.flatMap(({ elevationMetres }) => elevationMetres ?? []);
  return heights.some((height, at) => at > 0 && height - heights[at - 1] < lowestFloorMetres);
}

/** Real exports mark every space as internal, and tell only by its name or its shape that it is not a room. */
function likelyRooms(spaces: Space[]): Space[] {
  const byName = spaces.filter(({ room: { name, longName } }) => {
    const text = named(name, longName);
    return room.test(text) || !(roof.test(text) || outdoorsOrZone.test(text));
  });
  return [...groupByStorey(byName).values()].flatMap((onStorey) => {
    const whole = wholeFloorAmong(onStorey);
    return onStorey.filter((space) => space !== whole);
  });
}

/** An area plan, which Revit exports as a space: it lies over all other rooms, and is a little larger than they are. */
function wholeFloorAmong(spaces: Space[]): Space | null {
  const areaOf = ({ room }: Space): number => room.areaSquareMetres ?? 0;
  const largest = spaces.reduce((a, b) => (areaOf(b) > areaOf(a) ? b : a));
  const others = spaces.filter((space) => space !== largest);
  const ratio = areaOf(largest) / others.reduce((sum, space) => sum + areaOf(space), 0);
  const outer = largest.plan?.box;
  const isCovered = ({ plan }: Space): boolean =>
    !!outer &&
    !!plan &&
    [0, 1].every((axis) => plan.box.min[axis] >= outer.min[axis] && plan.box.max[axis] <= outer.max[axis]);
  return ratio >= 0.99 && ratio <= mostGrossToNet && others.every(isCovered) ? largest : null;
}

/** In square feet for a model in imperial units, else in square metres. */
function formatArea(squareMetres: number, unit: Instance | null): string {
  const isImperial = [1 / 144, 1, 9].some((feet) => Math.abs((siFactor(unit) ?? 0) / (feet * squareFoot) - 1) < 1e-3);
  const [amount, symbol] = isImperial ? [squareMetres / squareFoot, "ft²"] : [squareMetres, "m²"];
  return `${Number(amount.toFixed(2))} ${symbol}`;
}
