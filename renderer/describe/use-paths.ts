import { useMemo } from "react";
import { useDeposit } from "../stores/deposit";

/** The paths of the deposit's files, by id. */
export function usePaths(): Map<string, string> {
  const files = useDeposit((deposit) => deposit.files);
  return useMemo(() => new Map(files.map(({ id, path }) => [id, path])), [files]);
}
