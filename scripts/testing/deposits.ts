import { emptyDeposit, type Deposit, type DepositFile } from "../../shared/deposit/deposit";
import { fillFromFiles } from "../../shared/describe/fill";

const idNumbered = (number: number): string => `00000000-0000-4000-8000-${String(number).padStart(12, "0")}`;

/** A deposit of files that exist only by name, with what follows from those names filled in. */
export function depositOfNames(paths: string[], firstId = 1): Deposit {
  const files = paths.map((path, at): DepositFile => ({
    id: idNumbered(firstId + at),
    path,
    source: `/${path}`,
    bytes: 100 + at,
    modified: "2020-02-03T04:05:06.789Z",
    inspection: null,
    inspected: null,
    description: {},
  }));
  return fillFromFiles({ ...emptyDeposit(idNumbered(0), "2024-01-01T00:00:00Z"), files }, () =>
    idNumbered(firstId + paths.length),
  );
}
