import type { Activity, Deposit, DepositFile, DescribedValue, Description } from "../../deposit";
import type { DateValue } from "../dates/edtf";
import { isIri, iriSegment } from "../iris";
import { answer } from "./questions";

export function valuesOf(description: Description, ...elements: string[]): DescribedValue[] {
  return elements.flatMap((name) => description[name] ?? []).filter(({ text }) => text.trim() !== "");
}

export function textsOf(description: Description, ...elements: string[]): string[] {
  return valuesOf(description, ...elements).map(({ text }) => text);
}

export function textOf(description: Description, element: string): string | undefined {
  return textsOf(description, element)[0];
}

/** A date for a field that may repeat: its EDTF for programs, and its wording for people. */
export function dateTexts({ text, edtf = text }: DateValue): string[] {
  return edtf === text ? [text] : [edtf, text];
}

/** The wording of a beginning and an end; null if both are plain dates. */
export function spanWording(start: DateValue | undefined, end: DateValue | undefined): string | null {
  if (!start?.edtf && !end?.edtf) return null;
  return [...new Set([start, end].flatMap((date) => date?.text ?? []))].join(" – ");
}

/** The authority's URI of a value or agent, if it has one that RDF can hold. */
export function authorityOf({ uri }: { uri?: string }): string | undefined {
  return uri && isIri(uri) ? uri : undefined;
}

/** In decimal degrees without an exponent, so they are xsd:decimal. */
export function positionOf(asset: Description): { latitude: string; longitude: string } | null {
  const [latitude, longitude] = ["latitude", "longitude"].map((name) => Number(textOf(asset, name)));
  if (!(Math.abs(latitude) <= 90 && Math.abs(longitude) <= 180)) return null;
  const decimal = (degrees: number): string => degrees.toFixed(10).replace(/\.?0+$/, "");
  return { latitude: decimal(latitude), longitude: decimal(longitude) };
}

export function postalCodeOf(asset: Description): string {
  return textsOf(asset, "postalCodeStart", "postalCodeEnd").join("–");
}

export function addressOf(asset: Description): string {
  const town = [postalCodeOf(asset), ...textsOf(asset, "postalLocality")].join(" ").trim();
  const lines = [...textsOf(asset, "streetAddress"), town, ...textsOf(asset, "addressRegion", "addressCountry")];
  return lines.filter(Boolean).join(", ");
}

const otherThreeD = /^(ASPRS|Polygon|Wavefront OBJ|GL Transmission|Autodesk Revit|Standard for the Exchange)/;

/** What a portal would list the file as. */
export function mediumOf({ inspection }: DepositFile): "3D" | "Image" | "Text" | null {
  if (!inspection) return null;
  const { family, name, mimeType } = inspection.format;
  if (family !== "other" || otherThreeD.test(name)) return "3D";
  return mimeType.startsWith("image/") ? "Image" : mimeType === "application/pdf" ? "Text" : null;
}

export function relativeUrl({ path }: DepositFile): string {
  return path.split("/").map(iriSegment).join("/");
}

/** Where the file will be on the web, if the user has said. */
export function publishedUrl(deposit: Deposit, file: DepositFile): string | null {
  const base = answer(deposit, "publication.filesUrl");
  return base && `${base.replace(/\/$/, "")}/${relativeUrl(file)}`;
}

/** Looks up the files that stand at the other end of one kind of relation. */
export function relatedFiles(
  deposit: Deposit,
  kind: Deposit["relations"][number]["kind"],
  end: "from" | "to",
): (id: string) => DepositFile[] {
  const files = new Map(deposit.files.map((file) => [file.id, file]));
  const related = new Map<string, DepositFile[]>();
  for (const relation of deposit.relations) {
    const [key, other] = [relation[end === "to" ? "from" : "to"], files.get(relation[end])];
    if (relation.kind !== kind || !other) continue;
    if (!related.has(key)) related.set(key, []);
    related.get(key)?.push(other);
  }
  return (id) => related.get(id) ?? [];
}

/** digitisation: it measured the building itself. derivation: it made files from files. */
export function activityKind({ type, device, inputs }: Activity): "digitisation" | "derivation" | "other" {
  if (inputs.length > 0) return "derivation";
  return device.trim() !== "" || /scan|survey|captur|acqui|digiti|photo/i.test(type) ? "digitisation" : "other";
}
