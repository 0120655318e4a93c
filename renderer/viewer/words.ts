import type { CloudInfo } from "../../shared/cloud";
import { msg } from "../../shared/i18n";
import { baseName } from "../../shared/paths";
import { locale, t } from "../i18n";
import type { ColourMode } from "./scene/settings";
import type { ShownFile } from "./view-store";

export const colourModeLabels: Record<ColourMode, string> = {
  rgb: msg("True colour"),
  intensity: msg("Intensity"),
  height: msg("Height"),
  scan: msg("Scan"),
  distance: msg("Distance to the model"),
};

/** Always with all its decimals, so that a readout does not jump. */
export function fixed(value: number, digits = 3): string {
  const rounded = Number(value.toFixed(digits)) || 0;
  return rounded.toLocaleString(locale(), { minimumFractionDigits: digits, maximumFractionDigits: digits });
}

export function metres(value: number, digits = 3): string {
  return `${fixed(value, digits)}\u00a0m`;
}

export function compact(count: number): string {
  return count.toLocaleString(locale(), { notation: "compact", maximumSignificantDigits: 3 });
}

export function drawableName({ file }: ShownFile): string {
  return baseName(file.path);
}

export function imageName({ images }: CloudInfo, index: number): string {
  return images[index]?.name || t("Image {number}", { number: index + 1 });
}

export function elementName({ name, type, id }: { name: string | null; type: string; id: number }): string {
  return name || `${type} #${id}`;
}
