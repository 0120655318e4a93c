/** Fields that hold our own words, codes, ids and the names of originals, and never what a file says. */
const ownFields = new Set(
  [
    ["id", "fileId", "inputs", "outputs", "sha256", "path", "kind", "origin", "reader", "format", "status", "checked"],
    ["code", "severity", "layer", "advice", "singular", "separator", "quantity", "subject", "element", "doubt"],
    ["schemaUsed", "encoding", "basis", "areaBasis", "coordinates", "cause", "shortened", "type"],
  ].flat(),
);

const isMessage = (value: object): boolean => Object.keys(value).every((key) => /^(text|singular|values)$/.test(key));

/** Plain JSON with each text changed that may have come from a file. */
export function mapTexts<T>(json: T, change: (text: string) => string): T {
  if (typeof json === "string") return change(json) as T;
  if (typeof json !== "object" || json === null) return json;
  if (Array.isArray(json)) return json.map((item: unknown) => mapTexts(item, change)) as T;
  const entries = Object.entries(json).map(([field, value]) => {
    // A message's values go by any name, and its own text is a key among the translations.
    if (field === "values" && typeof value === "object" && value !== null) return [field, mapValues(value, change)];
    const own = ownFields.has(field) || (field === "text" && isMessage(json));
    return [field, own ? value : mapTexts(value, change)];
  });
  return Object.fromEntries(entries) as T;
}

function mapValues(values: object, change: (text: string) => string): object {
  return Object.fromEntries(Object.entries(values).map(([name, value]) => [name, mapTexts(value, change)]));
}
