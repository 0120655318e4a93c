import { useMemo } from "react";
import { originText, type Origin } from "../../shared/deposit";
import { baseName } from "../../shared/paths";
import { currentTranslator } from "../i18n";
import { currentDeposit, useDeposit } from "../stores/deposit";

function fileName(fileId: string): string | undefined {
  const file = currentDeposit().files.find(({ id }) => id === fileId);
  return file && baseName(file.path);
}

export function originInWords(origin: Origin): string {
  return originText(origin, fileName, currentTranslator());
}

/** The paths of the deposit's files, by id. */
export function usePaths(): Map<string, string> {
  const files = useDeposit((deposit) => deposit.files);
  return useMemo(() => new Map(files.map(({ id, path }) => [id, path])), [files]);
}
