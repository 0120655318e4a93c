import { msg } from "../../i18n";
import {
  isGarbled,
  isMadeOfFormWords,
  isPathOrFileName,
  isScrambled,
  isTemplateText,
  lettersOf,
} from "../../inspection";

/** Why a value is not offered as a fact. */
export const doubts = {
  placeholder: msg("It looks like a program's placeholder."),
  number: msg("It looks like a number, not a name."),
  path: msg("It is the name or the path of a file."),
  code: msg("It looks like a working title or a code."),
  garbled: msg("Its characters seem garbled."),
  guessed: msg("The file does not say how these letters are encoded, so check them."),
  login: msg("It looks like a user name, not a full name."),
  vendor: msg("It names a software vendor."),
  notIso: msg("The date is not written as ISO 8601 asks."),
  defaultDate: msg("The date is earlier than IFC itself."),
  defaultPosition: msg("Programs put a site here when nobody chose a place."),
  roughPosition: msg("It is given in whole minutes, as templates give the middle of a town."),
  againstAddress: msg("It does not fit the building's address."),
  againstPosition: msg("It does not fit the building's town and position."),
  remotePosition: msg("It lies at sea, or far from any town."),
  defaultAddress: msg("The rest of this address is a program's placeholder."),
  templateAddress: msg("This address seems to come with the template's site."),
  misplaced: msg("It seems to stand in the wrong field."),
  malformedAngle: msg("The coordinates are not written as IFC asks."),
  conversion: msg("The map conversion is faulty, so this is only the likeliest reading."),
  disagrees: msg("The model's map conversion gives another position."),
  partial: msg("The file is incomplete."),
  yearAlone: msg("The model says more than this year."),
  severalBuildings: msg("The model holds several buildings."),
  noBuilding: msg("It is the project's name, and the model holds no building."),
  client: msg("The model names a client, who need not be the owner."),
  levels: msg("It counts every level, also those of foundations and roofs."),
  roomless: msg("Some storeys have no rooms, so the model may not show the whole building."),
  unclearFloors: msg("The model does not show which of its levels are floors."),
  notAllRooms: msg("It includes spaces that seem not to be rooms."),
  sifted: msg("Spaces that seem to be roofs, outdoors or whole floors are left out."),
  planned: msg("It is what was planned, not what the model measures."),
  againstRooms: msg("The model's rooms give another figure."),
} as const;

const worthless = new Set<string | null>([
  doubts.placeholder,
  doubts.number,
  doubts.path,
  doubts.garbled,
  doubts.vendor,
  doubts.defaultDate,
  doubts.defaultPosition,
  doubts.againstAddress,
  doubts.misplaced,
  doubts.levels,
  doubts.notAllRooms,
]);

/** Whether a value with this doubt is all but surely wrong. One with another doubt may well be right. */
export const isWorthless = (doubt: string | null): doubt is string => worthless.has(doubt);

const vendors =
  /\b(autodesk|revit|autocad|graphisoft|archicad|nemetschek|allplan|vectorworks|bentley systems|trimble|tekla|sketchup|bricsys|bricscad|ascon|renga|acca software|data design system|dds-cad|solibri|geometry ?gym|ifcopenshell|blenderbim|bonsai|freecad|xbim|nyk systems|progman|magicad|cype|cadwork|dassault|mcneel|grasshopper|geomgym|microsoft|hewlett-packard|bim-tools|open design alliance)\b/i;

export function textDoubt(text: string): string | null {
  if (isPathOrFileName(text)) return doubts.path;
  if (isGarbled(text)) return doubts.garbled;
  return isTemplateText(text) || isScrambled(text) ? doubts.placeholder : null;
}

const eastAsian = /[\u2e80-\ud7ff]/;

/** Revit writes the project's number as its name. */
function labelDoubt(name: string): string | null {
  const doubt = textDoubt(name);
  if (doubt || eastAsian.test(name)) return doubt;
  return /\p{L}.*\p{L}/su.test(name) ? null : /\d/.test(name) ? doubts.number : doubts.placeholder;
}

/** "Building 12" and "Haus B" can be true names, though "Building" and "Building 1" are none. */
const numberedBuilding = /^(building|gebäude|gebouw|edificio|bâtiment) (?!1$)([1-9]\d{0,3}|[A-W])$/i;
const bareKind = /^(house|home|haus|huis|woning|maison|casa|hus|дом)[\s\d]*$/i;

const datedOrJoined = /_|\d\d?[-.]\d\d?[-.]\d{4}|\d{4}-\d\d-\d\d/;
const trial = /(^|\s)ifc[\dx.]*(\s|$)|\s(sample|example|test|template|vorlage|copy|kopie|v\d+)$/i;

/** Written as files and jobs are named, or called a trial in so many words. */
function isWorkingTitle(name: string): boolean {
  const isCode = !eastAsian.test(name) && /\d/.test(name) && (!/\s/.test(name) || !/\p{L}{4}/u.test(name));
  return isCode || datedOrJoined.test(name) || trial.test(name);
}

export function nameDoubt(name: string): string | null {
  if (numberedBuilding.test(name)) return null;
  const doubt = labelDoubt(name);
  if (doubt) return doubt;
  const withoutVendor = lettersOf(name.replace(vendors, "default"));
  if (bareKind.test(name) || isMadeOfFormWords(withoutVendor)) return doubts.placeholder;
  return isWorkingTitle(name) ? doubts.code : null;
}

/** OFFICE\name, an e-mail address, or a computer's name. */
const account = /^[^\s\\/]+[\\/][^\s\\/]{2,}$|\S@\S|^(desktop|laptop)-\w+$|-pc$/i;

export function organizationDoubt(name: string): string | null {
  if (vendors.test(name)) return doubts.vendor;
  return labelDoubt(name) ?? (account.test(name) || /^[a-z][a-z\d._]*$/.test(name) ? doubts.login : null);
}

/** A meaningful author has a first and a last name (DURAARK D6.2, 3.2.2). East Asian names have no space. */
export function personDoubt(name: string): string | null {
  const words = name.trim().split(/[\s,]+/);
  const isOneWord = new Set(words).size === 1 && !eastAsian.test(name);
  const isAccount = /[_\\@]|\p{L}\d/u.test(name) || words.every((word) => /^[a-z]\.?$/i.test(word));
  return organizationDoubt(isOneWord ? words[0] : name.trim()) ?? (isOneWord || isAccount ? doubts.login : null);
}
