import type { CloudInfo } from "../../shared/cloud/octree/cloud";
import { baseName } from "../../shared/deposit/files";
import { msg } from "../../shared/i18n/message";
import { locale, t } from "../i18n";
import type { ColourMode } from "../viewer/settings";
import type { ViewLayer } from "./view-store";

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

export function layerName({ file }: ViewLayer): string {
  return baseName(file.path);
}

export function scanName({ scans }: CloudInfo, index: number): string {
  return scans[index]?.name || t("Scan {number}", { number: index + 1 });
}

export function imageName({ images }: CloudInfo, index: number): string {
  return images[index]?.name || t("Image {number}", { number: index + 1 });
}

export function elementName({ name, type, id }: { name: string | null; type: string; id: number }): string {
  return name || `${type} #${id}`;
}
