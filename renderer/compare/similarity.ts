import { percentage } from "../../shared/compare/comparison";
import { format } from "../i18n";

export function similarityText(similarity: number): string {
  return `${format().number(percentage(similarity), 1)}\u00a0%`;
}
