import { inspectIfc } from "../../electron/engine/ifc/inspect-ifc";
import { withSourceFile } from "../../electron/engine/io/source-file";
import { emptyDeposit, type Deposit, type DepositFile } from "../../shared/deposit/deposit";
import { fillFromFiles } from "../../shared/describe/fill";
import { unattendedJob } from "../../shared/io/job";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { readFileOf } from "./deposits";

/** A deposit of models, by file name, read and filled in as after a drop. Each character of a text stands for one byte. */
export async function depositOfModels(models: Record<string, string | Uint8Array>): Promise<Deposit> {
  const folder = mkdtempSync(path.join(tmpdir(), "models-"));
  const files: DepositFile[] = [];
  try {
    for (const [name, content] of Object.entries(models)) {
      writeFileSync(path.join(folder, name), content, "latin1");
      const facts = await withSourceFile(path.join(folder, name), (file) =>
        inspectIfc(file, "ifc", {}, unattendedJob()),
      );
      files.push({ ...readFileOf(name, facts), source: `/${name}`, description: {} });
    }
  } finally {
    rmSync(folder, { recursive: true });
  }
  return fillFromFiles({ ...emptyDeposit("deposit", "2024-01-01T00:00:00Z"), files }, () => "building");
}
