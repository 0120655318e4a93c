import type { Shown } from "../../../shared/contract";
import type { DepositFile } from "../../../shared/deposit";
import { callEngine } from "../../engine/client";

export function askToShow(
  { source, inspection }: DepositFile,
  part: { page: number; thumbnail: boolean },
  signal: AbortSignal,
): Promise<Shown> {
  const mediaType = inspection?.format.mimeType ?? "";
  return callEngine("show", "show", { path: source, mediaType, ...part }, { signal });
}
