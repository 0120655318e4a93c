import type { Deposit, DepositFile, DescribedValue } from "../deposit/deposit";
import type { BuildmElement } from "../metadata/buildm/elements";
import { withValues } from "./fill";

const settle = (settled: string[] = [], name: string): string[] =>
  settled.includes(name) ? settled : [...settled, name];

/** Sets an element as a person's decision, which `fillFromFiles` leaves alone even if it is to have no value. */
export function setAssetValues(deposit: Deposit, { name }: BuildmElement, values: DescribedValue[]): Deposit {
  return { ...deposit, asset: withValues(deposit.asset, name, values), settled: settle(deposit.settled, name) };
}

export function setFileValues(file: DepositFile, { name }: BuildmElement, values: DescribedValue[]): DepositFile {
  return { ...file, description: withValues(file.description, name, values), settled: settle(file.settled, name) };
}

/** Sets an element in each file for which `valuesOf` gives a list. */
export function setObjectValues(
  deposit: Deposit,
  element: BuildmElement,
  valuesOf: (file: DepositFile) => DescribedValue[] | undefined,
): Deposit {
  const files = deposit.files.map((file) => {
    const values = valuesOf(file);
    return values ? setFileValues(file, element, values) : file;
  });
  return { ...deposit, files };
}
