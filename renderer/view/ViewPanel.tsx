import type { DepositFile } from "../../shared/deposit/deposit";
export function ViewPanel(_props: { file: DepositFile }): null {
  return null;
}
