import type { DepositFile } from "../../shared/deposit/deposit";

/** Whether a file is a scan or a model. Until it has been read, its name must tell. */
export function viewableKind({ inspection, path }: Pick<DepositFile, "inspection" | "path">): "scan" | "model" | null {
  const family = inspection?.format.family ?? /\.(e57|ifc|ifczip|ifcxml)$/i.exec(path)?.[1].toLowerCase() ?? "other";
  return family === "other" ? null : family === "e57" ? "scan" : "model";
}
