import { msg } from "../i18n";
import type { Layer, Severity, Status } from "./finding";

export const severityLabels: Record<Severity, string> = {
  error: msg("Error"),
  warning: msg("Warning"),
  suspicious: msg("Suspicious"),
  info: msg("Note"),
};

export const layerLabels: Record<Layer, string> = {
  format: msg("Format"),
  container: msg("Container"),
  syntax: msg("Syntax"),
  header: msg("Header"),
  schema: msg("Schema"),
  data: msg("Data"),
  risk: msg("Risk"),
  policy: msg("Policy"),
};

export const statusLabels: Record<Status, string> = {
  valid: msg("Valid"),
  invalid: msg("Breaks rules"),
  damaged: msg("Damaged"),
  unchecked: msg("Not validated"),
};
