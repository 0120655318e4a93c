import type { Position } from "../../geo";
import { msg, phrase, type Message } from "../../i18n";

/** Why a value is not offered as a fact. */
export const doubts = {
  placeholder: msg("It looks like a program's placeholder."),
  number: msg("It looks like a number, not a name."),
  garbled: msg("Its characters seem garbled."),
  login: msg("It looks like a user name, not a full name."),
  vendor: msg("It names a software vendor."),
  notIso: msg("The date is not written as ISO 8601 asks."),
  defaultDate: msg("The date is earlier than IFC itself."),
  defaultPosition: msg("Programs put a site here when nobody chose a place."),
  defaultAddress: msg("The rest of this address is a program's placeholder."),
  misplaced: msg("It seems to stand in the wrong field."),
  malformedAngle: msg("The coordinates are not written as IFC asks."),
  conversion: msg("The map conversion is faulty, so this is only the likeliest reading."),
  disagrees: msg("The model's map conversion gives another position."),
  partial: msg("The file is incomplete."),
  severalBuildings: msg("The model holds several buildings."),
  client: msg("The model names a client, who need not be the owner."),
} as const;

/** What templates put into names and addresses, without case, spaces, punctuation or a number at the end. */
const placeholders = new Set(
  `default defaultsite defaultbuilding defaultproject myproject mysite mybuilding undefined notdefined unknown unnamed
  untitled none nobody anyone anonymous anonymoususer redacted user userunknown unknownuser userdefined admin administrator na null
  xx xxx xxxx todo tbd test name description project site building ifcproject ifcsite ifcbuilding newproject exampleproject
  projectnumber projectname projectstatus buildingname sitename vectorworksproject automaticallygeneratedproject
  descriptionofdefaultproject descriptionofdefaultbuilding descriptionofdefaultsite ifcximport surface
  author authorname architect owner client clientname designer engineer organization organisation organizationname company companyname yourname
  yourcompanyname buildingdesigneroffice theauthorisingperson defaultuser defaultorganization addressline
  nichtdefiniert unbekannt projekt projektname projektnummer gebäude gebaeude gelände gelaende grundstück architekt bauherr
  projet nomduprojet numéroduprojet numérodeprojet bâtiment nondéfini architecte proyecto nombredeproyecto númerodeproyecto edificio
  nodefinido progetto nomeprogetto numeroprogetto nondefinito projeto nomedoprojeto númerodoprojeto projectnaam projectnummer gebouw
  nietgedefinieerd проект здание номерпроекта наименованиепроекта プロジェクト プロジェクト名 プロジェクト番号 サイト 建物 未定義 项目名称 项目编号`.split(
    /\s+/,
  ),
);
const addressPrompts =
  /enter address here|adresse hier ein|hier die adresse|introduzca (la )?direcci|(entrez|saisissez) l.adresse|immettere l.indirizzo|(insira|digite) o endere|adres hier in|ここにアドレス|在此处输入地址|введите адрес|укажите адрес/i;

const vendors =
  /\b(autodesk|revit|autocad|graphisoft|archicad|nemetschek|allplan|vectorworks|bentley systems|trimble|tekla|sketchup|bricsys|bricscad|ascon|renga|acca software|data design system|dds-cad|solibri|geometry ?gym|ifcopenshell|blenderbim|bonsai|freecad|xbim|nyk systems|progman|magicad|cype|cadwork|dassault|mcneel|bim-tools|open design alliance)\b/i;

export function textDoubt(text: string): string | null {
  if (/[\x80-\x9f\ufffd]/.test(text)) return doubts.garbled;
  const letters = text.toLowerCase().replace(/\P{L}/gu, "");
  const isPlaceholder =
    placeholders.has(letters) || addressPrompts.test(text) || /^\s*<[^<>]*>\s*$|^[^\p{L}\d]*$/u.test(text);
  return isPlaceholder ? doubts.placeholder : null;
}

/** Revit writes the project's number as its name. "Building 12" can be a true name, though "Building" is none. */
export function nameDoubt(name: string): string | null {
  if (/^(building|gebäude|gebouw|edificio|bâtiment) [1-9]\d{0,3}$/i.test(name) && !/ 1$/.test(name)) return null;
  return textDoubt(name) ?? (/\p{L}/u.test(name) ? null : doubts.number);
}

export function organizationDoubt(name: string): string | null {
  return vendors.test(name) ? doubts.vendor : nameDoubt(name);
}

/** A meaningful author has a first and a last name (DURAARK D6.2, 3.2.2). East Asian names have no space. */
export function personDoubt(name: string): string | null {
  const isOneWord = !/\S[\s,]+\S/.test(name) && !/[\u2e80-\ud7ff]/.test(name);
  const [first, ...others] = name.trim().split(/\s+/);
  const isRepeated = others.length === 1 && others[0] === first;
  return organizationDoubt(isRepeated ? first : name) ?? (isOneWord || isRepeated ? doubts.login : null);
}

/** Positions that recur across unrelated public models, with the program that seems to set them. */
const defaultPositions: [latitude: number, longitude: number, place: Message | string][] = [
  [42.3584, -71.0598, "Boston (Revit)"],
  [42.3583, -71.0603, "Boston (Revit)"],
  [42.3587, -71.0567, "Boston (Revit)"],
  [42.4149, -71.2581, phrase("Waltham, near Boston (Revit)")],
  [42.213, -71.033, phrase("south of Boston (Revit)")],
  [51.5002, -0.1262, "London (Revit)"],
  [51.5064, -0.1272, "London (Revit)"],
  [48.133, 11.583, phrase("Munich (Revit)")],
  [48.8567, 2.351, "Paris (Revit)"],
  [40.4203, -3.7058, "Madrid (Revit)"],
  [35.7, 139.7667, phrase("Tokyo (Revit, ArchiCAD)")],
  [24.4667, 54.4167, phrase("Abu Dhabi (ArchiCAD, SketchUp, toolkit samples)")],
  [24.4667, 54.2333, phrase("off Abu Dhabi (Rebro)")],
  [47.5597, 19.0548, "Budapest (ArchiCAD)"],
  [52.5167, 13.4, "Berlin (ArchiCAD)"],
  [37.795, -122.394, "San Francisco (BricsCAD)"],
  [0, 0, phrase("latitude 0, longitude 0 (Vectorworks, ACCA)")],
];
/** About 50 metres: the table has three or four places. */
const toleranceDegrees = 0.0005;

/** Some exporters lose the minus sign, so it is disregarded. */
export function defaultPlaceAt({ latitude, longitude }: Position): Message | string | null {
  const isNear = (a: number, b: number): boolean => Math.abs(Math.abs(a) - Math.abs(b)) <= toleranceDegrees;
  const [, , place = null] =
    defaultPositions.find(([north, east]) => isNear(north, latitude) && isNear(east, longitude)) ?? [];
  return place;
}
