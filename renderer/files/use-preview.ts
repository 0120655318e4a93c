import type { DepositFile } from "../../shared/deposit/deposit";

export function usePreview(file: DepositFile): string | undefined {
  return file.savedView && `data:image/png;base64,${file.savedView}`;
}
