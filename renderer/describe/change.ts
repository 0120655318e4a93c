import type { Deposit, DescribedValue } from "../../shared/deposit";
import { setAssetValues } from "../../shared/describe";
import { buildmElement } from "../../shared/metadata";
import { filled, replaceDeposit } from "../stores/deposit";

/** An edit to the descriptions, after which what comes from the files is brought up to date. */
export function changeDescriptions(change: (deposit: Deposit) => Deposit, mergeKey?: string): void {
  replaceDeposit((deposit) => filled(change(deposit)), mergeKey);
}

/** Sets elements of the building, by name, as one step of undo. */
export function changeBuilding(values: Record<string, DescribedValue[]>, mergeKey?: string): void {
  const set = (deposit: Deposit, name: string): Deposit =>
    setAssetValues(deposit, buildmElement("asset", name), values[name]);
  changeDescriptions((deposit) => Object.keys(values).reduce(set, deposit), mergeKey);
}
