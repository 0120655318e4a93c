import type { Origin } from "../../shared/deposit/deposit";
import { baseName } from "../../shared/deposit/files";
import { originText } from "../../shared/deposit/origin-text";
import { currentTranslator } from "../i18n";
import { currentDeposit } from "../stores/deposit";

function fileName(fileId: string): string | undefined {
  const file = currentDeposit().files.find(({ id }) => id === fileId);
  return file && baseName(file.path);
}

export function originInWords(origin: Origin): string {
  return originText(origin, fileName, currentTranslator());
}
