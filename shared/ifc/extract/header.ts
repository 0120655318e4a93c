import type { IfcHeader } from "../summary";

/** The texts of each field, however many a faulty file gives. */
export type HeaderFields = Record<Exclude<keyof IfcHeader, "created" | "viewDefinitions" | "exportOptions">, string[]>;

const viewDefinition = /ViewDefinition\s{0,9}\[([^[\]]*)\]/gi;
const extendedForm = /^(\d{4})-(\d\d)-(\d\d)(?:T(\d\d):(\d\d)(?::(\d\d)([.,]\d+)?)?(Z|[+-]\d\d(?::?\d\d)?)?)?$/;
const basicForm = /^(\d{4})(\d\d)(\d\d)(?:T(\d\d)(\d\d)(?:(\d\d)([.,]\d+)?)?(Z|[+-]\d\d(?:\d\d)?)?)?$/;

export function describeHeader(fields: HeaderFields): IfcHeader {
  const one = (texts: string[]): string | null => texts.join(", ") || null;
  const { description } = fields;
  const views = description.flatMap((line) =>
    [...line.matchAll(viewDefinition)].flatMap((match) => match[1].split(",")),
  );
  const created = readIso8601(one(fields.timeStamp) ?? "");
  return {
    description,
    implementationLevel: one(fields.implementationLevel),
    name: one(fields.name),
    timeStamp: one(fields.timeStamp),
    created: created?.includes("T") ? created : null,
    authors: fields.authors,
    organizations: fields.organizations,
    preprocessor: one(fields.preprocessor),
    originatingSystem: one(fields.originatingSystem),
    authorization: one(fields.authorization),
    schemas: fields.schemas,
    viewDefinitions: views.map((view) => view.trim()).filter(Boolean),
    exportOptions: description.map((line) => line.replace(viewDefinition, "").trim()).filter(Boolean),
  };
}

export const isIso8601 = (text: string): boolean => readIso8601(text) !== null;

/** The same moment as an xsd:dateTime, or as an xsd:date if it has no time. */
export function readIso8601(text: string): string | null {
  const parts = extendedForm.exec(text) ?? basicForm.exec(text);
  if (!parts) return null;
  const [, year, month, day, hour, minute, second = "00", fraction = "", zone = ""] = parts;
  const date = `${year}-${month}-${day}`;
  const midnight = new Date(`${date}T00:00:00Z`);
  if (year === "0000" || midnight.getUTCDate() !== Number(day)) return null;
  if (hour === undefined) return date;
  const [zoneHour, zoneMinute] = [zone.slice(1, 3), zone.length > 3 ? zone.slice(-2) : "00"];
  if (Number(hour) > 23 || Number(minute) > 59 || Number(second) > 59) return null;
  if (Number(zoneMinute) > 59 || Number(zoneHour + zoneMinute) > 1400) return null;
  const offset = zone.length > 1 ? `${zone[0]}${zoneHour}:${zoneMinute}` : zone;
  return `${date}T${hour}:${minute}:${second}${fraction.replace(",", ".")}${offset}`;
}
