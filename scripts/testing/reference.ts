import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import path from "node:path";

/** The public corpora and official schemas lie beside the checkout. Tests that read them skip where they are absent. */
export function referencePath(...parts: string[]): string {
  return path.resolve(__dirname, "../../../shared", ...parts);
}

export const hasReference: boolean = existsSync(referencePath("corpus"));

/** Validates XML files against their official schemas. Returns the complaints, which are empty if all are valid. */
export function officialSchemaFaults(files: string[]): string {
  const run = spawnSync("/usr/bin/python3", [referencePath("tools/check-xml"), ...files], { encoding: "utf8" });
  return run.status === 0 ? "" : `${run.error?.message ?? "check-xml failed"}\n${run.stdout}${run.stderr}`;
}
