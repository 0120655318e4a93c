import type { Activity } from "../../deposit/deposit";

/** digitisation: it measured the building itself. derivation: it made files from files. */
export function activityKind({ type, device, inputs }: Activity): "digitisation" | "derivation" | "other" {
  if (inputs.length > 0) return "derivation";
  return device.trim() !== "" || /scan|survey|captur|acqui|digiti|photo/i.test(type) ? "digitisation" : "other";
}
