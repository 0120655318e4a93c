import type { BuildingSummary, CatalogueValue } from "../../shared/catalogue";
import { findElement } from "../../shared/metadata";
import { format, t, tn } from "../i18n";
import { joined } from "../i18n/texts";

export function placeAndAge({ place, year, date, styles }: BuildingSummary): string {
  return joined(" · ", place, date?.text ?? year, styles.join(", "));
}

export function sizeAndFormats({ storeys, rooms, areaSquareMetres: area, formats }: BuildingSummary): string {
  return joined(
    " · ",
    storeys && tn(storeys, "{count} storey", "{count} storeys"),
    rooms && tn(rooms, "{count} room", "{count} rooms"),
    area && `${format().number(area)} m²`,
    formats.join(", "),
  );
}

/** For `asset.ELEMENT`, `object.ELEMENT`, `classification` or an IFC class. */
export function fieldLabel(field: string): string {
  const element = findElement(field);
  return element ? t(element.label) : field === "classification" ? t("Classification") : field;
}

export function valuesText(values: CatalogueValue[]): string {
  return values.map(({ text }) => text).join("; ");
}
