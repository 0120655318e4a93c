import { percentage } from "../../shared/compare";
import type { LossVerdict } from "../../shared/deposit";
import { format, t } from "../i18n";

export function similarityText(similarity: number): string {
  return `${format().number(percentage(similarity), 1)}\u00a0%`;
}

export function verdictText(verdict: LossVerdict): string {
  switch (verdict) {
    case "nothing-lost":
      return t("Nothing was lost");
    case "cannot-tell":
      return t("No loss was found, but not everything was compared");
    case "lost":
      return t("Something was lost");
  }
}
