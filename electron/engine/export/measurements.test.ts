import { cpSync } from "node:fs";
import path from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { packed } from "../../../scripts/testing/packages";
import { scratchFolder } from "../../../scripts/testing/scratch";
import { removeFiles, type Deposit } from "../../../shared/deposit";
import { unattendedJob } from "../../../shared/io";
import { loadDeposit, saveDeposit } from "../deposit/store";
import { reopenPackage } from "../sip";

test("measurements come back from a saved deposit and from its package, and leave with their file", async () => {
  const folder = scratchFolder();
  const at = (name: string) => path.join(folder, name);
  cpSync(path.join(__dirname, "../../../e2e/fixtures/v1"), folder, { recursive: true });
  vi.stubEnv("DATESTONE_HOME", at("own"));
  onTestFinished(() => void vi.unstubAllEnvs());
  const { deposit } = await loadDeposit(at("house.datestone"));
  const end = { fileId: deposit.files[0].id, sha256: deposit.files[0].inspection!.sha256 };
  const measurements: Deposit["measurements"] = [
    { id: "1", time: deposit.created, from: { ...end, point: [0, 0, 0] }, to: { ...end, point: [3, 4, 0.001] } },
  ];
  await saveDeposit(at("measured.datestone"), { ...deposit, measurements });
  await packed(at("measured.datestone"), { out: at("out"), set: [], previews: false });
  const reopened = (await reopenPackage(at("out"), new Set(), unattendedJob())).deposit;
  expect(reopened.measurements).toEqual(measurements);
  expect(removeFiles(reopened, new Set([end.fileId])).measurements).toEqual([]);
});
